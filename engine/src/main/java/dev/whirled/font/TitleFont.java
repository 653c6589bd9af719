package dev.whirled.font;

import dev.whirled.text.StyledText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A FIGfont, which draws text in large letters as {@code figlet} does. Fonts are immutable.
 *
 * <pre>{@code
 * TitleFont.named("slant").render("Peas").forEach(System.out::println);
 * }</pre>
 */
public final class TitleFont {
    private static final Map<String, TitleFont> BY_FILE = new ConcurrentHashMap<>();

    private final String name;
    private final FigFont font;

    private TitleFont(String name, FigFont font) {
        this.name = name;
        this.font = font;
    }

    /**
     * Returns a bundled font. Case, spaces and punctuation do not count, and {@code default} is ANSI Shadow.
     *
     * @throws IllegalArgumentException if there is no such font
     */
    public static TitleFont named(String name) {
        return BY_FILE.computeIfAbsent(
                BundledFonts.fileOf(name), file -> new TitleFont(BundledFonts.nameOf(file), BundledFonts.read(file)));
    }

    /**
     * Reads a FIGlet ({@code .flf}) or TOIlet ({@code .tlf}) font file, zipped or not.
     *
     * @throws IllegalArgumentException if the file is not such a font
     * @throws UncheckedIOException if it cannot be read
     */
    public static TitleFont load(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new TitleFont(
                    BundledFonts.nameOf(String.valueOf(file.getFileName())), FigFontReader.read(file.toString(), in));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the font file " + file + ": " + e, e);
        }
    }

    /** Returns the names of the bundled fonts, in alphabetical order. */
    public static List<String> names() {
        return BundledFonts.names();
    }

    /** Returns the font's name, which is that of its file. */
    public String name() {
        return name;
    }

    /**
     * Returns the rows that draw a text, blank ones included. Nothing is wrapped, and each line of the text goes below
     * the one before. Styles are left out, and so is a character that the font has neither a glyph nor a stand-in for.
     */
    public List<String> render(CharSequence text) {
        List<String> rows = new ArrayList<>();
        for (String line : StyledText.of(text).toString().replace('\t', ' ').split("\n", -1)) {
            FigLine drawn = new FigLine(font);
            line.codePoints().forEach(drawn::add);
            rows.addAll(drawn.rows());
        }
        return List.copyOf(rows);
    }

    /** Returns the font's name. */
    @Override
    public String toString() {
        return name;
    }
}
