package dev.whirled.snapshot.internal.diff;

import dev.whirled.screen.internal.Row;
import dev.whirled.snapshot.internal.format.Quoting;
import dev.whirled.text.Attribute;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.UnderlineKind;
import dev.whirled.text.internal.PackedStyle;
import dev.whirled.text.internal.StyleWords;
import java.util.Locale;
import java.util.StringJoiner;

/** The parts in which two styles differ, in words. Bold green to bold red is the same swap as green to red. */
record StyleSwap(String before, String after) {
    static StyleSwap of(Style before, Style after) {
        return new StyleSwap(differing(before, after), differing(after, before));
    }

    /** Returns a cell's whole style. */
    static Style styleAt(Row row, int x) {
        return PackedStyle.unpack(row.style(x), row.extras(x));
    }

    /** Returns what a blank keeps of a style. */
    static Style onBlank(Style style) {
        return PackedStyle.unpack(PackedStyle.onBlank(PackedStyle.pack(style)), PackedStyle.extras(style));
    }

    /** Names the parts of one style that the other does not share. */
    private static String differing(Style style, Style other) {
        StringJoiner words = new StringJoiner(" ");
        if (!style.color().equals(other.color())) {
            words.add(
                    style.color().equals(Color.DEFAULT)
                            ? "default colour"
                            : style.color().toString());
        }
        if (!style.background().equals(other.background())) {
            words.add("on_" + style.background());
        }
        for (Attribute attribute : Attribute.values()) {
            if (attribute == Attribute.UNDERLINE && style.underlineKind() != other.underlineKind()) {
                words.add(underline(style.underlineKind()));
            } else if (style.has(attribute) != other.has(attribute)) {
                words.add(
                        (style.has(attribute) ? "" : "not ") + attribute.name().toLowerCase(Locale.ROOT));
            }
        }
        if (style.hasOverline() != other.hasOverline()) {
            words.add(style.hasOverline() ? "overline" : "not overline");
        }
        if (!style.underlineColor().equals(other.underlineColor())) {
            words.add("underline_" + style.underlineColor());
        }
        if (!style.link().equals(other.link())) {
            words.add(
                    style.link().map(target -> "link " + Quoting.quote(target)).orElse("no link"));
        }
        return words.toString();
    }

    private static String underline(UnderlineKind kind) {
        return kind == UnderlineKind.NONE ? "not underline" : StyleWords.of(kind);
    }
}
