package dev.whirled.player;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.whirled.player.internal.RawTerminal;
import dev.whirled.screen.Screen;
import dev.whirled.text.Color;
import dev.whirled.text.Output;
import dev.whirled.text.Style;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jline.nativ.Kernel32;
import org.jline.utils.Signals;

/** Stands in for a shell on Windows: runs a program in its console, and tells whether the console is as it was. */
public final class WindowsShell {
    static final int[] FIRST_LINES = {0, 2, 1, 5};

    private WindowsShell() {}

    /** Rows that move between a heading and a footer that stay, with a curly red underline and a link. */
    static Screen linesFrom(int first) {
        return Screen.of(
                60,
                12,
                IntStream.range(first, first + 10)
                        .mapToObj(line -> String.valueOf((char) ('a' + line)).repeat(40 + line))
                        .collect(Collectors.joining(
                                "\n",
                                "\u001b[4:3;58:5:1mheading\u001b[m\n",
                                "\n\u001b]8;;file:///peas\u001b\\footer\u001b]8;;\u001b\\")));
    }

    /** Takes a {@link Scenario}, or one of the {@link Programs}. */
    public static void main(String[] args) throws Exception {
        Signals.register("INT", () -> {});
        String before = settings();
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Programs.class.getName(),
                        args[0])
                .inheritIO();
        if (args[0].equals("piped")) {
            builder.redirectInput(Files.writeString(Path.of("input"), "7").toFile());
        }
        int status = builder.start().waitFor();
        System.out.println("exit " + status + ", " + (before.equals(settings()) ? "restored" : "changed") + ".");
    }

    private static String settings() {
        int[] input = new int[1];
        int[] output = new int[1];
        Kernel32.GetConsoleMode(Kernel32.GetStdHandle(Kernel32.STD_INPUT_HANDLE), input);
        Kernel32.GetConsoleMode(Kernel32.GetStdHandle(Kernel32.STD_OUTPUT_HANDLE), output);
        return Arrays.toString(new int[] {input[0], output[0], Kernel32.GetConsoleOutputCP()});
    }

    static final class Programs {
        private Programs() {}

        public static void main(String[] args) throws Exception {
            switch (args[0]) {
                case "print" -> print();
                case "ask" -> ask();
                case "scroll" -> scroll();
                default -> Scenario.main(args);
            }
        }

        private static void print() {
            Output out = Output.stdout();
            out.println(Style.NONE.color(Color.RED).apply("╭" + "─".repeat(out.width() - 3) + "╮"));
            Output.stderr().println("╰ " + out.width() + "x" + out.height());
            PrintStream real = System.out;
            ByteArrayOutputStream elsewhere = new ByteArrayOutputStream();
            System.setOut(new PrintStream(elsewhere, true, UTF_8));
            out.print("╳");
            System.setOut(real);
            out.println("led elsewhere: " + elsewhere.toString(UTF_8));
        }

        private static void scroll() {
            try (RawTerminal terminal = RawTerminal.open().orElseThrow()) {
                for (int first : FIRST_LINES) {
                    terminal.draw(linesFrom(first));
                    while (terminal.readKey(Duration.ofHours(1)) != ' ') {
                        // The test looks, and then lets it go on.
                    }
                }
            }
        }

        private static void ask() throws Exception {
            System.out.println("ready");
            while (!Files.exists(Path.of("go"))) {
                Thread.sleep(10);
            }
            try (RawTerminal terminal = RawTerminal.openToAsk().orElseThrow()) {
                int width = terminal.size().width();
                int height = terminal.size().height();
                terminal.draw(Screen.of(width, height, "top\n" + "\n".repeat(height - 2) + "#".repeat(width)));
                int key;
                do {
                    key = terminal.readKey(Duration.ofHours(1));
                } while (key < 0);
                Output.stdout().println("╭ answer " + (char) key);
                System.out.println("╰ held");
            }
        }
    }
}
