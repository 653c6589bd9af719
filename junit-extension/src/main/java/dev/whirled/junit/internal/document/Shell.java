package dev.whirled.junit.internal.document;

import dev.whirled.junit.internal.process.Launch;
import dev.whirled.junit.internal.process.Processes;
import dev.whirled.junit.internal.process.Streams;
import dev.whirled.snapshot.internal.format.ExactText;
import dev.whirled.snapshot.internal.format.Limits;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One real {@code sh} that runs a list of commands. After each, it prints a mark with the exit code into the pipe that
 * has both their outputs.
 */
final class Shell implements AutoCloseable {
    /** The variable with the path that the shell was started with. */
    static final String WHOLE_PATH = "WHIRLED_PATH";

    /** What one command printed. The code is null if the shell ended before the command did. */
    record Printed(String text, @Nullable Integer exitCode) {}

    /** The script's name too, which starts each complaint of the shell's own. */
    private final String mark =
            "whirled-" + Long.toHexString(ThreadLocalRandom.current().nextLong());

    private final BlockingQueue<Printed> printed = new LinkedBlockingQueue<>();
    private final ByteArrayOutputStream current = new ByteArrayOutputStream();
    private final Process process;

    /** Starts the commands, with only one folder on their path. */
    Shell(Launch sh, Path programs, List<String> commands) {
        Path file = sh.scratch().resolve(mark);
        try {
            Files.write(file, ExactText.encode(script(programs, commands)));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file + ": " + AtomicFiles.cause(e), e);
        }
        List<String> words = List.of(sh.words().get(0), Folders.slashed(file));
        process = new Launch(words, sh.directory(), sh.environment(), sh.scratch(), false).start(true);
        Thread reader = new Thread(null, this::read, "whirled-shell", 0, false);
        reader.setDaemon(true);
        reader.start();
    }

    /** Returns the system's sh, or on Windows the one that comes with Git. */
    static String find() {
        File git = Launch.WINDOWS ? Launch.find("git", System.getenv("PATH")) : null;
        File sh = Launch.find(
                "sh",
                String.join(
                        File.pathSeparator,
                        Launch.WINDOWS ? System.getenv("ProgramFiles") + "\\Git\\bin" : "/bin",
                        git == null ? "" : git.getParent() + "\\..\\bin",
                        Objects.requireNonNullElse(System.getenv("PATH"), "")));
        if (sh == null) {
            throw new IllegalStateException("A document's commands need sh, and there is none on the PATH. On Windows,"
                    + " install Git for Windows, which has one, or mark the test @DisabledOnOs(OS.WINDOWS).");
        }
        return sh.getPath();
    }

    /** Waits for the next command's end, and returns null if the time runs out. */
    @Nullable
    Printed next(Duration timeout) throws InterruptedException {
        return printed.poll(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
    }

    /** Returns what the running command has printed. */
    String soFar() {
        return Streams.text(current.toByteArray());
    }

    /** Tells whether some output has a complaint of the shell's, whose wording is another on each system. */
    boolean complainsIn(String output) {
        return output.contains(mark + ":");
    }

    /** Returns output with the shell's usual name in its complaints. */
    String readable(String output) {
        return output.replaceAll("\\S*" + mark + ":(?: (?:line )?\\d+:)?(?: eval:)?", "sh:");
    }

    @Override
    public void close() {
        if (process.isAlive()) {
            Processes.endWithDescendants(process);
        }
    }

    /** "command eval" keeps a syntax error from ending the shell. Each command sees the $? of the one before. */
    private String script(Path programs, List<String> commands) {
        StringBuilder script = new StringBuilder("exec 9>&1 </dev/null\n")
                .append("export " + WHOLE_PATH + "=\"$PATH\"\n")
                .append("cd " + Launch.quoted(List.of(Folders.slashed(programs))) + " || exit\n")
                .append("PATH=$PWD\ncd \"$OLDPWD\" || exit\n")
                .append("whirled_end() { printf '\\n" + mark + " %d\\n' \"$1\" >&9; return \"$1\"; }\n");
        for (String command : commands) {
            script.append("command eval ").append(Launch.quoted(List.of(command)));
            script.append("\n{ whirled_end $? && :; } 2>/dev/null\n");
        }
        return script.toString();
    }

    private void read() {
        Pattern end = Pattern.compile("\n" + mark + " (\\d+)\n");
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = process.getInputStream()) {
            process.getOutputStream().close();
            // The last characters, in which a mark may have begun.
            String tail = "";
            for (int count = in.read(buffer);
                    count >= 0 && current.size() <= Limits.MAX_FILE_BYTES;
                    count = in.read(buffer)) {
                current.write(buffer, 0, count);
                tail += new String(buffer, 0, count, StandardCharsets.ISO_8859_1);
                for (Matcher found = end.matcher(tail); found.find(); found = end.matcher(tail)) {
                    byte[] bytes = current.toByteArray();
                    int start = bytes.length - tail.length();
                    current.reset();
                    current.write(bytes, start + found.end(), tail.length() - found.end());
                    printed.add(new Printed(
                            Streams.text(Arrays.copyOf(bytes, start + found.start())),
                            Integer.valueOf(found.group(1))));
                    tail = tail.substring(found.end());
                }
                tail = tail.substring(Math.max(0, tail.length() - 2 * mark.length()));
            }
        } catch (IOException killed) {
            // It has ended, as the last entry says.
        }
        printed.add(new Printed(soFar(), null));
    }
}
