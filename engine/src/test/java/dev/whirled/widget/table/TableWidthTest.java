package dev.whirled.widget.table;

import static dev.whirled.template.Length.AUTO;
import static dev.whirled.template.Length.grow;
import static dev.whirled.template.Length.percent;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.template.Template;
import dev.whirled.text.Output;
import dev.whirled.widget.ProgressBar;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Widths that follow the room, and columns that grow while rows are streamed. */
class TableWidthTest {
    private static Table pair() {
        return Table.of().row("a", "b c d");
    }

    private static List<String> streamed(Table table, Consumer<TableWriter> rows) {
        StringWriter out = new StringWriter();
        try (TableWriter writer = table.stream(Output.of(out))) {
            rows.accept(writer);
        }
        return out.toString().lines().filter(line -> line.startsWith("|")).toList();
    }

    @Test
    void tablesShareARowByTheirLengths() {
        assertEquals(
                """
                +---+-----++--------+--------+!
                | a | b c || a      | b c d  |
                |   | d   |+--------+--------+
                +---+-----+""",
                Template.of(pair().width(percent(35)), pair().width(grow()), "!")
                        .render(31, 4)
                        .toString());
    }

    @Test
    void printedAloneALengthIsOfTheOutputsWidthAndIncludesTheMargin() {
        assertEquals(20, pair().width(percent(50)).toText(40).width());
        assertEquals(
                40,
                pair().width(grow())
                        .style(TableStyle.ASCII.margin("> "))
                        .toText(40)
                        .width());
        assertEquals(80, pair().width(grow()).toString().indexOf('\n'));
        assertEquals(List.of("| a     | b c d |"), streamed(pair().width(grow().max(17)), rows -> {}));
    }

    @Test
    void limitsApplyToTheTablesOwnWidth() {
        assertEquals(16, pair().width(AUTO.min(16)).toText(40).width());
        assertEquals(11, pair().width(AUTO.max(11)).toText(40).width());
        assertEquals(13, pair().width(AUTO.min(5).max(30)).toText(40).width());
    }

    @Test
    void aLengthThatIsTooShortIsNoErrorAndTheLastWidthCounts() {
        assertEquals(9, pair().width(grow()).toText(3).width());
        assertEquals(20, pair().width(grow()).width(20).toText(40).width());
        assertEquals(40, pair().width(20).width(grow()).toText(40).width());
    }

    @Test
    void aStreamedSpanOrRowTitleKeepsItsWordWhole() {
        assertEquals(
                List.of("| a | b |", "| 1234567 |", "| Greenhouse |"),
                streamed(
                        Table.of().heading("a", "b"),
                        rows -> rows.row(TableCell.of(1234567).columnSpan(2)).rowTitle("Greenhouse")));
    }

    @Test
    void aStreamedWidgetAdaptsToItsColumn() {
        assertEquals(
                List.of("| Done |", "| ██░░ |"),
                streamed(
                        Table.of().heading("Done"),
                        rows -> rows.row(ProgressBar.of(2).done(1).format("{bar}"))));
    }
}
