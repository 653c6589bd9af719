package dev.whirled.widget.table;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.template.BorderStyle;
import dev.whirled.widget.Panel;
import dev.whirled.widget.ProgressBar;
import org.junit.jupiter.api.Test;

class WidgetCellsTest {
    private static final String NOTE = "Sow peas as soon as the soil thaws";

    private static String inColumn(int width, Object cell) {
        return Table.of()
                .style(TableStyle.ASCII.borderSides())
                .column(0, Column.AUTO.width(width))
                .row(cell)
                .toString();
    }

    @Test
    void aPanelIsLaidOutAtItsCellsWidth() {
        assertEquals("""
                 ┌────────────────┐
                 │Sow peas as soon│
                 │as the soil     │
                 │thaws           │
                 └────────────────┘
                """.stripTrailing(), inColumn(18, Panel.of(NOTE)));
    }

    @Test
    void aTableInATableShrinks() {
        assertEquals("""
                 +---+-------------+
                 | 1 | Sow peas as |
                 |   | soon as the |
                 |   | soil thaws  |
                 +---+-------------+
                """.stripTrailing(), inColumn(19, Table.of().row(1, NOTE)));
    }

    @Test
    void aBoxKeepsItsBorder() {
        assertEquals(" ┌──────┐\n │Sow pe│\n └──────┘", inColumn(8, box(NOTE).border(BorderStyle.LIGHT)));
    }

    @Test
    void aBarFillsItsCell() {
        for (int width : new int[] {6, 100}) {
            assertEquals(
                    " " + "█".repeat(width),
                    inColumn(width, ProgressBar.of(4).done(4).format("{bar}")));
        }
    }

    @Test
    void whatIsOnlyTextStillWraps() {
        assertEquals(inColumn(12, NOTE), inColumn(12, text(NOTE)));
        assertEquals(inColumn(12, NOTE), inColumn(12, box(NOTE)));
    }

    @Test
    void whatCannotShrinkIsCutVisibly() {
        assertEquals(" +--…\n | a…\n +--…", inColumn(4, Table.of().row("a", "b")));
    }

    @Test
    void shrinkingSparesAWidgetBeforeWords() {
        Table table =
                Table.of().row(Table.of().row("a", "b", "c"), "Ambassadors").shrinkToFit();
        assertEquals("| | a | b | c | | assa |".length(), table.toText(24).width());
        assertEquals("| | a | b | c | | ssad |", table.toText(24).lines().get(2).toString());
    }

    @Test
    void aCellShowsAWidgetAsItWasWhenAdded() {
        Table inner = Table.of().row("a b");
        Table outer = Table.of().column(0, Column.AUTO.width(5)).row(inner);
        String before = outer.toString();
        inner.row(outer);
        assertEquals(before, outer.toString());
    }
}
