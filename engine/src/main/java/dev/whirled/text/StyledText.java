package dev.whirled.text;

import dev.whirled.text.internal.Graphemes;
import dev.whirled.text.internal.PackedStyle;
import dev.whirled.text.internal.SgrWriter;
import dev.whirled.text.internal.Utf8Buffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
        if (text.indexOf('\n') < 0 && text.indexOf('\t') < 0) {
            return Graphemes.width(text, 0, text.length());
        }
        int widest = 0;
        for (StyledText line : lines()) {
            widest = Math.max(widest, line.width());
        }
        return widest;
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

    Style styleAt(int index) {
        return styles[spanAt(index)];
    }

    void appendTo(SpanBuilder builder, int start, int end) {
        for (int span = spanAt(start); span < ends.length && start(span) < end; span++) {
            builder.append(text, Math.max(start, start(span)), Math.min(end, ends[span]), styles[span]);
        }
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
