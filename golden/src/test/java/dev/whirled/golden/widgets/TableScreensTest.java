package dev.whirled.golden.widgets;

import static dev.whirled.template.Elements.box;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.template.Corner;
import dev.whirled.template.Flow;
import dev.whirled.template.Side;
import dev.whirled.template.Template;
import dev.whirled.text.Align;
import dev.whirled.text.Insets;
import dev.whirled.text.Output;
import dev.whirled.text.Style;
import dev.whirled.text.Truncation;
import dev.whirled.widget.table.Column;
import dev.whirled.widget.table.Separator;
import dev.whirled.widget.table.Table;
import dev.whirled.widget.table.TableCell;
import dev.whirled.widget.table.TableStyle;
import dev.whirled.widget.table.TableWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

class TableScreensTest {
    @ScreenTest(width = 24, height = 10)
    void basics(Snapshot snapshot) {
        // doc:table
        Table table = Table.of()
                .style(TableStyle.SOFT)
                .title("Harvest")
                .heading("Pea", "Pods")
                .column(1, Column.AUTO.align(Align.RIGHT))
                .row("Alderman", 120)
                .row("豌豆", 8)
                .separator(Separator.DASH)
                .row(TableCell.of("128 in all").columnSpan(2).align(Align.RIGHT));
        // doc:end
        snapshot.verify(Template.of(table));
    }

    @ScreenTest(width = 60, height = 5)
    void borders(Snapshot snapshot) {
        // doc:table-styles
        List<Table> tables = Stream.of(
                        TableStyle.ASCII,
                        TableStyle.LIGHT.borderSides(Side.TOP, Side.BOTTOM),
                        TableStyle.BOLD.lineStyle(Style.parse("blue")),
                        TableStyle.MARKDOWN,
                        TableStyle.custom("=", "", ""))
                .map(style -> Table.of().style(style).heading("a", "b").row(1, 2))
                .toList();
        // doc:end
        snapshot.verify(Template.of(tables).align(Align.BETWEEN));
    }

    @ScreenTest(width = 44, height = 9)
    void widths(Snapshot snapshot) {
        // doc:table-widths
        Table table = Table.of()
                .style(TableStyle.LIGHT.headingAlign(Align.CENTER).headingStyle(Style.parse("bold")))
                .column(0, Column.AUTO.minWidth(5))
                .column(1, Column.AUTO.maxWidth(10).truncate(Truncation.MIDDLE))
                .shrinkToFit()
                .heading("Bed", "Pea", "Note")
                .row(1, "Kelvedon Wonder", "Short, so it needs no canes")
                .row(2, "Alderman", "Climbs above head height by the end of June");
        // doc:end
        snapshot.verify(Template.of(table));
    }

    @ScreenTest(width = 30, height = 14)
    void spans(Snapshot snapshot) {
        // doc:table-spans
        Table table = Table.of()
                .style(TableStyle.LIGHT.separateRows(Separator.LIGHT))
                .column(0, Column.AUTO.style(Style.parse("bold")))
                .heading(TableCell.of("Bed").rowSpan(2), TableCell.of("Pods").columnSpan(2))
                .heading("June", "July")
                .row(TableCell.of("North\nwall").rowSpan(2), 12, 40)
                .row(9, 31)
                .rowTitle("Under glass")
                .row("Frame", 25, null);
        // doc:end
        snapshot.verify(Template.of(table));
    }

    // doc:table-record
    record Pea(String name, String note) {}
    // doc:end

    @ScreenTest(width = 36, height = 4)
    void markdownFromRecords(Snapshot snapshot) {
        // doc:table-records
        List<Pea> peas = List.of(new Pea("Meteor", "early|hardy"), new Pea("Onward", "sweet\nheavy"));
        Table table = Table.ofRecords(Pea.class, peas).style(TableStyle.MARKDOWN);
        // doc:end
        snapshot.verify(Template.of(table));
    }

    @ScreenTest(width = 36, height = 8)
    void github(Snapshot snapshot) {
        // doc:table-github
        Table table = Table.of()
                .style(TableStyle.GITHUB)
                .title("Slowest calls")
                .heading("Call", "ms")
                .column(1, Column.AUTO.align(Align.RIGHT))
                .rows(List.of(List.of("List<String>", 120), List.of("__init__", 8)));
        // doc:end
        snapshot.verify(Template.of(table));
    }

    @ScreenTest(width = 30, height = 7)
    void linesAndStyles(Snapshot snapshot) {
        // doc:table-lines
        Table table = Table.of()
                .style(TableStyle.LIGHT
                        .separateHeadings(Separator.BOLD)
                        .dividersAfter(0)
                        .corner(Corner.TOP_LEFT, "╭"))
                .rowStyle(row -> row % 2 == 0 ? Style.NONE : Style.parse("on_blue"))
                .heading("Bed", "June", "July")
                .row("North", 12, 40)
                .row("South", 9, TableCell.of(0).style(Style.parse("bright_red")));
        // doc:end
        snapshot.verify(Template.of(table));
    }

    @ScreenTest(width = 26, height = 8)
    void streaming(Snapshot snapshot) {
        StringWriter written = new StringWriter();
        Output output = Output.of(written);
        // doc:table-stream
        Table table = Table.of().heading("Day", "Event").column(1, Column.AUTO.width(12));
        try (TableWriter rows = table.stream(output)) {
            rows.row(1, "Sown");
            rows.row(9, "First shoots above ground");
        }
        // doc:end
        snapshot.verifyOutput(written.toString());
    }

    @ScreenTest(width = 36, height = 11)
    void paddingRowsAndBackgrounds(Snapshot snapshot) {
        TableStyle roomy = TableStyle.BOLD.padding(Insets.of(1, 2)).headingStyle(Style.parse("underline on_blue"));
        snapshot.verify(Template.of(
                Table.of().style(roomy).heading("Pea", "🌱").row("Meteor", "a\nb"),
                Table.of().style(TableStyle.SOFT.margin(" > ")).row("a").row().row("b")));
    }

    @ScreenTest(width = 50, height = 5)
    void emptyTables(Snapshot snapshot) {
        snapshot.verify(Template.of(
                        Table.of(),
                        Table.of().style(TableStyle.LIGHT).title("None"),
                        Table.of().style(TableStyle.SOFT).heading("a", "b"),
                        Table.of().style(TableStyle.BOLD).row(null, null).row("c"))
                .align(Align.BETWEEN));
    }

    @ScreenTest(width = 22, height = 20)
    void rowSpansAgainstEveryEdge(Snapshot snapshot) {
        TableCell tall = TableCell.of("a\nb\nc\nd").rowSpan(2);
        snapshot.verify(Template.of(
                        Table.of()
                                .style(TableStyle.BOLD.separateRows(Separator.BOLD_DOT3))
                                .row(1, tall, 2, tall)
                                .row(3, 4)
                                .row(TableCell.of("block").columnSpan(2).rowSpan(2), tall.rowSpan(9), 5)
                                .row(6),
                        Table.of().row(tall, 1).separator(Separator.DOUBLE).row(2))
                .flow(Flow.T2B));
    }

    @ScreenTest(width = 24, height = 10)
    void shrinksInsideABox(Snapshot snapshot) {
        Table table = Table.of()
                .title("A title that has to wrap")
                .row("港雨港雨港雨港雨", "one two three")
                .shrinkToFit();
        snapshot.verify(Template.of(box(table).border()));
    }
}
