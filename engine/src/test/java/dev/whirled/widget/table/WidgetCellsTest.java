package dev.whirled.widget.table;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.template.BorderStyle;
import dev.whirled.template.Box;
import dev.whirled.template.TitleSlot;
import dev.whirled.widget.Panel;
import dev.whirled.widget.ProgressBar;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;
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

    @Test
    void aBarKeepsItsFiguresAndFitsItsCellThoughItGoesOn() {
        AtomicLong seconds = new AtomicLong();
        ProgressBar bar = ProgressBar.of(4)
                .clock(() -> Instant.ofEpochSecond(seconds.get()))
                .format("{bar} {elapsed}")
                .done(2);
        Table table = Table.of()
                .style(TableStyle.ASCII.borderSides())
                .column(0, Column.AUTO.width(10))
                .row(bar)
                .row(box(bar));
        seconds.set(7);
        bar.advance(1);
        assertEquals(" ██░░ 00:00\n ██░░ 00:00", table.toString());
    }

    @Test
    void aPanelOrElementThatIsChangedLaterStillFitsItsCell() {
        Panel panel = Panel.of(NOTE);
        Box box = box(text(NOTE).wrap()).border();
        Table table = Table.of().column(0, Column.AUTO.width(18)).row(panel).row(box);
        String before = table.toString();
        panel.padding(1);
        box.padding(1);
        assertEquals(before, table.toString());
    }

    @Test
    void aPanelsOwnWidthAndTitleGiveWayToItsText() {
        assertEquals(inColumn(18, Panel.of(NOTE)), inColumn(18, Panel.of(NOTE).width(30)));
        assertEquals(
                """
                 ┌When to sow, and┐
                 │Sow peas as soon│
                 │as the soil     │
                 │thaws           │
                 └────────────────┘
                """.stripTrailing(),
                inColumn(18, Panel.of(NOTE).title(TitleSlot.TOP_LEFT, "When to sow, and where not")));
    }

    @Test
    void aTableShrinksInsideABoxOrPanelToo() {
        Table inner = Table.of().row("Sow peas now");
        assertEquals(inColumn(12, inner), inColumn(12, box(inner)));
        assertEquals("""
                 ┌────────────┐
                 │+----------+│
                 │| Sow peas |│
                 │| now      |│
                 │+----------+│
                 └────────────┘
                """.stripTrailing(), inColumn(14, Panel.around(inner)));
    }

    @Test
    void aLineGlyphAmidWordsMakesNoDrawing() {
        for (String words :
                new String[] {"about 10 +-2 pods on each", "─ north bed, all of it", "a\nnorth ─ south beds"}) {
            assertEquals(inColumn(12, words), inColumn(12, text(words)));
        }
    }

    @Test
    void aTitleFontIsCutAndNotWrapped() {
        assertEquals("""
                  _   _ …
                 | | | |…
                 | |_| |…
                 |  _  |…
                 |_| |_|…
                """.stripTrailing(), inColumn(8, text("HH").titleFont("standard")));
    }
}
