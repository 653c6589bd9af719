package dev.whirled.golden.widgets;

import static dev.whirled.template.Elements.box;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.template.BorderStyle;
import dev.whirled.template.Corner;
import dev.whirled.template.Flow;
import dev.whirled.template.Template;
import dev.whirled.template.Theme;
import dev.whirled.template.TitleSlot;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import dev.whirled.text.ColorDepth;
import dev.whirled.text.Insets;
import dev.whirled.text.Markup;
import dev.whirled.text.Output;
import dev.whirled.text.Style;
import dev.whirled.widget.Columns;
import dev.whirled.widget.InlineDiff;
import dev.whirled.widget.LogFormatter;
import dev.whirled.widget.Panel;
import dev.whirled.widget.ProgressBar;
import java.io.StringWriter;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;

class WidgetScreensTest {
    private final StringWriter written = new StringWriter();
    private final Output output =
            Output.of(written).colorDepth(ColorDepth.ANSI_16).asTerminal(50, 10);
    private Instant now = Instant.EPOCH;

    @ScreenTest(width = 50, height = 6)
    void printing(Snapshot snapshot) {
        // doc:printing
        output.println(Panel.success("All 12 rows are sown"));
        // doc:end
        snapshot.verifyOutput(written.toString());
    }

    @ScreenTest(width = 30, height = 5)
    void panel(Snapshot snapshot) {
        // doc:panel
        Panel panel = Panel.of("Water at dusk, and not at all after rain")
                .width(28)
                .padding(Insets.of(0, 2))
                .align(Align.CENTER)
                .title(TitleSlot.TOP_LEFT, " Care ")
                .title(TitleSlot.BOTTOM_RIGHT, " 1/3 ")
                .corner(Corner.TOP_RIGHT, "┬")
                .borderColor(Color.GREEN)
                .position(2, 1);
        // doc:end
        snapshot.verify(Template.of(panel));
    }

    @ScreenTest(width = 52, height = 5)
    void messages(Snapshot snapshot) {
        // doc:messages
        List<Panel> panels =
                List.of(Panel.info("Sown"), Panel.warn("Dry soil"), Panel.success("Picked"), Panel.error("Slugs"));
        // doc:end
        snapshot.verify(Template.of(panels).align(Align.BETWEEN));
    }

    @ScreenTest(width = 20, height = 7)
    void aPanelWrapsAndTakesTheThemeInATemplate(Snapshot snapshot) {
        snapshot.verify(
                Template.of(box(Panel.of("Pinch out the tips at 🌱 height")).border(BorderStyle.DOUBLE))
                        .theme(Theme.DARK));
    }

    @ScreenTest(width = 36, height = 3)
    void columns(Snapshot snapshot) {
        // doc:columns
        Columns columns = Columns.of(List.of("Alderman", "Avola", "Douce", "Feltham", "Meteor", "Onward", "豌豆"))
                .gap(2)
                .style((item, column, row) -> item.startsWith("A") ? Style.parse("green") : Style.NONE);
        // doc:end
        snapshot.verify(Template.of(columns));
    }

    @ScreenTest(width = 50, height = 2)
    void progress(Snapshot snapshot) {
        List<String> rows = List.of("north", "middle", "south");
        // doc:progress
        try (ProgressBar bar = ProgressBar.of("Sowing", rows.size()).show(output)) {
            rows.forEach(row -> bar.advance(1));
        }
        // doc:end
        snapshot.verifyOutput(written.toString());
    }

    @ScreenTest(width = 56, height = 2)
    void progressFormats(Snapshot snapshot) {
        // doc:progress-formats
        ProgressBar download = ProgressBar.of("seeds.zip", 8 << 20).bytes();
        ProgressBar own = ProgressBar.of(40)
                .format(Markup.parse("[b]{done}/{total}[/] [[[cyan]{bar}[/]] {elapsed}"))
                .glyphs("=", " ");
        // doc:end
        download.clock(() -> now).done(3 << 20);
        own.clock(() -> now).done(30);
        now = now.plusSeconds(6);
        snapshot.verify(Template.of(download, own).flow(Flow.T2B));
    }

    @ScreenTest(width = 50, height = 2)
    void diff(Snapshot snapshot) {
        // doc:inline-diff
        InlineDiff words = InlineDiff.of("Sow ten peas in May", "Sow six peas in late May");
        InlineDiff letters = InlineDiff.of("mangetout", "mange-touts").byCharacter();
        // doc:end
        snapshot.verify(Template.of(words, letters).flow(Flow.T2B));
    }

    @ScreenTest(width = 40, height = 5)
    void log(Snapshot snapshot) {
        // doc:log-formatter
        LogFormatter formatter = new LogFormatter(output).style(Level.INFO, Style.parse("blue"));
        // doc:end
        for (Level level : List.of(Level.FINE, Level.INFO, Level.WARNING, Level.SEVERE)) {
            LogRecord record = new LogRecord(level, "Bed 4 checked");
            record.setLoggerName("garden");
            record.setInstant(LocalDateTime.of(2026, 6, 1, 9, 5)
                    .atZone(ZoneId.systemDefault())
                    .toInstant());
            written.write(formatter.format(record));
        }
        snapshot.verifyOutput(written.toString());
    }
}
