package dev.whirled.benchmarks;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The time from a key to its checked screen, beside the bare round trip of that key through pty4j. */
public final class Keystrokes {
    private static final int WIDTH = 80;
    private static final int HEIGHT = 24;
    private static final int KEYS = 40;
    /** Ends each answer, and draws nothing. */
    private static final int END = 0x0f;

    private static final String[] ON_SHELL = {
        "bash", "-c", "stty -icanon -echo; n=0; while printf '\\rkeys: %d\\17' $((n++)); read -rn1; do :; done"
    };
    private static final String[] ON_JVM = {
        "sh",
        "-c",
        "stty -icanon -echo; exec \"$@\"",
        "sh",
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        System.getProperty("java.class.path"),
        Counter.class.getName()
    };

    private Keystrokes() {}

    /** Redraws a whole screen for each key. */
    public static final class Counter {
        private Counter() {}

        public static void main(String... arguments) throws IOException {
            int keys = 0;
            do {
                StringBuilder screen = new StringBuilder("\033[H");
                for (int row = 1; row < HEIGHT; row++) {
                    screen.append("\033[3" + row % 8 + "mrow " + row + "\033[m has seen " + keys + " keys\n");
                }
                System.out.print(screen.append((char) END));
                System.out.flush();
                keys++;
            } while (System.in.read() >= 0);
        }
    }

    public static void measure(boolean quick) throws IOException, InterruptedException {
        int rounds = quick ? 3 : 15;
        try (Scratch scratch = Scratch.create()) {
            Map<String, String> folders = Map.of(
                    "whirled.screens", scratch.folder().resolve("screens").toString(),
                    "whirled.output", scratch.folder().resolve("output").toString());
            folders.forEach(System::setProperty);
            System.out.println(
                    "\nFrom a key to its screen, checked by verify(terminal): median ms of " + rounds * KEYS + " keys");
            System.out.println("in the JVM: "
                    + checked("inJvm", rounds, terminal -> terminal.rawMode().run(Counter::main)));
            onPty("bash", rounds, ON_SHELL);
            onPty("java", rounds, ON_JVM);
            System.out.println("From a test's last check to its end, with the last look: median ms");
            ending("ended", rounds, terminal -> terminal.launch("sh", "-c", "echo keys"));
            ending("readingInTheJvm", rounds, terminal -> terminal.rawMode().run(Counter::main));
            ending("readingShell", rounds, terminal -> terminal.launch("sh", "-c", "echo keys; read line"));
            ending("readingJava", rounds, terminal -> terminal.launch(Counter.class));
            ending("asleep", rounds, terminal -> terminal.launch("sh", "-c", "echo keys; sleep 60"));
            folders.keySet().forEach(System::clearProperty);
        }
    }

    private static void onPty(String name, int rounds, String[] command) throws IOException, InterruptedException {
        String[] arguments = Arrays.copyOfRange(command, 1, command.length);
        Samples checked = checked(name, rounds, terminal -> terminal.launch(command[0], arguments));
        System.out.println(name + " on a pty: " + checked + ", bare round trip: " + bare(rounds, command));
    }

    /** The first round makes the golden files, and the second warms up. */
    private static Samples checked(String name, int rounds, Consumer<VirtualTerminal> start) {
        approve(() -> round(name, terminal -> start.accept(terminal.stillTime(Duration.ofMillis(50))), new Samples()));
        round(name, start, new Samples());
        Samples millis = new Samples();
        for (int round = 0; round < rounds; round++) {
            round(name, start, millis);
        }
        return millis;
    }

    /** The time includes stopping the program. */
    private static void ending(String name, int rounds, Consumer<VirtualTerminal> start) {
        AtomicLong checkedAt = new AtomicLong();
        Runnable test = () -> Snapshot.run(Keystrokes.class, name, WIDTH, HEIGHT, snapshot -> {
            VirtualTerminal terminal = snapshot.terminal();
            start.accept(terminal);
            snapshot.verify(terminal);
            checkedAt.set(System.nanoTime());
        });
        approve(test);
        Samples millis = new Samples();
        for (int round = 0; round < rounds; round++) {
            test.run();
            millis.add((System.nanoTime() - checkedAt.get()) / 1e6);
        }
        System.out.println(name + ": " + millis);
    }

    private static void approve(Runnable test) {
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        System.setProperty("whirled.update", "true");
        try {
            test.run();
        } finally {
            System.clearProperty("whirled.update");
            System.setOut(out);
        }
    }

    private static void round(String name, Consumer<VirtualTerminal> start, Samples millis) {
        Snapshot.run(Keystrokes.class, name, WIDTH, HEIGHT, snapshot -> {
            VirtualTerminal terminal = snapshot.terminal();
            start.accept(terminal);
            snapshot.verify("0", terminal.await("keys"));
            for (int key = 1; key <= KEYS; key++) {
                long before = System.nanoTime();
                snapshot.verify(Integer.toString(key), terminal.type("x"));
                millis.add((System.nanoTime() - before) / 1e6);
            }
        });
    }

    private static Samples bare(int rounds, String[] command) throws IOException, InterruptedException {
        Samples millis = new Samples();
        for (int round = 0; round < rounds; round++) {
            PtyProcess process = new PtyProcessBuilder(command)
                    .setEnvironment(System.getenv())
                    .start();
            readAnswer(process.getInputStream());
            for (int key = 0; key < KEYS; key++) {
                long before = System.nanoTime();
                process.getOutputStream().write('x');
                process.getOutputStream().flush();
                readAnswer(process.getInputStream());
                millis.add((System.nanoTime() - before) / 1e6);
            }
            process.destroyForcibly().waitFor();
        }
        return millis;
    }

    private static void readAnswer(InputStream output) throws IOException {
        byte[] buffer = new byte[8192];
        int count;
        do {
            count = output.read(buffer);
            if (count < 0) {
                throw new IOException("The program ended without an answer");
            }
        } while (count == 0 || buffer[count - 1] != END);
    }
}
