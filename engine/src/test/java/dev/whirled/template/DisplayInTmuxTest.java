package dev.whirled.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.whirled.screen.Screen;
import dev.whirled.text.ColorDepth;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A terminal that is not ours ends on the last screen too. */
class DisplayInTmuxTest {
    private static final int WIDTH = 30;
    private static final int HEIGHT = 12;
    private static final List<String> PIECES = List.of(
            "pea",
            "x",
            " ",
            "     ",
            "豆",
            "e\u0301",
            "┏━",
            "\033[m",
            "\033[1m",
            "\033[4m",
            "\033[31m",
            "\033[48;5;200m");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void fiftyFramesOfChanges(long seed) throws IOException, InterruptedException {
        Random random = new Random(seed);
        List<String> pieces = new ArrayList<>(
                random.ints(12 * HEIGHT, 0, PIECES.size()).mapToObj(PIECES::get).toList());
        endsOnTheLastOf(50, () -> {
            random.ints(3, 0, pieces.size()).forEach(at -> pieces.set(at, PIECES.get(random.nextInt(PIECES.size()))));
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < pieces.size(); i++) {
                text.append(pieces.get(i)).append(i % 12 == 11 ? "\n" : "");
            }
            return text;
        });
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void twentyFramesOfScrolling(long seed) throws IOException, InterruptedException {
        endsOnTheLastOf(20, new MovingRows(new Random(seed), HEIGHT, PIECES.subList(0, 7))::next);
        assertTrue(Pattern.compile("\033\\[\\d+M")
                .matcher(Files.readString(folder.resolve("frames")))
                .find());
    }

    private void endsOnTheLastOf(int frames, Supplier<CharSequence> texts) throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "tmux"))),
                "There is no tmux on the PATH");
        Screen last = null;
        try (OutputStream out = Files.newOutputStream(folder.resolve("frames"))) {
            Display display = new Display(out, WIDTH, HEIGHT, ColorDepth.ANSI_256);
            for (int frame = 0; frame < frames; frame++) {
                last = Screen.of(WIDTH, HEIGHT, texts.get());
                display.draw(last);
            }
            // The title changes only once all before it is drawn.
            out.write("\033]2;drawn\007".getBytes(UTF_8));
        }
        try {
            tmux("new-session", "-d", "-x", "" + WIDTH, "-y", "" + HEIGHT, "cat frames -");
            for (int tries = 0;
                    tries < 3000 && !tmux("display-message", "-p", "#T").startsWith("drawn");
                    tries++) {
                Thread.sleep(20);
            }
            assertEquals(last, Screen.of(WIDTH, HEIGHT, tmux("capture-pane", "-p", "-e", "-N")));
        } finally {
            tmux("kill-server");
        }
    }

    private String tmux(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "tmux", "-u", "-f", "/dev/null", "-S", folder.resolve("socket").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("LC_ALL", "C.UTF-8");
        return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
    }
}
