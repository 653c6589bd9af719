package dev.whirled.cli.internal.picture;

import static dev.whirled.export.internal.Typesetting.BASELINE;
import static dev.whirled.export.internal.Typesetting.CELL_WIDTH;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** The outlines of characters: from DejaVu Sans Mono, or else from DejaVu Sans. No font of the system is asked. */
final class Fonts {
    private static final String FOLDER = "net/sf/jasperreports/fonts/dejavu/";
    private static final String MONO = "DejaVuSansMono";
    /** The width of a monospaced character, in the units of all DejaVu fonts. */
    private static final double MONO_WIDTH = 1233;

    private static final double FLATNESS = 2;

    private final Map<String, TrueTypeFont> loaded = new HashMap<>();

    /** Draws a letter, so that a missing library shows before any work is done. */
    Fonts() {
        var unused = outline('a', false, false, 1);
    }

    /** Returns a character placed in so many columns, or null if no font has it. */
    @Nullable
    Outline outline(int codePoint, boolean bold, boolean italic, int columns) {
        String look = (bold ? "Bold" : "") + (italic ? "Oblique" : "");
        try {
            for (String name : List.of(look.isEmpty() ? MONO : MONO + "-" + look, MONO, "DejaVuSans")) {
                TrueTypeFont font = font(name);
                int id = font.getUnicodeCmapLookup().getGlyphId(codePoint);
                if (id != 0) {
                    GlyphData glyph = font.getGlyph().getGlyph(id);
                    return glyph == null ? new Outline() : place(glyph.getPath(), font.getAdvanceWidth(id), columns);
                }
            }
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the DejaVu fonts: " + e, e);
        }
    }

    /** Centres it, and shrinks one that is too wide. A mark without a width stands left of its origin. */
    private static Outline place(Path2D path, int advance, int columns) {
        double room = columns * CELL_WIDTH;
        double scale = Math.min(CELL_WIDTH / MONO_WIDTH, room / Math.max(1, advance));
        double left = advance == 0 ? room : (room - advance * scale) / 2;
        Outline outline = new Outline();
        double[] point = new double[6];
        for (PathIterator parts = path.getPathIterator(null, FLATNESS); !parts.isDone(); parts.next()) {
            switch (parts.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> outline.moveTo(left + point[0] * scale, BASELINE - point[1] * scale);
                case PathIterator.SEG_LINETO -> outline.lineTo(left + point[0] * scale, BASELINE - point[1] * scale);
                default -> outline.close();
            }
        }
        return outline;
    }

    private TrueTypeFont font(String name) throws IOException {
        TrueTypeFont font = loaded.get(name);
        if (font == null) {
            try (InputStream file = Fonts.class.getClassLoader().getResourceAsStream(FOLDER + name + ".ttf")) {
                if (file == null) {
                    throw new IllegalArgumentException(PixelOptions.NEEDS);
                }
                font = new TTFParser().parse(new RandomAccessReadBuffer(file.readAllBytes()));
            }
            font.setEnableGsub(false);
            loaded.put(name, font);
        }
        return font;
    }
}
