package dev.whirled.text;

import static dev.whirled.text.internal.Checks.requireAtLeast;
import static dev.whirled.text.internal.Checks.requireOneColumn;
import static dev.whirled.text.internal.Checks.requirePadding;
import static dev.whirled.text.internal.Checks.requireSize;

import dev.whirled.text.internal.LineBreaker;
import dev.whirled.text.internal.Measure;
import dev.whirled.text.internal.TextAccess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Immutable text in which every character has a style. It holds no control character but line feed and tab.
 *
 * <p>As a {@link CharSequence} it is the text without its styles. Wherever Whirled takes a {@code CharSequence}, a
 * {@code StyledText} keeps its styles and the colour escapes in a {@code String} become styles.
 *
 * <pre>{@code
 * StyledText line = StyledText.of("Sow the ", Style.NONE.color(Color.GREEN).apply("peas"), " in spring");
 * Output.stdout().println(line.wrap(12));
 * }</pre>
 */
public final class StyledText implements CharSequence, Printable {
    static final int UNKNOWN = -1;

    private static final int[] NO_BREAKS = {};
    private static final Style[] PLAIN = {Style.NONE};

    static final StyledText EMPTY = new StyledText("", NO_BREAKS, PLAIN, 0);

    static {
        TextAccess.install(new StyledTextAccess());
    }

    private final String text;
    /** Where each span but the first starts. */
    private final int[] breaks;

    private final Style[] styles;
    /** One more than the width, negated unless this is one line without tabs. 0 until it is first asked for. */
    private int measured;

    /**
     * A stretch of text in one style.
     *
     * @param text the characters, without escapes
     * @param style the style of all of them
     */
    public record Span(String text, Style style) {}

    StyledText(String text, int[] breaks, Style[] styles, int oneLineWidth) {
        this.text = text;
        this.breaks = breaks;
        this.styles = styles;
        measured = oneLineWidth + 1;
    }

    /**
     * Returns the parts one after another. Colour escapes become styles, which end with their part. CR and CRLF become
     * line feeds; other escapes and control characters are dropped.
     */
    public static StyledText of(CharSequence... parts) {
        if (parts.length == 1) {
            return read(parts[0]);
        }
        SpanBuilder builder = new SpanBuilder();
        for (CharSequence part : parts) {
            builder.append(Objects.requireNonNull(part, "text"));
        }
        return builder.build();
    }

    private static StyledText read(CharSequence any) {
        if (any instanceof StyledText styled) {
            return styled;
        }
        int width = any instanceof String string ? Measure.line(string) : Measure.NOT_A_LINE;
        return width == Measure.NOT_A_LINE
                ? new SpanBuilder().append(Objects.requireNonNull(any, "text")).build()
                : plainLine((String) any, width);
    }

    static StyledText plainLine(String clean, int width) {
        return new StyledText(clean, NO_BREAKS, PLAIN, width);
    }

    /** Returns the parts, each read as by {@link #of}, with a separator between them. */
    public static StyledText join(CharSequence separator, Iterable<? extends CharSequence> parts) {
        StyledText between = of(separator);
        SpanBuilder builder = new SpanBuilder();
        boolean first = true;
        for (CharSequence part : parts) {
            (first ? builder : builder.append(between)).append(Objects.requireNonNull(part, "text"));
            first = false;
        }
        return builder.build();
    }

    /** Tells whether any character has a colour or an attribute. */
    public boolean isStyled() {
        return styles.length > 1 || !styles[0].equals(Style.NONE);
    }

    /** Returns the style of the {@code char} at an index. */
    public Style styleAt(int index) {
        return styles[spanAt(Objects.checkIndex(index, text.length()))];
    }

    /** Returns the longest stretches of one style, in order. */
    public List<Span> spans() {
        List<Span> spans = new ArrayList<>(styles.length);
        for (int at = 0; at < text.length(); at = endOfStyle(at)) {
            spans.add(new Span(text.substring(at, endOfStyle(at)), styles[spans.size()]));
        }
        return List.copyOf(spans);
    }

    /** Returns the lines, with each tab turned into spaces up to the next eighth column. Empty text is one line. */
    public List<StyledText> lines() {
        return isOneLineWithoutTabs() ? List.of(this) : Rewriting.lines(this);
    }

    /** Returns how many terminal columns the widest line takes. */
    public int width() {
        return Math.abs(measured()) - 1;
    }

    /** Returns what each line has from one column up to another. A character that lies across either is left out. */
    public StyledText slice(int fromColumn, int toColumn) {
        requireAtLeast(0, fromColumn, "A slice's first column");
        requireAtLeast(fromColumn, toColumn, "A slice's end column");
        return eachLine(line -> new Words(line, null).slice(fromColumn, toColumn));
    }

    /** Returns this text so many times over. */
    public StyledText repeat(int count) {
        requireAtLeast(0, count, "A repeat count");
        return styles.length == 1
                ? new SpanBuilder().append(text.repeat(count), styles[0]).build()
                : join("", Collections.nCopies(count, this));
    }

    /** Returns the text in capitals, whatever the default locale. */
    public StyledText toUpperCase() {
        return Rewriting.changeCase(this, true);
    }

    /** Returns the text in small letters, whatever the default locale. */
    public StyledText toLowerCase() {
        return Rewriting.changeCase(this, false);
    }

