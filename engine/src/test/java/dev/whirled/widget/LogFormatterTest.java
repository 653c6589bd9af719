package dev.whirled.widget;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.text.ColorDepth;
import dev.whirled.text.Markup;
import dev.whirled.text.Output;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.io.Writer;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;

class LogFormatterTest {
    private static final Output PLAIN = Output.of(Writer.nullWriter());

    private static LogRecord record(Level level, String message) {
        LogRecord record = new LogRecord(level, message);
        record.setInstant(LocalDateTime.of(2026, 6, 1, 9, 5)
                .atZone(ZoneId.systemDefault())
                .toInstant());
        return record;
    }

    @Test
    void colorsByLevel() {
        LogFormatter formatter =
                new LogFormatter(PLAIN.colorDepth(ColorDepth.ANSI_16)).style(Level.INFO, Style.parse("blue"));
        LogRecord warning = record(Level.WARNING, "{0} left");
        warning.setParameters(new Object[] {3});
        warning.setLoggerName("pod");
        assertEquals(
                Markup.parse("[dim]09:05:00[/] [yellow]WARNING[/] [dim]pod: [/][yellow]3 left[/]\n"),
                StyledText.of(formatter.format(warning)));
        assertEquals(
                Markup.parse("[dim]09:05:00[/] [blue]850[/]     \n"),
                StyledText.of(formatter.format(record(Level.parse("850"), null))));
    }

    @Test
    void aMessageCannotPassForAnotherRecord() {
        LogRecord record = record(Level.SEVERE, "a\u001b[2J\r09:05:01 INFO    b");
        record.setThrown(new IllegalStateException("dry"));
        assertEquals(
                List.of("09:05:00 SEVERE  a", "    09:05:01 INFO    b", "    java.lang.IllegalStateException: dry"),
                new LogFormatter(PLAIN).format(record).lines().limit(3).toList());
    }
}
