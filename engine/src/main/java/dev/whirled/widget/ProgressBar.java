package dev.whirled.widget;

import dev.whirled.template.Component;
import dev.whirled.template.Element;
import dev.whirled.template.Elements;
import dev.whirled.text.Color;
import dev.whirled.text.Output;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Checks;
import dev.whirled.widget.internal.Values;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
 */
public final class ProgressBar implements Component, AutoCloseable {
    private static final Pattern FIELD = Pattern.compile("\\{([a-z]+)}");
    private static final Duration REDRAW_AFTER = Duration.ofMillis(100);

    private final StyledText title;
    private final long total;
    private @Nullable StyledText format;
    private StyledText filled = Style.NONE.color(Color.GREEN).apply("█");
    private StyledText empty = StyledText.of("░");
    private boolean bytes;
    private InstantSource clock = InstantSource.system();
    private Instant started = clock.instant();
    private @Nullable Instant ended;
    private long done;
    private @Nullable Output output;
    private Instant drawn = started;

    private ProgressBar(CharSequence title, long total) {
        this.title = StyledText.of(title).fold();
        this.total = requireNotNegative(total, "total");
    }

    /** Returns a bar for a job of so many steps. Its time starts now. */
    public static ProgressBar of(long total) {
        return of("", total);
    }

    /** Returns a titled bar for a job of so many steps. Its time starts now. */
    public static ProgressBar of(CharSequence title, long total) {
        return new ProgressBar(title, total);
    }

    /** Counts in bytes: amounts are shown in KiB, MiB and so on, and the default format gains the transfer rate. */
    public synchronized ProgressBar bytes() {
        bytes = true;
        return this;
    }

    /**
     * Sets the line, in which these fields take the style that they are written in: {@code {title}}, {@code {percent}},
     * {@code {bar}}, {@code {done}}, {@code {total}}, {@code {rate}}, {@code {elapsed}} and {@code {eta}}. The bar gets
     * the columns that are left.
     */
    public synchronized ProgressBar format(CharSequence format) {
        StyledText line = StyledText.of(format).fold();
        for (Matcher field = FIELD.matcher(line); field.find(); ) {
            field(field.group(1), progress(), StyledText.of());
        }
        this.format = line;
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
        started = clock.instant();
        this.clock = clock;
        return this;
    }

    /** Draws the bar on standard error, and again as it advances. Prints nothing unless that is a terminal. */
    public ProgressBar show() {
        return show(Output.stderr());
    }

    /** Draws the bar on an output, and again as it advances. Prints nothing unless that is a terminal. */
    public synchronized ProgressBar show(Output output) {
        this.output = output.isTerminal() ? output : null;
        draw();
        return this;
    }

    /** Adds to the steps that are done. */
    public synchronized ProgressBar advance(long steps) {
        return done(done + Math.min(requireNotNegative(steps, "advance"), total - done));
    }

    /** Sets the steps that are done. More than the total counts as the total. */
    public synchronized ProgressBar done(long steps) {
        long before = done;
        done = Math.min(total, requireNotNegative(steps, "progress"));
        if (done != before) {
            ended = done == total ? clock.instant() : null;
        }
        if (output != null
                && ((done == total && before < total)
                        || Duration.between(drawn, clock.instant()).abs().compareTo(REDRAW_AFTER) >= 0)) {
            draw();
        }
        return this;
    }

    /** Draws a bar that is shown once more, as far as it really came, and ends its line. */
    @Override
    public synchronized void close() {
        if (output != null) {
            draw();
            output.println("");
            output = null;
        }
    }

    @Override
    public Element compose(int availableWidth) {
        return Elements.text(toText(availableWidth));
    }

    @Override
    public synchronized StyledText toText(int availableWidth) {
        int width = Math.max(0, Math.min(availableWidth, Checks.MAX_SIZE));
        StyledText line = format == null ? defaultFormat() : format;
        BarFigures progress = progress();
        UnaryOperator<StyledText> withBar = bar -> line.replace(FIELD, name -> field(name.group(1), progress, bar));
        int bars = (int) FIELD.matcher(line)
                .results()
                .filter(name -> name.group(1).equals("bar"))
                .count();
        int room = Math.max(0, width - withBar.apply(StyledText.of()).width()) / Math.max(1, bars);
        int share = progress.share(room);
        return withBar.apply(StyledText.of(filled.repeat(share), empty.repeat(room - share)))
                .truncate(width);
    }

    /** Returns the bar as plain text, given 80 columns. */
    @Override
    public String toString() {
        return toText(Values.USUAL_WIDTH).toString();
    }

    private StyledText defaultFormat() {
        return StyledText.of(
                title.isEmpty() ? "" : "{title} ", "{percent} {bar} ", bytes ? "{done} {rate} " : "", "ETA {eta}");
    }

    private CharSequence field(String name, BarFigures progress, StyledText bar) {
        return switch (name) {
            case "title" -> title;
            case "percent" -> progress.percent();
            case "bar" -> bar;
            case "done" -> progress.amount(done);
            case "total" -> progress.amount(total);
            case "rate" -> progress.rate();
            case "elapsed" -> progress.elapsedTime();
            case "eta" -> progress.remainingTime();
            default ->
                throw new IllegalArgumentException("A progress bar has no field {" + name
                        + "}: use title, percent, bar, done, total, rate, elapsed or eta");
        };
    }

    private BarFigures progress() {
        Duration elapsed = Duration.between(started, Objects.requireNonNullElseGet(ended, clock::instant));
        return new BarFigures(done, total, elapsed.isNegative() ? Duration.ZERO : elapsed, bytes);
    }

    private void draw() {
        if (output != null) {
            // Some terminals move to the next line as soon as the last column is written.
            output.overwrite(toText(output.width() - 1));
            drawn = clock.instant();
        }
    }

    private static long requireNotNegative(long steps, String what) {
        if (steps < 0) {
            throw new IllegalArgumentException("A progress bar's " + what + " must be at least 0, was " + steps);
        }
        return steps;
    }
}
