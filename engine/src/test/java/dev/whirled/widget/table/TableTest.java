package dev.whirled.widget.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.whirled.text.Output;
import dev.whirled.text.StyledText;
import dev.whirled.text.Truncation;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TableTest {
    private final StringWriter written = new StringWriter();

    private record Pea(String name, Integer days) {}

    @Test
    void drawsNothingShortRowsAndNulls() {
        assertEquals("+--+\n+--+", Table.of().toString());
        assertEquals("""
                +---+---+
                |   | b |
                | c |   |
                |   |   |
                +---+---+""", Table.of().row(null, "b").row("c").row().toString());
    }

    @Test
    void takesRowsFromRecordsAndMaps() {
        String expected = """
                | name   | days |
                |--------|------|
                | Meteor |      |
                | Onward | 70   |""";
        List<Pea> peas = List.of(new Pea("Meteor", null), new Pea("Onward", 70));
        assertEquals(
                expected,
                Table.ofRecords(Pea.class, peas).style(TableStyle.MARKDOWN).toString());
        List<Map<String, ?>> maps =
                List.of(Map.of("name", "Meteor"), new TreeMap<>(Map.of("name", "Onward", "days", 70)));
        assertEquals(expected, Table.ofMaps(maps).style(TableStyle.MARKDOWN).toString());
    }

    @Test
    void spreadsALoneCollectionOrArray() {
        String expected =
                Table.of().heading("a", "b").row(1, 2).row(1, 2).row(1, 2).toString();
        Map<String, Integer> map = new TreeMap<>(Map.of("a", 1, "b", 2));
        Object boxed = new Integer[] {1, 2};
        assertEquals(
                expected,
                Table.of()
                        .heading(map.keySet())
                        .row(map.values())
                        .row(new int[] {1, 2})
                        .row(boxed)
                        .toString());
        assertEquals(
                Table.of().row("[1, 2]").toString(),
                Table.of().row(TableCell.of(map.values())).toString());
        assertEquals(
                Table.of().row("[1, 2]", 3).toString(),
                Table.of().row(map.values(), 3).toString());
    }

    @Test
    void takesRowsInBulk() {
        assertEquals(
                Table.of()
                        .row(1, 2)
                        .separator(Separator.LIGHT)
                        .row(3, 4)
                        .row("five")
                        .row("a", "b")
                        .toString(),
                Table.of()
                        .rows(List.of(List.of(1, 2), Separator.LIGHT, new int[] {3, 4}, "five"))
                        .rows(new String[][] {{"a", "b"}})
                        .toString());
    }

    @Test
    void aStreamedColumnGrowsRatherThanCutAWord() {
        Table table = Table.of().heading("N", "M").column(1, Column.AUTO.maxWidth(2));
        try (TableWriter rows = table.stream(Output.of(written))) {
            rows.row(1, 2).row(123, 456).row("7 8 9");
        }
        assertEquals("""
                +---+---+
                | N | M |
                +---+---+
                | 1 | 2 |
                | 123 | 45 |
                |     | 6  |
                | 7 8 |    |
                | 9   |    |
                +-----+----+""".lines().toList(), written.toString().lines().toList());
    }

    @Test
    void anEndlessStreamEndsWithItsPipe() {
        PrintStream pipe = new PrintStream(OutputStream.nullOutputStream());
        Iterator<Integer> endless = Stream.iterate(0, row -> row + 1)
                .peek(row -> {
                    if (row == 3) {
                        pipe.close();
                    }
                })
                .iterator();
        try (TableWriter rows = Table.of().heading("N").stream(Output.of(pipe))) {
            Iterable<Integer> once = () -> endless;
            rows.rows(once);
        }
        assertEquals(4, endless.next());
    }

    @Test
    void markdownEscapesAndTruncatesButNeverWraps() {
        Table table = Table.of()
                .style(TableStyle.MARKDOWN)
                .column(0, Column.AUTO.maxWidth(2))
                .column(1, Column.AUTO.maxWidth(3).truncate(Truncation.START))
                .row("a|b\nc \\|", "long|d");
        assertEquals("| a\\|b<br>c \\\\\\| | …\\|d |", table.toString());
    }

    @Test
    void shrinksWithoutCuttingWordsWhereItCan() {
        assertEquals("""
                +------------+-----+
                | Ambassador | a b |
                |            | c d |
                +------------+-----+""", Table.of().row("Ambassador", "a b c d").width(20).toString());
    }

    @Test
    void growsOnlyTheColumnsThatMay() {
        assertEquals(
                "| a  | b          |",
                Table.of()
                        .row("a", "b")
                        .column(0, Column.AUTO.maxWidth(2))
                        .width(19)
                        .toText(80)
                        .lines()
                        .get(1)
                        .toString());
    }

    @Test
    void isNotBoundByTheLimitsOfAScreen() {
        Table table = Table.of();
        for (int i = 0; i < 100_001; i++) {
            table.row(i);
        }
        List<StyledText> lines = table.toText(80).lines();
        assertEquals("| 100000 |", lines.get(100_001).toString());
        assertEquals(
                1_000_000, Table.of().row("a", "b").width(1_000_000).toText(80).width());
    }

    @Test
    void streamsEachRowAtOnceAndEndsAsTheWholeTableWould() {
        Table table = Table.of().style(TableStyle.LIGHT).heading("n").column(1, Column.AUTO.width(3));
        TableCell tall = TableCell.of("a b c d e f g").rowSpan(5);
        try (TableWriter rows = table.stream(Output.of(written))) {
            rows.row(1, tall);
            assertEquals("│ 1 │ a b │", written.toString().lines().toList().get(3));
            rows.separator(Separator.DASH).row(2).rowTitle("end");
        }
        table.row(1, tall).separator(Separator.DASH).row(2).rowTitle("end");
        assertEquals(
                table.toString().lines().toList(), written.toString().lines().toList());
    }

    @Test
    void refusesRowsThatAStreamHasNoRoomFor() {
        assertThrows(IllegalArgumentException.class, () -> Table.of().stream(Output.of(written)));
        TableWriter rows = Table.of().heading("a").stream(Output.of(written));
        assertThrows(IllegalArgumentException.class, () -> rows.row(1, 2));
        rows.close();
        assertThrows(IllegalStateException.class, () -> rows.row(1));
    }

    @Test
    void namesWhatCannotBeDrawn() {
        assertEquals(
                "This table needs at least 10 columns, but its width is 9: raise the width, or use shrinkToFit() to get"
                        + " as near as it can",
                assertThrows(
                                IllegalArgumentException.class,
                                () -> Table.of().row("港", "abc").width(9).toText(80))
                        .getMessage());
        Table table = Table.of().row("a", TableCell.of("b").rowSpan(2));
        assertEquals(
                "In row 1, the cell at column 0 runs into one that reaches down column 1: shorten its columnSpan or that"
                        + " one's rowSpan",
                assertThrows(
                                IllegalArgumentException.class,
                                () -> table.row(TableCell.of("c").columnSpan(2)))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> Table.of().width(Integer.MAX_VALUE));
        assertThrows(
                IllegalArgumentException.class, () -> Column.AUTO.minWidth(5).maxWidth(4));
        assertThrows(IllegalArgumentException.class, () -> TableStyle.custom("-", "", "+"));
    }

    @Test
    void aMapsOnlyKeyIsOneHeadingEvenIfItIsAList() {
        assertEquals(
                Table.of().heading("[1, 2]").row("x").toString(),
                Table.ofMaps(List.of(Map.of(List.of(1, 2), "x"))).toString());
    }
}
