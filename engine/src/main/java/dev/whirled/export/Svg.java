package dev.whirled.export;

import dev.whirled.export.internal.SvgRows;
import dev.whirled.screen.Screen;

/**
 * Draws a screen as an SVG picture.
 *
 * <pre>{@code
 * Screen screen = Template.of(box("Hello, peas").border()).render(32, 6);
 * Files.writeString(Path.of("hello.svg"), Svg.of(screen));
 * }</pre>
 */
public final class Svg {
    private Svg() {}

    /**
     * Returns an {@code svg} element that is a whole file and can also stand in a page: it has no id, script or style
     * sheet. Every cell is 8 by 16 units, and the picture has no margin. Box and block characters are shapes, so lines
     * join in any font. A block cursor is an outline. Only links to http, https and mailto can be followed.
     */
    public static String of(Screen screen) {
        return SvgRows.open(screen.width(), screen.height()) + SvgRows.draw(screen, 0, screen.height()) + "</svg>";
    }
}
