package dev.whirled.text;

import static dev.whirled.text.internal.Checks.requireAtLeast;
import static dev.whirled.text.internal.Checks.requireOneColumn;
import static dev.whirled.text.internal.Checks.requirePadding;
import static dev.whirled.text.internal.Checks.requireSize;

import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.PackedStyle;
import dev.whirled.text.internal.SgrWriter;
import dev.whirled.text.internal.Utf8Buffer;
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
 */
public final class StyledText implements CharSequence, Printable {
    private static final int TAB_STOP = 8;

    private final String text;
    private final int[] ends;
    private final Style[] styles;

    /**
     * A stretch of text in one style.
     *
     * @param text the characters, without escapes
     * @param style the style of all of them
     */
    public record Span(String text, Style style) {}

    StyledText(String text, int[] ends, Style[] styles) {
        this.text = text;
        this.ends = ends;
        this.styles = styles;
    }

    /**
     * Returns the parts one after another. Colour escapes become styles, which end with their part. CR and CRLF become
     * line feeds; other escapes and control characters are dropped.
     */
    public static StyledText of(CharSequence... parts) {
        if (parts.length == 1 && parts[0] instanceof StyledText styled) {
            return styled;
        }
        SpanBuilder builder = new SpanBuilder();
        for (CharSequence part : parts) {
            if (part instanceof StyledText styled) {
                builder.append(styled);
            } else {
                AnsiReader.read(Objects.requireNonNull(part, "text").toString(), builder);
            }
        }
        return builder.build();
    }

    /** Returns the parts, each read as by {@link #of}, with a separator between them. */
    public static StyledText join(CharSequence separator, Iterable<? extends CharSequence> parts) {
        StyledText between = of(separator);
        SpanBuilder builder = new SpanBuilder();
        boolean first = true;
        for (CharSequence part : parts) {
            (first ? builder : builder.append(between)).append(of(part));
            first = false;
        }
        return builder.build();
    }

    /** Tells whether any character has a colour or an attribute. */
    public boolean isStyled() {
        return styles.length > 1 || (styles.length == 1 && !styles[0].equals(Style.NONE));
    }

    /** Returns the style of the {@code char} at an index. */
    public Style styleAt(int index) {
        return styles[spanAt(Objects.checkIndex(index, text.length()))];
    }

    /** Returns the longest stretches of one style, in order. */
    public List<Span> spans() {
        Span[] spans = new Span[ends.length];
        for (int i = 0; i < spans.length; i++) {
            spans[i] = new Span(text.substring(start(i), ends[i]), styles[i]);
        }
        return List.of(spans);
    }

    /** Returns the lines, with each tab turned into spaces up to the next eighth column. Empty text is one line. */
    public List<StyledText> lines() {
        if (isOneLineWithoutTabs()) {
            return List.of(this);
        }
        List<StyledText> lines = new ArrayList<>();
        int start = 0;
        for (int end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
            lines.add(subSequence(start, end).withoutTabs());
        }
        lines.add(subSequence(start, text.length()).withoutTabs());
        return List.copyOf(lines);
    }

    /** Returns how many terminal columns the widest line takes. */
    public int width() {
        if (isOneLineWithoutTabs()) {
            return Graphemes.width(text, 0, text.length());
        }
        int widest = 0;
        for (StyledText line : lines()) {
            widest = Math.max(widest, line.width());
        }
        return widest;
    }

    /** Returns what each line has from one column up to another. A character that lies across either is left out. */
    public StyledText slice(int fromColumn, int toColumn) {
        requireAtLeast(0, fromColumn, "A slice's first column");
        requireAtLeast(fromColumn, toColumn, "A slice's end column");
        return eachLine(line -> new Clusters(line).slice(fromColumn, toColumn));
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
        requireAtLeast(1, width, "The width to wrap to");
        return eachLine(line -> Wrapping.wrap(line, width));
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
        Utf8Buffer out = new Utf8Buffer();
        long pen = 0;
        for (int span = 0; span < ends.length; span++) {
            long style = PackedStyle.reduce(PackedStyle.pack(styles[span]), depth);
            for (int at = start(span); at < ends[span]; ) {
                int codePoint = text.codePointAt(at);
                long wanted = codePoint == '\n' ? 0 : style;
                SgrWriter.change(pen, wanted, out);
                pen = wanted;
                out.codePoint(codePoint);
                at += Character.charCount(codePoint);
            }
        }
        SgrWriter.change(pen, 0, out);
        return out.toString();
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
        SpanBuilder part = new SpanBuilder();
        appendTo(part, start, end);
        return part.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StyledText styled
                && styled.text.equals(text)
                && Arrays.equals(styled.ends, ends)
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

    void appendTo(SpanBuilder builder, int start, int end) {
        for (int span = spanAt(start); span < ends.length && start(span) < end; span++) {
            builder.append(text, Math.max(start, start(span)), Math.min(end, ends[span]), styles[span]);
        }
    }

    private boolean isOneLineWithoutTabs() {
        return text.indexOf('\n') < 0 && text.indexOf('\t') < 0;
    }

    private StyledText eachLine(UnaryOperator<StyledText> change) {
        return isOneLineWithoutTabs()
                ? change.apply(this)
                : join("\n", lines().stream().map(change).toList());
    }

    private int start(int span) {
        return span == 0 ? 0 : ends[span - 1];
    }

    private int spanAt(int index) {
        int found = Arrays.binarySearch(ends, index);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private StyledText withoutTabs() {
        if (text.indexOf('\t') < 0) {
            return this;
        }
        SpanBuilder expanded = new SpanBuilder();
        int start = 0;
        for (int tab; (tab = text.indexOf('\t', start)) >= 0; start = tab + 1) {
            appendTo(expanded, start, tab);
            expanded.append(" ".repeat(TAB_STOP - Graphemes.width(text, start, tab) % TAB_STOP), styleAt(tab));
        }
        appendTo(expanded, start, text.length());
        return expanded.build();
    }
}
