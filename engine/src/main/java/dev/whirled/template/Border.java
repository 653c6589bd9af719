package dev.whirled.template;

import dev.whirled.text.Color;
import dev.whirled.text.StyledText;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A container's border settings. */
final class Border {
    static final Border NONE = new Border();

    boolean top;
    boolean right;
    boolean bottom;
    boolean left;
    boolean betweenRows;
    boolean betweenColumns;

    @Nullable
    BorderStyle style;

    @Nullable
    Color color;

    @Nullable
    Color background;

    // Replaced, never changed, so that copies can share them.
    private Map<Corner, StyledText> corners = Map.of();
    private Map<TitleSlot, StyledText> titles = Map.of();

    boolean hasLines() {
        return top || right || bottom || left || betweenRows || betweenColumns;
    }

    boolean isDecorated() {
        return !corners.isEmpty() || !titles.isEmpty();
    }

    void setCorner(Corner corner, StyledText glyph) {
        corners = with(corners, corner, glyph);
    }

    void setTitle(TitleSlot slot, StyledText title) {
        titles = with(titles, slot, title);
    }

    /** Returns the glyph that replaces a corner, or null where the style's own is drawn. */
    @Nullable
    StyledText corner(Corner corner) {
        return corners.get(corner);
    }

    StyledText title(TitleSlot slot) {
        return titles.getOrDefault(slot, StyledText.of());
    }

    Border copy() {
        Border copy = new Border();
        copy.top = top;
        copy.right = right;
        copy.bottom = bottom;
        copy.left = left;
        copy.betweenRows = betweenRows;
        copy.betweenColumns = betweenColumns;
        copy.style = style;
        copy.color = color;
        copy.background = background;
        copy.corners = corners;
        copy.titles = titles;
        return copy;
    }

    void describe(Settings settings, boolean grid) {
        String sides =
                (top ? " TOP" : "") + (right ? " RIGHT" : "") + (bottom ? " BOTTOM" : "") + (left ? " LEFT" : "");
        settings.flag(top && right && bottom && left ? "border" : "border" + sides, !sides.isEmpty());
        settings.flag("innerBorder HORIZONTAL", grid && betweenRows);
        settings.flag("innerBorder VERTICAL", grid && betweenColumns);
        settings.add("borderStyle", style, null);
        settings.add("borderColor", color, null);
        settings.add("borderBackground", background, null);
        corners.forEach((corner, glyph) -> settings.quote("corner " + corner, glyph));
        titles.forEach((slot, title) -> settings.quote("title " + slot, title));
    }

    private static <K extends Enum<K>> Map<K, StyledText> with(Map<K, StyledText> map, K key, StyledText value) {
        Map<K, StyledText> changed = new EnumMap<>(key.getDeclaringClass());
        changed.putAll(map);
        changed.put(key, value);
        return changed;
    }
}
