package dev.whirled.widget;

import dev.whirled.template.Component;
import dev.whirled.template.Element;
import dev.whirled.text.Color;
import dev.whirled.text.Output;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Checks;
import dev.whirled.text.internal.LiveLine;
import dev.whirled.widget.internal.FittingCopies;
import dev.whirled.widget.internal.Values;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A line that shows how far a job has come. It is safe to advance from many threads.
 *
 * <pre>{@code
 * try (ProgressBar bar = ProgressBar.of("Sowing", peas.size()).show()) {
 *     for (Pea pea : peas) {
 *         sow(pea);
 *         bar.advance(1);
 *     }
 * }
 * }</pre>
 *
 * <p>To ask the user something meanwhile, take the bars off the terminal with {@link Output#pauseBars()}.
 */
public final class ProgressBar implements Component, AutoCloseable {
    private static final Duration REDRAW_AFTER = Duration.ofMillis(100);
    private static final Duration SETTING_UP = Duration.ofSeconds(1);
    private static final Map<String, BarFormat> DEFAULT_FORMATS = new ConcurrentHashMap<>();
    private static final StyledText FILLED = Style.NONE.color(Color.GREEN).apply("█");
    private static final StyledText EMPTY = StyledText.of("░");

    static {
        FittingCopies.register(ProgressBar.class, ProgressBar::still);
    }

    private final StyledText title;
    private final long total;
    private final Stopwatch time = new Stopwatch();
    private @Nullable BarFormat format;
    private StyledText filled = FILLED;
    private StyledText empty = EMPTY;
    private boolean bytes;
    private long done;
    private BarFigures.Start start = BarFigures.Start.ZERO;
    /** A bar that is only given its steps and put in a template is a picture of a whole job, not a resumed one. */
    private boolean running;

    private boolean clears;
    private boolean closed;
    private @Nullable LiveLine line;
    private Instant drawn = Instant.EPOCH;

    private ProgressBar(CharSequence title, long total) {
        this.title = StyledText.of(title).fold();
        this.total = total;
    }

    /** Returns a bar for a job of so many steps. Its time starts now. */
    public static ProgressBar of(long total) {
        return of("", total);
    }

    /** Returns a titled bar for a job of so many steps. Its time starts now. */
    public static ProgressBar of(CharSequence title, long total) {
        return new ProgressBar(title, requireNotNegative(total, "total"));
    }

    /** Returns a bar for a job of unknown size. It goes to and fro, beside the steps that are done and the time. */
    public static ProgressBar withoutTotal(CharSequence title) {
        return new ProgressBar(title, BarFigures.NO_TOTAL);
    }

    /** Returns a spinner, with a title and the time: a bar {@linkplain #withoutTotal without a total} in another format. */
    public static ProgressBar spinner(CharSequence title) {
        ProgressBar bar = withoutTotal(title);
        return bar.format(bar.title.isEmpty() ? "{spinner} {elapsed}" : "{spinner} {title} {elapsed}");
    }

    /** Counts in bytes: amounts are shown in KiB, MiB and so on, and the default format gains the transfer rate. */
    public synchronized ProgressBar bytes() {
        bytes = true;
        return this;
    }

    /**
     * Sets the line, in which these fields take the style that they are written in: {@code {title}}, {@code {percent}},
     * {@code {bar}}, {@code {done}}, {@code {total}}, {@code {rate}}, {@code {elapsed}}, {@code {eta}} and {@code
     * {spinner}}. The bar gets the columns that are left; where none is, the title is shortened.
     */
    public synchronized ProgressBar format(CharSequence format) {
        this.format = new BarFormat(format);
        return this;
    }

    /** Sets the characters, styled or not, for the part of the bar that is done and for the rest. */
    public synchronized ProgressBar glyphs(CharSequence filled, CharSequence empty) {
        this.filled = Checks.requireOneColumn(filled, "A progress bar's glyph");
        this.empty = Checks.requireOneColumn(empty, "A progress bar's glyph");
        return this;
    }

    /** Takes the time from another clock, as a test needs to, and starts the time again. */
    public synchronized ProgressBar clock(InstantSource clock) {
        time.use(clock);
        start = new BarFigures.Start(start.done(), Duration.ZERO);
        return this;
    }

    /**
     * Makes the bar leave no line behind when it is closed.
     *
     * @since 0.3.0
     */
    public synchronized ProgressBar clearOnClose() {
        clears = true;
        return this;
    }

    /**
     * Sets the steps that were done earlier, as for a download that is resumed. The rate and the estimate count from here and now.
     *
     * @since 0.3.0
     */
    public synchronized ProgressBar startAt(long steps) {
        start = new BarFigures.Start(withinLimit(steps), time.elapsed());
        running = true;
        moveTo(start.done());
        draw();
        return this;
    }

    /** Keeps the bar drawn on standard error until it is closed. Prints nothing unless that is a terminal. */
    public ProgressBar show() {
        return show(Output.stderr());
    }

    /**
     * Keeps the bar drawn on an output until it is closed: on a line of its own, below other bars and all that is printed
     * through an {@link Output}. Prints nothing unless that is a terminal.
     */
    public synchronized ProgressBar show(Output output) {
        LiveLine before = line;
        line = output.isTerminal() ? new LiveLine(output, this::draw) : null;
        closed = false;
        running = true;
        if (before != null) {
            before.remove();
        }
        draw();
        return this;
    }

    /** Adds to the steps that are done. */
    public synchronized ProgressBar advance(long steps) {
        return moveTo(done + Math.min(requireNotNegative(steps, "advance"), limit() - done));
    }

    /**
     * Sets the steps that are done. More than the total counts as the total. If this is the bar's first progress, and comes in its first second,
     * the bar {@linkplain #startAt starts} there.
     */
    public synchronized ProgressBar done(long steps) {
        long now = withinLimit(steps);
        if (done == 0 && now > 0 && now != total && time.elapsed().compareTo(SETTING_UP) < 0) {
            start = new BarFigures.Start(now, time.elapsed());
        }
        return moveTo(now);
    }

    private long withinLimit(long steps) {
        return Math.min(limit(), requireNotNegative(steps, "progress"));
    }

    private synchronized ProgressBar moveTo(long steps) {
        long before = done;
        done = steps;
        if (done < start.done()) {
            start = new BarFigures.Start(done, time.elapsed());
        }
        boolean finishes = done == total && before < total;
        if (finishes) {
            time.stop();
        } else if (done != before) {
            time.resume();
        }
        if (line != null
                && (finishes || Duration.between(drawn, time.now()).abs().compareTo(REDRAW_AFTER) >= 0)) {
            draw();
        }
        return this;
    }

    /** Starts again, with no step done and no time gone. */
    public synchronized ProgressBar reset() {
        done = 0;
        start = BarFigures.Start.ZERO;
        closed = false;
        time.restart();
        draw();
        return this;
    }

    /** Draws a bar that is shown once more, as far as it really came, and ends its line; or {@linkplain #clearOnClose() clears} it. */
    @Override
    public synchronized void close() {
        closed = true;
        LiveLine last = line;
        line = null;
        if (last != null && clears) {
            last.remove();
        } else if (last != null) {
            last.end(toText(last.width()));
        }
    }

    @Override
    public Element compose(int availableWidth) {
        return still().compose(availableWidth);
    }

    @Override
    public StyledText toText(int availableWidth) {
        return still().toText(availableWidth);
    }

    /** Returns the bar as plain text, given 80 columns. */
    @Override
    public String toString() {
        return toText(Values.USUAL_WIDTH).toString();
    }

    private synchronized BarStill still() {
        BarFigures.Start from = running || done != start.done() ? start : BarFigures.Start.ZERO;
        BarFigures figures = new BarFigures(done, total, time.elapsed(), from, bytes);
        return new BarStill(
                format == null ? defaultFormat() : format,
                new BarFormat.Parts(title, figures, filled, empty, !closed && done != total));
    }

    private BarFormat defaultFormat() {
        String rest = total == BarFigures.NO_TOTAL
                ? bytes ? "{bar} {done} {rate} {elapsed}" : "{bar} {done} {elapsed}"
                : bytes ? "{percent} {bar} {done} {rate} ETA {eta}" : "{percent} {bar} ETA {eta}";
        return DEFAULT_FORMATS.computeIfAbsent(title.isEmpty() ? rest : "{title} " + rest, BarFormat::new);
    }

    private long limit() {
        return total == BarFigures.NO_TOTAL ? Long.MAX_VALUE : total;
    }

    private synchronized void draw() {
        if (line != null) {
            line.update(toText(line.width()));
            drawn = time.now();
        }
    }

    private static long requireNotNegative(long steps, String what) {
        if (steps < 0) {
            throw new IllegalArgumentException("A progress bar's " + what + " must be at least 0, was " + steps);
        }
        return steps;
    }
}