    /** Replaces each occurrence of a text. The replacement lies over the style of the first character it replaces. */
    public StyledText replace(String target, CharSequence replacement) {
        return replace(Pattern.compile(target, Pattern.LITERAL), match -> replacement);
    }

    /** Replaces each match by what a function makes of it, laid over the style of the match's first character. */
    public StyledText replace(Pattern pattern, Function<MatchResult, ? extends CharSequence> replacement) {
        return Rewriting.replace(this, pattern, replacement);
    }

    /**
     * Breaks each line at spaces so that it fits a width. A longer word is cut, but never a character: one that is
     * wider than the width by itself gets a line of its own.
     */
    public StyledText wrap(int width) {
        return wrap(width, Wrapping.SPACES);
    }

    /** Breaks each line so that it fits a width, at the places that a kind of wrapping allows. */
    public StyledText wrap(int width, Wrapping wrapping) {
        requireAtLeast(1, width, "The width to wrap to");
        Objects.requireNonNull(wrapping, "wrapping");
        return isOneLineWithoutTabs() && width() <= width
                ? this
                : of(LineBreaker.wrap(this, width, wrapping).lines());
    }

    /** Shortens each line that is wider than a width, at its end and with an ellipsis. */
    public StyledText truncate(int width) {
        return truncate(width, Truncation.END);
    }

    /** Shortens each line that is wider than a width. Where only the omission mark has room, it is all that is left. */
    public StyledText truncate(int width, Truncation truncation) {
        requireAtLeast(0, width, "The width to truncate to");
        return eachLine(line -> truncation.apply(line, width));
    }

    /** Places each line in a width, between spaces. A wider line is left as it is. */
    public StyledText align(int width, Align align) {
        return align(width, align, Filling.SPACE);
    }

    /** Places each line in a width, and fills the rest with a character that is one column wide. */
    public StyledText align(int width, Align align, CharSequence fill) {
        requireSize(0, width, "The width to align in");
        StyledText checked = requireOneColumn(fill, "A fill");
        return eachLine(line -> Filling.align(line, width, align, checked));
    }

    /** Makes the lines equally wide and surrounds them with spaces. */
    public StyledText pad(Insets padding) {
        return pad(padding, Filling.SPACE);
    }

    /** Makes the lines equally wide and surrounds them with a character that is one column wide. */
    public StyledText pad(Insets padding, CharSequence fill) {
        return Filling.pad(this, requirePadding(padding), requireOneColumn(fill, "A fill"));
    }

    /** Returns one line: each run of line breaks and tabs becomes a space, or nothing if it is next to one. */
    public StyledText fold() {
        return Rewriting.fold(this);
    }

    /** Returns the text with escapes for a terminal of the given depth. Every line starts and ends unstyled. */
    public String toAnsi(ColorDepth depth) {
        return AnsiWriter.write(this, depth);
    }

    @Override
    public StyledText toText(int availableWidth) {
        return this;
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public char charAt(int index) {
        return text.charAt(index);
    }

    /** Returns the {@code char}s from {@code start} up to {@code end}, with their styles. */
    @Override
    public StyledText subSequence(int start, int end) {
        Objects.checkFromToIndex(start, end, text.length());
        if (end - start == text.length()) {
            return this;
        }
        return breaks.length == 0 && start < end
                ? new StyledText(text.substring(start, end), NO_BREAKS, styles, UNKNOWN)
                : new SpanBuilder().append(this, start, end, Style.NONE).build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StyledText styled
                && styled.text.equals(text)
                && Arrays.equals(styled.breaks, breaks)
                && Arrays.equals(styled.styles, styles);
    }

    @Override
    public int hashCode() {
        return 31 * text.hashCode() + Arrays.hashCode(styles);
    }

    /** Returns the text without its styles. */
    @Override
    public String toString() {
        return text;
    }

    /** Returns this text laid over a style. */
    StyledText over(Style under) {
        return styles.length > 1 || text.isEmpty()
                ? new SpanBuilder().append(this, 0, text.length(), under).build()
                : new StyledText(text, NO_BREAKS, new Style[] {under.layer(styles[0])}, knownWidth());
    }

    /** Returns the width if this has been found to be one line, and otherwise UNKNOWN. */
    int knownWidth() {
        return Math.max(UNKNOWN, measured - 1);
    }

    int endOfStyle(int index) {
        int span = spanAt(index);
        return span < breaks.length ? breaks[span] : text.length();
    }

    private int measured() {
        int known = measured;
        if (known == 0) {
            known = text.indexOf('\n') < 0 && text.indexOf('\t') < 0
                    ? Measure.width(text, 0, text.length()) + 1
                    : -LineBreaker.split(this).width() - 1;
            measured = known;
        }
        return known;
    }

    boolean isOneLineWithoutTabs() {
        return measured != 0 ? measured > 0 : text.indexOf('\n') < 0 && text.indexOf('\t') < 0;
    }

    private StyledText eachLine(UnaryOperator<StyledText> change) {
        return isOneLineWithoutTabs()
                ? change.apply(this)
                : join("\n", lines().stream().map(change).toList());
    }

    private int spanAt(int index) {
        if (breaks.length == 0) {
            return 0;
        }
        int found = Arrays.binarySearch(breaks, index);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
