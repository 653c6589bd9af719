package dev.whirled.benchmarks;

import dev.whirled.junit.Snapshot;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/** What it costs to check a command or a document, beside running the same programs unchecked. */
public final class Commands {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String CLASS_PATH = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    private static final int DOCUMENT_COMMANDS = 100;
    private static final int MEGABYTE = 1_000_000;

    private Commands() {}

    /** A small picocli tool. */
    @CommandLine.Command(name = "sow", mixinStandardHelpOptions = true, description = "Sows rows of seeds.")
    public static final class Sow implements Runnable {
        @CommandLine.Option(names = "--rows", description = "How many rows.")
        int rows = 1;

        @Override
        public void run() {
            System.out.println("Sowed " + rows + " rows");
        }

        public static void main(String... arguments) {
            System.exit(new CommandLine(new Sow()).execute(arguments));
        }
    }

    /** Prints its arguments, and loads no library. */
    public static final class Echo {
        private Echo() {}

        public static void main(String... arguments) {
            System.out.println(String.join(" ", arguments));
        }
    }

    public static void measure(boolean quick) throws Exception {
        try (Scratch scratch = Scratch.create()) {
            System.setProperty(
                    "whirled.screens", scratch.folder().resolve("screens").toString());
            System.setProperty(
                    "whirled.output", scratch.folder().resolve("output").toString());
            System.out.println("\nCommands and documents: median ms, each check a whole test");
            helpInAChild(scratch, quick ? 7 : 31);
            helpInTheJvm(quick ? 300 : 2_000);
            growth(scratch, quick ? 3 : 7);
            document(scratch, quick ? 1 : 5, true);
            document(scratch, quick ? 7 : 31, false);
        } finally {
            System.clearProperty("whirled.screens");
            System.clearProperty("whirled.output");
        }
    }

    private static void helpInAChild(Scratch scratch, int rounds) throws Exception {
        Command bare =
                new Command(scratch.folder(), List.of(JAVA, "-cp", CLASS_PATH, Sow.class.getName(), "--help"), "Usage");
        compare(
                "picocli --help in a child",
                rounds,
                approved("child", snapshot -> snapshot.verify(snapshot.command(Sow.class, "--help"))),
                bare::milliseconds);
    }

    private static void helpInTheJvm(int rounds) throws Exception {
        Callable<Integer> help = () -> new CommandLine(new Sow()).execute("--help");
        compare(
                "picocli --help in the JVM",
                rounds,
                approved("inJvm", snapshot -> snapshot.verify(snapshot.command(help))),
                () -> silently(() -> milliseconds(help)));
    }

    private static void growth(Scratch scratch, int rounds) throws Exception {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (int megabytes : new int[] {1, 10}) {
            StringBuilder text = new StringBuilder();
            for (int line = 0; text.length() < megabytes * MEGABYTE; line++) {
                text.append(line).append("\tpeas and beans were sown in this row, and came up\n");
            }
            Path file = scratch.write("output.txt", text.toString());
            Callable<Double> check = approved(
                    "large" + megabytes, snapshot -> snapshot.verify(snapshot.command("cat", file.toString())));
            check.call();
            Samples millis = new Samples();
            Samples allocated = new Samples();
            for (int round = 0; round < rounds; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                millis.add(check.call());
                allocated.add((threads.getCurrentThreadAllocatedBytes() - before) / (double) MEGABYTE);
            }
            System.out.println(
                    megabytes + " MB of output: " + millis + ", MB allocated by the test's thread: " + allocated);
        }
    }

    private static void document(Scratch scratch, int rounds, boolean java) throws Exception {
        String program = java ? "say" : "expr";
        StringBuilder document = new StringBuilder();
        StringBuilder script = new StringBuilder(
                "say() { '" + JAVA + "' -cp '" + CLASS_PATH + "' '" + Echo.class.getName() + "' \"$@\"; }\n");
        for (int number = 1; number <= DOCUMENT_COMMANDS; number++) {
            document.append("Try it:\n\n```console\n$ " + program + " " + number + "\n" + number + "\n```\n\n");
            script.append(program + " " + number + "\n");
        }
        Path file = scratch.write("manual.md", document.toString());
        Command bare = new Command(
                scratch.folder(),
                List.of("sh", scratch.write("manual.sh", script.toString()).toString()),
                Integer.toString(DOCUMENT_COMMANDS));
        compare(
                "a document of " + DOCUMENT_COMMANDS + (java ? " Java commands" : " runs of expr"),
                rounds,
                timed(
                        program,
                        snapshot -> snapshot.verify(
                                java
                                        ? snapshot.document(file).program(program, Echo.class)
                                        : snapshot.document(file).programs(program))),
                bare::milliseconds);
    }

    /** The two take turns, after a third as many rounds to warm up. */
    private static void compare(String name, int rounds, Callable<Double> checked, Callable<Double> bare)
            throws Exception {
        for (int round = 0; round < rounds / 3; round++) {
            checked.call();
            bare.call();
        }
        Samples ours = new Samples();
        Samples theirs = new Samples();
        for (int round = 0; round < rounds; round++) {
            ours.add(checked.call());
            theirs.add(bare.call());
        }
        System.out.println(
                name + ": checked " + ours + ", bare " + theirs + ", ratio " + Samples.format(ours.over(theirs)));
    }

    /** Makes the test's golden file, and returns what times the test. */
    private static Callable<Double> approved(String name, Consumer<Snapshot> test) throws Exception {
        Callable<Double> timed = timed(name, test);
        System.setProperty("whirled.update", "true");
        try {
            silently(timed);
        } finally {
            System.clearProperty("whirled.update");
        }
        return timed;
    }

    private static Callable<Double> timed(String name, Consumer<Snapshot> test) {
        return () -> milliseconds(() -> {
            Snapshot.run(Commands.class, name, 80, 24, test::accept);
            return 0;
        });
    }

    private static double milliseconds(Callable<Integer> job) throws Exception {
        long start = System.nanoTime();
        if (job.call() != 0) {
            throw new IOException("The command failed");
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private static double silently(Callable<Double> job) throws Exception {
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        try {
            return job.call();
        } finally {
            System.setOut(out);
        }
    }
}
