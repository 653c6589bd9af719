package dev.whirled.player;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import com.pty4j.WinSize;
import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Screen;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A command under a shell on a real pseudo-terminal of 60x12, seen through the emulator. */
final class PseudoTerminal implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Path folder;
    private final PtyProcess shell;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private Emulator emulator = new Emulator(60, 12);

    /** The script runs the command as {@code "$@"}. */
    PseudoTerminal(Path folder, String script, List<String> command) throws IOException {
        this.folder = folder;
        List<String> line = new ArrayList<>(List.of(
                "/bin/sh",
                "-c",
                "echo before; stty -g >before; " + script + "; echo $? >status; stty -g >after; echo shell; read done",
                "sh"));
        line.addAll(command);
        Map<String, String> env = new HashMap<>(Map.of("TERM", "xterm-256color", "PATH", System.getenv("PATH")));
        shell = new PtyProcessBuilder(line.toArray(String[]::new))
                .setDirectory(folder.toString())
                .setEnvironment(env)
                .setInitialColumns(60)
                .setInitialRows(12)
                .start();
        Thread reader = new Thread(this::read);
        reader.setDaemon(true);
        reader.start();
    }

    void type(String keys) throws IOException {
        shell.getOutputStream().write(keys.getBytes(UTF_8));
        shell.getOutputStream().flush();
    }

    synchronized void resize(int width, int height) {
        emulator = new Emulator(width, height);
        shell.setWinSize(new WinSize(width, height));
    }

    void terminateJava() {
        ProcessHandle.of(shell.pid()).orElseThrow().children().forEach(ProcessHandle::destroy);
    }

    Screen await(String text) throws InterruptedException {
        return await(screen -> screen.toString().contains(text));
    }

    synchronized Screen await(Predicate<Screen> wanted) throws InterruptedException {
        long start = System.nanoTime();
        while (!wanted.test(emulator.screen())) {
            assertTrue(System.nanoTime() - start < PATIENCE.toNanos(), () -> "Still showing:\n" + emulator.screen());
            wait(100);
        }
        return emulator.screen();
    }

    synchronized String output() {
        return bytes.toString(UTF_8);
    }

    /** Waits for the command to end, checks that the terminal is as it was, and returns what stays in the scrollback. */
    String awaitRestored(int status) throws IOException, InterruptedException {
        Screen screen = await(shown -> output().endsWith("shell\r\n"));
        assertEquals(
                status,
                Integer.parseInt(Files.readString(folder.resolve("status")).strip()),
                output());
        assertFalse(Files.readString(folder.resolve("before")).isBlank());
        assertEquals(Files.readString(folder.resolve("before")), Files.readString(folder.resolve("after")));
        assertTrue(screen.cursor().orElseThrow().visible(), "the cursor shows");
        String scrollback = Emulator.transcript(200, 12, output()).toString().strip();
        assertTrue(scrollback.startsWith("before\n"), () -> "not on the normal screen:\n" + scrollback);
        return scrollback.substring("before\n".length(), scrollback.length() - "shell".length());
    }

    @Override
    public void close() {
        ProcessHandle.of(shell.pid()).ifPresent(handle -> handle.descendants().forEach(ProcessHandle::destroyForcibly));
        shell.destroyForcibly();
    }

    private void read() {
        byte[] buffer = new byte[8192];
        try (InputStream in = shell.getInputStream()) {
            for (int count; (count = in.read(buffer)) >= 0; ) {
                synchronized (this) {
                    bytes.write(buffer, 0, count);
                    emulator.write(buffer, 0, count);
                    notifyAll();
                }
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }
}
