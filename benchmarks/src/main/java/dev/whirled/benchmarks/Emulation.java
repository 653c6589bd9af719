package dev.whirled.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import dev.whirled.emulator.Emulator;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;

/**
 * The emulator beside {@code @xterm/headless}, on the same bytes in turns. Both have no scrollback and are warmed up,
 * and each is charged all the processor time of its process, that of the garbage collector too. Needs Node and npm.
 */
public final class Emulation {
    private static final int WIDTH = 120;
    private static final int HEIGHT = 40;
    private static final int CHUNK = 4096;
    private static final int BYTES = 16 << 20;
    private static final int WARM_UP = 4;
    private static final String LAST_LINE = "the end 終";
    private static final List<String> SEQUENCES = List.of(
            "❤\ufe0f", "⚠\ufe0f", "👍🏽", "👋🏿", "🇯🇵", "🇧🇷", "👩\u200d🔬", "👨\u200d👩\u200d👧", "1\ufe0f\u20e3");

    private Emulation() {}

    /** Prints the speeds, and returns a line with the ratio for each kind of text. */
    public static List<String> measure(boolean quick) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("target", "xterm").toAbsolutePath());
        try (InputStream script = Emulation.class.getResourceAsStream("xterm.js")) {
            Files.copy(Objects.requireNonNull(script), folder.resolve("xterm.js"), StandardCopyOption.REPLACE_EXISTING);
        }
        if (!Files.exists(folder.resolve("node_modules/@xterm/addon-unicode11"))) {
            String install = "npm install --prefix . @xterm/headless@6.0.0 @xterm/addon-unicode11@0.9.0";
            try {
                new Command(folder, List.of(install.split(" ", -1)), "added").milliseconds();
            } catch (IOException | IllegalStateException e) {
                System.out.println(
                        "The emulator is not measured, since npm did not install its peer: " + e.getMessage());
                return List.of();
            }
        }
        int rounds = quick ? 5 : 15;
        List<String> ratios = new ArrayList<>();
        ratios.add(compare("emulate-ascii", Emulation::asciiWord, folder, rounds));
        ratios.add(compare("emulate-cjk", Emulation::cjkWord, folder, rounds));
        ratios.add(compare("emulate-emoji", Emulation::emojiWord, folder, rounds));
        return ratios;
    }

    private static String asciiWord(Random random) {
        String word = letters(random, 'a', 26, 2 + random.nextInt(8));
        return random.nextInt(5) == 0 ? "\033[3" + random.nextInt(8) + "m" + word + "\033[0m " : word + " ";
    }

    private static String cjkWord(Random random) {
        return letters(random, 0x4e00, 6000, 1 + random.nextInt(4))
                + letters(random, 0x3041, 83, random.nextInt(4))
                + (random.nextInt(4) == 0 ? letters(random, 0xac00, 11_172, 3) + "。" : "");
    }

    /** One in three is a sequence of several code points. */
    private static String emojiWord(Random random) {
        return (random.nextInt(3) == 0
                        ? SEQUENCES.get(random.nextInt(SEQUENCES.size()))
                        : letters(random, 0x1f600, 69, 1))
                + (random.nextBoolean() ? " " : "");
    }

    private static String letters(Random random, int first, int kinds, int count) {
        return new String(random.ints(count, first, first + kinds).toArray(), 0, count);
    }

    private static byte[] output(Function<Random, String> word) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        for (int size = 0; size < BYTES; ) {
            String next = word.apply(random) + (random.nextInt(20) == 0 ? "\r\n" : "");
            size += next.getBytes(StandardCharsets.UTF_8).length;
            text.append(next);
        }
        return text.append("\r\n" + LAST_LINE).toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String compare(String name, Function<Random, String> word, Path folder, int rounds)
            throws IOException {
        byte[] bytes = output(word);
        Files.write(folder.resolve("output"), bytes);
        Process node = new ProcessBuilder("node", "xterm.js", "output", "" + WIDTH, "" + HEIGHT, "" + CHUNK)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Samples ours = new Samples();
        Samples theirs = new Samples();
        try (Writer requests = node.outputWriter();
                BufferedReader answers = node.inputReader(StandardCharsets.UTF_8)) {
            for (int round = -WARM_UP; round < rounds; round++) {
                double microseconds = pass(bytes);
                requests.append('\n').flush();
                String answer = checked(String.valueOf(answers.readLine()));
                if (round >= 0) {
                    ours.add(bytes.length / microseconds);
                    theirs.add(bytes.length / Double.parseDouble(answer.substring(0, answer.indexOf(' '))));
                }
            }
        }
        System.out.println(name + ": Whirled " + ours + " MB/s, @xterm/headless " + theirs + " MB/s");
        return name + " " + Samples.format(ours.over(theirs));
    }

    private static double pass(byte[] bytes) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        Emulator emulator = new Emulator(WIDTH, HEIGHT);
        long start = system.getProcessCpuTime();
        for (int at = 0; at < bytes.length; at += CHUNK) {
            emulator.write(bytes, at, Math.min(CHUNK, bytes.length - at));
        }
        long used = system.getProcessCpuTime() - start;
        checked(emulator.screen().toString());
        return used / 1e3;
    }

    private static String checked(String shown) {
        if (!shown.endsWith(LAST_LINE)) {
            throw new IllegalStateException("A terminal did not end on \"" + LAST_LINE + "\": " + shown);
        }
        return shown;
    }
}
