package dev.whirled.cli.internal.picture;

import static dev.whirled.export.internal.Typesetting.CELL_WIDTH;

import dev.whirled.player.internal.Size;
import dev.whirled.text.Output;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that sets the size of a PNG or a GIF, and what the user is told about such a picture. */
public final class PixelOptions {
    static final String NEEDS = "PNG and GIF need the java.desktop module, org.apache.pdfbox:fontbox and"
            + " net.sf.jasperreports:jasperreports-fonts. Use whirled-cli.jar or the Maven goals, which bring both libraries";

    private static final int WIDEST_CELL = 32;
    private static final long MOST_PIXELS = 40_000_000;
    private static final int LONGEST_SIDE = 0xffff;
    /** A GIF of more cells than 240x60 is not for reading, and would be several megabytes a second. */
    private static final int MOST_CELLS_AT_FULL_SIZE = 240 * 60;

    private static final int SMALL_CELL = 2;
    private static final int MOST_NAMED = 10;

    @Option(
            names = "--cell-width",
            paramLabel = "PIXELS",
            description = "For PNG and GIF, the width of a character, 1 to 32; by default 8. Its height is twice that.")
    @Nullable
    Integer cellWidth;

    private @Nullable ScreenPixels painter;
    private boolean shrunk;

    public boolean isGiven() {
        return cellWidth != null;
    }

    public ScreenPixels forGif(Size size) {
        shrunk = cellWidth == null && size.width() * size.height() > MOST_CELLS_AT_FULL_SIZE;
        return painter(size, shrunk ? SMALL_CELL : CELL_WIDTH);
    }

    ScreenPixels forPng(Size size) {
        return painter(size, CELL_WIDTH);
    }

    /** Says on standard error what the picture does not show as a terminal would. */
    public void warn() {
        if (shrunk) {
            Output.stderr()
                    .println(
                            "To keep so large a screen small as a GIF, a character has " + SMALL_CELL + "x"
                                    + 2 * SMALL_CELL
                                    + " pixels. For text that can be read, add --cell-width 8 (with Maven, -Dwhirled.cellWidth=8).");
        }
        Set<String> missing = painter == null ? Set.of() : painter.missing();
        if (!missing.isEmpty()) {
            Output.stderr()
                    .println("The font lacks "
                            + missing.stream()
                                    .limit(MOST_NAMED)
                                    .map(PixelOptions::name)
                                    .collect(Collectors.joining(", "))
                            + (missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "")
                            + ". Each is drawn as an empty box. SVG and HTML use the reader's fonts.");
        }
    }

    private ScreenPixels painter(Size size, int usual) {
        int width = cellWidth == null ? usual : cellWidth;
        if (width < 1 || width > WIDEST_CELL) {
            throw new IllegalArgumentException("--cell-width must be 1 to " + WIDEST_CELL + ", was " + width);
        }
        long across = (long) size.width() * width;
        long down = 2L * size.height() * width;
        if (across * down > MOST_PIXELS || Math.max(across, down) > LONGEST_SIDE) {
            throw new IllegalArgumentException("A picture of " + across + "x" + down
                    + " pixels is too large: give a smaller --cell-width or --size");
        }
        try {
            painter = new ScreenPixels(size, width);
            return painter;
        } catch (NoClassDefFoundError e) {
            throw new IllegalArgumentException(NEEDS, e);
        }
    }

    private static String name(String character) {
        return character
                + character
                        .codePoints()
                        .mapToObj(point -> String.format("U+%04X", point))
                        .collect(Collectors.joining(" ", " (", ")"));
    }
}
