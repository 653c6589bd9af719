package dev.whirled.snapshot.internal.group;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.Shot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChangeTest {
    private static Screen screen(String output) {
        return Emulator.transcript(24, 4, output.replace("^", "\033["));
    }

    private static Screen terminal(String output) {
        Emulator emulator = new Emulator(24, 4);
        emulator.write(output.replace("^", "\033["));
        return emulator.screen();
    }

    private static Change change(Screen before, Screen after) {
        return Change.between(Content.of(before), Content.of(after));
    }

    private static Change change(String before, String after) {
        return change(screen(before), screen(after));
    }

    private static void assertAlike(String phrase, Change... changes) {
        for (Change change : changes) {
            assertEquals(phrase, change.phrase());
            assertEquals(changes[0].key(), change.key());
        }
    }

    private static void assertAllDiffer(Change... changes) {
        for (int i = 0; i < changes.length; i++) {
            for (int k = 0; k < i; k++) {
                assertNotEquals(changes[k].key(), changes[i].key(), k + " and " + i + ": " + changes[i].phrase());
            }
        }
    }

    @Test
    void aStyleSwapIsTheSameWhereverItSitsAndWhateverElseTheTextHas() {
        assertAlike(
                "green became red",
                change("^32mpeas", "^31mpeas"),
                change("a\n  ^1;32mtwo words^m and ^32m豆", "a\n  ^1;31mtwo words^m and ^31m豆"),
                change("^4;44;32ma b", "^4;44;31ma b"));
    }

    @Test
    void blanksShowTheirPartOfASwap() {
        assertAlike(
                "green on_blue became red on_black",
                change("^32;44mpeas", "^31;40mpeas"),
                change("^32;44m two peas ", "^31;40m two peas "));
        assertEquals("on_blue became on_red", change("^44m  ", "^41m  ").phrase());
    }

    @Test
    void partsOfASwapOnOtherTextAreAFurtherDifference() {
        assertAllDiffer(
                change("^32ma^m b", "^1;31ma^m b"),
                change("^32ma^m b", "^1;31ma^m ^1mb"),
                change("^32ma^m b", "^31ma^m ^1mb"),
                change("^32ma^m b", "^31ma^m b"));
    }

    @Test
    void replacedTextIsTheSameInEveryAlignment() {
        assertAlike(
                "\"1.9\" became \"1.10.2\"",
                change("Acme 1.9", "Acme 1.10.2"),
                change("x\n\n(1.9) is out", "x\n\n(1.10.2) is out"),
                change("│ Acme 1.9 beta     │", "│ Acme 1.10.2 beta  │"),
                change("│        Acme 1.9 │", "│     Acme 1.10.2 │"),
                change("        Acme 1.9", "      Acme 1.10.2"),
                change("┌─ Acme 1.9 ──────┐", "┌─ Acme 1.10.2 ───┐"),
                change("┌───── 1.9 ─────┐", "┌─── 1.10.2 ────┐"),
                change("1.9       ready", "1.10.2    ready"),
                change("1.9 ........ 7", "1.10.2 ..... 7"),
                change("^44;1m 1.9       ^m", "^44;1m 1.10.2    ^m"),
                change("1.9\n1.9 or 1.9", "1.10.2\n1.10.2 or 1.10.2"));
    }

    @Test
    void wholeWordsAndNumbersAreCompared() {
        assertAllDiffer(change("10", "11"), change("20", "21"), change("0", "1"), change("1.0", "1.1"));
        assertAlike("\"旧\" became \"新\"", change("旧設定", "新設定"), change("豆の旧版", "豆の新版"));
    }

    @Test
    void addedAndRemovedTextNeedsNoCommonNeighbour() {
        assertAlike("\"(beta)\" was added", change("Acme", "Acme (beta)"), change("│Zen 2       │", "│Zen 2 (beta)│"));
        assertAlike("\"very\" was removed", change("a very big pea", "a big pea"), change("so very small", "so small"));
    }

    @Test
    void whatAReplacementDoesNotExplainIsAFurtherDifference() {
        String before = "│ Acme tool     ok │";
        assertAllDiffer(
                change(before, "│ Zenith tool   ok │"),
                change(before, "│ Zenith tool     ok │"),
                change(before, "│ Zenith tool  ok  │"),
                change(before, "│ Zenith  tool  ok │"),
                change(before, "│Zenith tool    ok │"),
                change(before, "│ Zenith tool   no │"),
                change(before, "│ ^1mZenith^m tool   ok │"),
                change(before, "│ Zen^1mith^m tool   ok │"),
                change(before, "│ Zenith tool ^44m ^m ok │"),
                change(before, "│ Zenith tool ─ ok │"));
        assertAllDiffer(change("Zenith tool", "Acme tool"), change("Zenith tool", "Acme   tool"));
        assertAllDiffer(change("     Acme", "     Zenith"), change("     Acme", "   Zenith"));
    }

    @Test
    void textThatIsNoLongerCentredStandsAloneAmongCentredOnesOnly() {
        Change stuck = change("          Acme", "          Zenith");
        assertEquals(
                List.of("\"Acme\" became \"Zenith\"", "\"Acme\" became \"Zenith\" and lost its alignment"),
                Group.of(List.of(change("          Acme", "         Zenith"), stuck), change -> change).stream()
                        .map(Group::phrase)
                        .toList());
        assertEquals(
                1,
                Group.of(List.of(change("   Acme", "   Zenith"), stuck), change -> change)
                        .size());
    }

    private static List<String> titles(Change... changes) {
        return Group.of(List.of(changes), change -> change).stream()
                .map(Group::title)
                .toList();
    }

    @Test
    void textThatIsAlignedByChanceHidesNoneThatLostItsAlignment() {
        String before = "          Acme\n│   Acme  │";
        Change usual = change(before, "         Zenith\n│   Zenith│");
        assertEquals(
                List.of(
                        "\"Acme\" became \"Zenith\" in 2 screens",
                        "\"Acme\" became \"Zenith\" and lost its alignment in 1 screen"),
                titles(usual, change(before, "          Zenith\n│   Zenith│"), usual));
    }

    @Test
    void aSurpriseIsNamedHoweverManyExpectedChangesComeFirst() {
        Change usual = change("┌───┐\n│ a │", "╔═══╗\n║ a ║");
        assertEquals(
                "\"┌\" became \"╔\", \"─\" became \"═\", \"a\" became \"b\" and 2 more changes in 1 screen",
                titles(usual, usual, change("┌───┐\n│ a │", "╔═══╗\n║ b ║")).get(1));
    }

    @Test
    void aSurpriseNeverHasTheWordsOfAGroup() {
        Change usual = change("Acme", "Apex");
        assertEquals(
                List.of(
                        "\"Acme\" became \"Apex\" in 2 screens",
                        "\"Acme\" became \"Apex\", with another difference in 1 screen"),
                titles(change("Acme", "Ap^1mex"), usual, usual));
    }

    @Test
    void aNewRowIsTheSameAboveLittleOrMuchText() {
        assertAlike(
                "the row \"Acme\" was added, a blank row was removed",
                change("a", "Acme\na"),
                change("a\nb\nc", "Acme\na\nb\nc"));
    }

    @Test
    void rowsThatStayWhereOthersMoveAreAFurtherDifference() {
        String before = "a\nAcme\nb\nc";
        assertAllDiffer(change(before, "a\nb\nc"), change(before, "a\nb\n\nc"), change(before, "\na\nb\nc"));
    }

    @Test
    void anotherBorderIsTheSameAtAnySize() {
        assertAlike(
                "\"┌\" became \"╔\", \"─\" became \"═\", \"┐\" became \"╗\" and 1 more change",
                change("┌───┐\n│ a │", "╔═══╗\n║ a ║"),
                change("┌────────┐\n│bcd     │", "╔════════╗\n║bcd     ║"));
    }

    @Test
    void aNewRowIsTheSameInTranscriptsOfAnyHeight() {
        assertAlike(
                "the row \"Acme\" was added, the screen is 1 row higher",
                change("a\nb\nc\nd", "Acme\na\nb\nc\nd"),
                change("1\n2\n3\n4\n5\n6", "1\nAcme\n2\n3\n4\n5\n6"));
    }

    @Test
    void movesDifferByTheirDistance() {
        assertEquals("\"a b\" moved 2 columns right", change("a b", "  a b").phrase());
        assertAllDiffer(change("a", " a"), change("a", "  a"), change("a", "\na"), change("a", "\n\na"));
    }

    @Test
    void theCursorAndTheSizeCount() {
        assertAlike(
                "the cursor moved 1 column left",
                change(terminal("a"), terminal("a\b")),
                change(terminal("\nbcd"), terminal("\nbcd\b")));
        assertAllDiffer(
                change(terminal("^32ma"), terminal("^31ma")),
                change(terminal("^32ma"), terminal("^31ma\b")),
                change(terminal("^32ma"), terminal("^31ma^?25l")),
                change(terminal("^32ma"), terminal("^31ma").withoutCursor()),
                change(terminal("^32ma"), terminal("^31ma").crop(0, 0, 23, 4)),
                change(terminal("^32ma"), terminal("^31ma").crop(0, 0, 24, 3)));
    }

    @Test
    void allThatATerminalShowsCounts() {
        assertAllDiffer(Stream.of(
                        "",
                        "^4m",
                        "^4:3m",
                        "^4;58;5;1m",
                        "^53m",
                        "\033]8;;https://example.com/a\007",
                        "\033]8;;https://example.com/b\007",
                        "\033]4;1;#010203\007",
                        "\033]4;1;#010204\007",
                        "\033]10;#010203\007",
                        "\033]11;#010203\007",
                        "\033]12;#010203\007",
                        "^?5h",
                        "^4 q",
                        "^6 q")
                .map(further -> change(terminal("^32ma"), terminal("^31m" + further + "a")))
                .toArray(Change[]::new));
    }

    private static Content film(String... frames) {
        return new Content(
                Stream.of(frames)
                        .map(frame -> frame.split("/", -1))
                        .map(parts -> new Shot(parts[0], Long.parseLong(parts[1]), screen(parts[2])))
                        .toList(),
                true);
    }

    @Test
    void aSequenceJoinsSingleScreensUnlessItsFramesChangedOtherwise() {
        Content before = film("a/1/^32mx", "b/1/y", "c/1/^32mz");
        Change recoloured = Change.between(before, film("a/1/^31mx", "b/1/y", "c/1/^31mz"));
        assertAlike("green became red", recoloured, change("^32mpeas", "^31mpeas"));
        assertAllDiffer(
                recoloured,
                Change.between(before, film("a/1/^31mx", "b/2/y", "c/1/^31mz")),
                Change.between(before, film("a/1/^31mx", "B/1/y", "c/1/^31mz")),
                Change.between(before, film("a/1/^31mx", "b/1/Y", "c/1/^31mz")),
                Change.between(before, film("a/1/^31mx", "b/1/y", "c/1/^31mz", "d/1/")),
                Change.between(before, film("a/1/^31mx", "b/1/y")));
        assertNull(Change.between(film("a/1/x"), Content.of(screen("y"))));
    }

    @Test
    void longTextsAreCutInThePhraseButNotInTheKey() {
        String start = "x".repeat(40);
        Change one = change(Screen.of(50, 1, "a"), Screen.of(50, 1, start + "1"));
        assertEquals("\"a\" became \"" + "x".repeat(30) + "...\"", one.phrase());
        assertAllDiffer(one, change(Screen.of(50, 1, "a"), Screen.of(50, 1, start + "2")));
    }

    @Test
    void groupsComeLargestFirstAndEachSnapshotIsLookedAtOnce() {
        List<Integer> asked = new ArrayList<>();
        List<Group<Integer>> groups = Group.of(IntStream.range(0, 8).boxed().toList(), i -> {
            asked.add(i);
            return i < 2 ? null : change("^32m" + i, i == 2 ? "^1;31m2" : i < 5 ? "^34m" + i : "^31m" + i);
        });
        assertEquals(
                List.of(List.of(5, 6, 7), List.of(3, 4), List.of(0), List.of(1), List.of(2)),
                groups.stream().map(Group::members).toList());
        assertEquals("green became red in 3 screens", groups.get(0).title());
        assertEquals(List.of(0, 1, 2, 3, 4, 5, 6, 7), asked);
    }
}
