package dev.whirled.widget;

import dev.whirled.text.Align;
import dev.whirled.text.Attribute;
import dev.whirled.text.Color;
import dev.whirled.text.Output;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.logging.Formatter;
import java.util.logging.Level;
import java.util.logging.LogRecord;

/**
 * Formats {@code java.util.logging} records as time, level, logger and message, coloured by level. Further lines are
 * indented, so that a message cannot pass for another record.
 *
 * <pre>{@code
 * java.util.logging.ConsoleHandler.formatter = dev.whirled.widget.LogFormatter
 * }</pre>
 */
public final class LogFormatter extends Formatter {
    private static final Style DIM = Style.NONE.with(Attribute.DIM);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private final Output output;
    private final NavigableMap<Integer, Style> styles = new ConcurrentSkipListMap<>(Map.of(
            Level.ALL.intValue(), DIM,
            Level.CONFIG.intValue(), Style.NONE.color(Color.CYAN),
            Level.INFO.intValue(), Style.NONE.color(Color.GREEN),
            Level.WARNING.intValue(), Style.NONE.color(Color.YELLOW),
            Level.SEVERE.intValue(), Style.NONE.color(Color.RED).bold()));

    /** Makes a formatter for a {@code ConsoleHandler}: it has colours if standard error does. */
    public LogFormatter() {
        this(Output.stderr());
    }

    /** Makes a formatter that has the colours of an output. It prints nothing there itself. */
    public LogFormatter(Output output) {
        this.output = Objects.requireNonNull(output, "output");
    }

    /** Sets the style of a level, and of those above it up to the next that has one. */
    public LogFormatter style(Level level, Style style) {
        styles.put(level.intValue(), style);
        return this;
    }

    @Override
    public String format(LogRecord record) {
        Level level = record.getLevel();
        Style style = styles.floorEntry(level.intValue()).getValue();
        String logger = record.getLoggerName();
        StyledText text = StyledText.of(
                DIM.apply(TIME.format(record.getInstant().atZone(ZoneId.systemDefault()))),
                " ",
                style.apply(level.getName()).align("WARNING".length(), Align.LEFT),
                " ",
                logger == null || logger.isEmpty() ? "" : DIM.apply(logger, ": "),
                style.apply(Objects.requireNonNullElse(formatMessage(record), ""), trace(record)));
        List<StyledText> lines = text.lines();
        return (output.format(StyledText.join("\n    ", lines)) + "\n").replace("\n", System.lineSeparator());
    }

    private static String trace(LogRecord record) {
        if (record.getThrown() == null) {
            return "";
        }
        StringWriter trace = new StringWriter();
        record.getThrown().printStackTrace(new PrintWriter(trace));
        return "\n" + trace.toString().stripTrailing().replace("\t", "    ");
    }
}
