package dev.whirled.cli.internal.watch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.animation.Frame;
import dev.whirled.animation.internal.VirtualRun;
import dev.whirled.cli.internal.app.ClassPath;
import dev.whirled.cli.internal.app.Programs;
import dev.whirled.player.internal.Search;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The frames of Calls.java, by their lines, where r is a return:
 *
 * <pre>
 * frame  1  2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24
 * line  14 15 5 6 9 5 6 9 5  6  7  r 10  r 10  r 16  5  6  7  r 17 18 exit
 * depth  1  1 2 2 2 3 3 3 4  4  4  4  3  3  2  2  1  2  2  2  2  1  1  1
 * </pre>
 */
class WatchKeysTest {
    private static final List<Frame> FRAMES = new ArrayList<>();

    @BeforeAll
    static void watch() {
        VirtualRun.run(
                Watching.DEFAULTS.open(
                        Programs.find(Cli.PROGRAMS + "Calls.java", new ClassPath(null), List.of()), List.of()),
                VirtualRun.Limits.ofTest(),
                step -> FRAMES.add(step.frame()));
    }

    /** Frame 0 stands for none. */
    @ParameterizedTest
    @CsvSource({
        "o, , 1, 2",
        "o, , 2, 17",
        "o, , 5, 15",
        "o, , 16, 17",
        "o, , 24, 0",
        "O, , 17, 2",
        "O, , 15, 5",
        "O, , 18, 17",
        "O, , 1, 0",
        "u, , 9, 13",
        "u, , 3, 17",
        "u, , 2, 0",
        "U, , 12, 8",
        "U, , 20, 17",
        "U, , 22, 0",
        "c, results, 2, 17",
        "c, results, 17, 22",
        "c, results, 22, 0",
        "C, results, 24, 22",
        "c, calls, 4, 7",
        "c, Calls.calls, 10, 19",
        "C, calls, 19, 10",
        "c, n, 3, 6",
        "c, n, 9, 18",
        "c, rest, 13, 15",
        "c, nothing, 1, 0"
    })
    void leadsFromFrameToFrame(char key, String variable, int from, int to) {
        Search search = WatchKeys.ALL.stream()
                .filter(each -> each.key() == key)
                .findFirst()
                .orElseThrow()
                .search()
                .apply(FRAMES.get(from - 1), variable);

        int direction = search.isForward() ? 1 : -1;
        int at = from + direction;
        while (at >= 1 && at <= FRAMES.size() && !search.test().test(FRAMES.get(at - 1))) {
            at += direction;
        }
        assertEquals(to, at > FRAMES.size() ? 0 : at);
    }
}
