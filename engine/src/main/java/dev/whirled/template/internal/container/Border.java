package dev.whirled.template.internal.container;

import dev.whirled.template.BorderStyle;
import dev.whirled.template.Corner;
import dev.whirled.template.Junction;
import dev.whirled.template.Side;
import dev.whirled.template.TitleSlot;
import dev.whirled.template.internal.Settings;
import dev.whirled.text.Color;
import dev.whirled.text.StyledText;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A container's border settings. */
public final class Border {
    public static final Border NONE = new Border();

    public boolean top;
    public boolean right;
    public boolean bottom;
    public boolean left;
    public boolean betweenRows;
    public boolean betweenColumns;

    @Nullable
    public BorderStyle style;

    @Nullable
    public Color color;

    @Nullable
    public Color background;

    // Replaced, never changed, so that copies can share them.
    private Map<Corner, StyledText> corners = Map.of();
    private Map<Junction, StyledText> junctions = Map.of();
    private Map<TitleSlot, StyledText> titles = Map.of();

    public boolean hasLines() {
        return top || right || bottom || left || betweenRows || betweenColumns;
    }

    public boolean isDecorated() {
        return !corners.isEmpty() || !titles.isEmpty();
    }

    /** Returns the columns that the outer border takes. */
    public int columns() {
        return (left ? 1 : 0) + (right ? 1 : 0);
    }

    public int rows() {
        return (top ? 1 : 0) + (bottom ? 1 : 0);
    }

    /** Returns the width that the corners and titles need. */
    public int leastWidth() {
        return BorderPainter.leastWidth(this);
    }

    public void setSides(List<Side> sides) {
        top = sides.contains(Side.TOP);
        right = sides.contains(Side.RIGHT);
        bottom = sides.contains(Side.BOTTOM);
        left = sides.contains(Side.LEFT);
    }

    public void setCorner(Corner corner, StyledText glyph) {
        corners = with(corners, corner, glyph);
    }

    public void setJunction(Junction junction, StyledText glyph) {
        junctions = with(junctions, junction, glyph);
    }

    public void setTitle(TitleSlot slot, StyledText title) {
        titles = with(titles, slot, title);
    }

    /** Returns the glyph that replaces a corner, or null where the style's own is drawn. */
    @Nullable
    public StyledText corner(Corner corner) {
        return corners.get(corner);
    }

    /** Returns the glyph that replaces a junction, or null where the style's own is drawn. */
    public @Nullable StyledText junction(Junction junction) {
        return junctions.get(junction);
    }

    public StyledText title(TitleSlot slot) {
        return titles.getOrDefault(slot, StyledText.of());
    }

    public Border copy() {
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
        copy.junctions = junctions;
        copy.titles = titles;
        return copy;
    }

    public void describe(Settings settings, boolean grid) {
        String sides =
                (top ? " TOP" : "") + (right ? " RIGHT" : "") + (bottom ? " BOTTOM" : "") + (left ? " LEFT" : "");
        settings.flag(top && right && bottom && left ? "border" : "border" + sides, !sides.isEmpty());
        settings.flag("innerBorder HORIZONTAL", grid && betweenRows);
        settings.flag("innerBorder VERTICAL", grid && betweenColumns);
        settings.add("borderStyle", style, null);
        settings.add("borderColor", color, null);
        settings.add("borderBackground", background, null);
        corners.forEach((corner, glyph) -> settings.quote("corner " + corner, glyph));
        junctions.forEach((junction, glyph) -> settings.quote("junction " + junction, glyph));
        titles.forEach((slot, title) -> settings.quote("title " + slot, title));
    }

    private static <K extends Enum<K>> Map<K, StyledText> with(Map<K, StyledText> map, K key, StyledText value) {
        Map<K, StyledText> changed = new EnumMap<>(key.getDeclaringClass());
        changed.putAll(map);
        changed.put(key, value);
        return changed;
    }
}
