package dev.whirled.snapshot.internal.group;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GroupPropertiesTest {
    private static final int WIDTH = 44;
    private static final int HEIGHT = 6;
    private static final List<String> WORDS = List.of("peas", "7", "12.5", "ok", "豆", "é", "[x]", "a,", "pod");
    private static final List<String> STYLES = List.of("", "", "1", "4", "35", "44", "7");
    /** The text and the style of a header, before and after. */
    private static final List<List<String>> EDITS = List.of(
            List.of("Acme", "32", "Acme", "31"),
            List.of("Acme", "32;46", "Acme", "31;45"),
            List.of("Acme", "32", "Apex", "32"),
            List.of("Acme", "", "Zenith", ""),
            List.of("Big Acme", "1;46", "Zen", "1;46"),
            List.of("Acme", "32", "Acmes", "31"));

    private static final List<String> FURTHER = List.of(
            "#",
            "語",
            "─",
            " ",
            "\033[43m ",
            "\033[3;33m#",
            "\033[X",
            "\033[@",
            "\033[P",
            "\033[L",
            "\033[M",
            "\033[9m ",
            "\033]8;;https://example.com\007 ");

    /** Draws the same random screen for a seed, with the header somewhere in it. */
    private static String draw(long seed, String header, String headerStyle) {
        Random random = new Random(seed);
        StringBuilder out = new StringBuilder();
        int headerRow = random.nextInt(HEIGHT);
        for (int y = 0; y < HEIGHT; y++) {
            List<String> words = new ArrayList<>();
            for (int i = random.nextInt(4); i > 0; i--) {
                words.add(styled(pick(WORDS, random), pick(STYLES, random)));
            }
            if (y == headerRow) {
                words.add(random.nextInt(words.size() + 1), styled(header, headerStyle));
            }
            String line = String.join(" ", words);
            int room = WIDTH
                    - 4
                    - line.replaceAll("\033\\[[\\d;]*m", "").replace("豆", "xx").length();
            int indent = List.of(0, room / 2, room).get(random.nextInt(3));
            boolean boxed = random.nextBoolean();
            out.append(at(y, 0))
                    .append(boxed ? "│" : "")
                    .append(at(y, 2 + indent))
                    .append(line);
            out.append(at(y, WIDTH - 1)).append(boxed ? "│" : "");
        }
        return out.toString();
    }

    private static String styled(String text, String style) {
        return "\033[" + style + "m" + text + "\033[m";
    }

    private static String at(int row, int column) {
        return "\033[" + (row + 1) + ";" + (column + 1) + "H";
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Screen screen(String output) {
        Emulator emulator = new Emulator(WIDTH, HEIGHT);
        emulator.write(output);
        return emulator.screen().withoutCursor();
    }

    private static Change change(long seed, List<String> edit, String further) {
        return Change.between(
                Content.of(screen(draw(seed, edit.get(0), edit.get(1)))),
                Content.of(screen(draw(seed, edit.get(2), edit.get(3)) + further)));
    }

    /** Returns some output that changes what other output has drawn. */
    private static String further(String drawn, Random random) {
        String further;
        do {
            further = at(random.nextInt(HEIGHT), random.nextInt(WIDTH)) + pick(FURTHER, random);
        } while (screen(drawn + further).equals(screen(drawn)));
        return further;
    }

    private static int groups(Change one, Change other) {
        return Group.of(List.of(one, other), change -> change).size();
    }

    private static String show(long seed, List<String> edit, String further) {
        return FrameWriter.body(screen(draw(seed, edit.get(0), edit.get(1))))
                + FrameWriter.body(screen(draw(seed, edit.get(2), edit.get(3)) + further));
    }

    @Property(seed = "1", tries = 500)
    void theSameEditOfAnyTwoScreensIsOneChange(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> edit = pick(EDITS, random);
        long other = random.nextLong();
        assertEquals(
                1,
                groups(change(seed, edit, ""), change(other, edit, "")),
                () -> show(seed, edit, "") + show(other, edit, ""));
    }

    @Property(seed = "3", tries = 1000)
    void aScreenWithAFurtherDifferenceBesideANewRowStandsAlone(@ForAll long seed) {
        Random random = new Random(~seed);
        String before = draw(seed, "Acme", "") + at(HEIGHT - 1 - random.nextInt(3), 0) + "\033[J";
        String edited = before + at(random.nextInt(2), 0) + "\033[LNew row";
        String further = further(edited, random);
        Content old = Content.of(screen(before));
        Change surprise = Change.between(old, Content.of(screen(edited + further)));
        Change usual = Change.between(old, Content.of(screen(edited)));
        assertEquals(
                2,
                Group.of(List.of(true, false), isUsual -> isUsual ? usual : surprise)
                        .size(),
                () -> screen(before) + "\nto\n" + screen(edited) + "\nand further\n" + screen(edited + further));
    }

    @Property(seed = "2", tries = 3000)
    void aScreenWithAnyFurtherDifferenceStandsAlone(@ForAll long seed) {
        Random random = new Random(~seed);
        List<String> edit = pick(EDITS, random);
        String further = further(draw(seed, edit.get(2), edit.get(3)), random);
        assertEquals(
                2,
                groups(change(seed, edit, ""), change(seed, edit, further)),
                () -> show(seed, edit, "") + "and further\n" + show(seed, edit, further));
    }
}
