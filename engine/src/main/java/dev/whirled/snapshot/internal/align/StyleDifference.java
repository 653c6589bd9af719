package dev.whirled.snapshot.internal.align;

import dev.whirled.screen.internal.Row;
import dev.whirled.snapshot.internal.format.Quoting;
import dev.whirled.text.Attribute;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.internal.style.PackedStyle;
import dev.whirled.text.internal.style.StyleWords;
import java.util.Locale;
import java.util.StringJoiner;

/** The parts in which two styles differ, in words. Bold green to bold red is the same swap as green to red. */
public record StyleDifference(String before, String after) {
    public static StyleDifference of(Style before, Style after) {
        return new StyleDifference(differing(before, after), differing(after, before));
    }

    /** Returns a cell's whole style. */
    public static Style styleAt(Row row, int x) {
        return PackedStyle.unpack(row.style(x), row.extras(x));
    }

    /** Returns what a blank keeps of a style. */
    public static Style onBlank(Style style) {
        return PackedStyle.unpack(PackedStyle.onBlank(PackedStyle.pack(style)), PackedStyle.extras(style));
    }

    /** Returns such as {@code green became red}. */
    public String asChange() {
        return before.isEmpty()
                ? after + " was added"
                : after.isEmpty() ? before + " was removed" : before + " became " + after;
    }

    /** Returns such as {@code expected green, was red}. */
    public String asFailure() {
        return before.isEmpty() || after.isEmpty() ? asChange() : "expected " + before + ", was " + after;
    }

    /** Names what one style has, and the other has not. */
    private static String differing(Style style, Style other) {
        StringJoiner words = new StringJoiner(" ");
        if (isOwn(style.color(), other.color())) {
            words.add(style.color().toString());
        }
        if (isOwn(style.background(), other.background())) {
            words.add("on_" + style.background());
        }
        for (Attribute attribute : Attribute.values()) {
            if (attribute == Attribute.UNDERLINE) {
                if (style.has(attribute) && style.underlineKind() != other.underlineKind()) {
                    words.add(StyleWords.of(style.underlineKind()));
                }
            } else if (style.has(attribute) && !other.has(attribute)) {
                words.add(attribute.name().toLowerCase(Locale.ROOT));
            }
        }
        if (style.hasOverline() && !other.hasOverline()) {
            words.add("overline");
        }
        if (isOwn(style.underlineColor(), other.underlineColor())) {
            words.add("underline_" + style.underlineColor());
        }
        if (!style.link().equals(other.link())) {
            style.link().ifPresent(target -> words.add("link " + Quoting.quote(target)));
        }
        return words.toString();
    }

    private static boolean isOwn(Color color, Color other) {
        return !color.equals(other) && !color.equals(Color.DEFAULT);
    }
}
