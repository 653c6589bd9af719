package dev.whirled.font;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** Reads the FIGfont 2 format, and TOIlet's, which differs only in its signature. */
final class FigFontReader {
    private static final int MAX_BYTES = 8 << 20;
    private static final int MAX_HEIGHT = 1000;
    private static final int MAX_WIDTH = 1000;
    private static final int ZIP_HEADER = 30;
    private static final String GERMAN = "ÄÖÜäöüß";
    private static final String NUMBER = "\\s+([-+]?\\d{1,9})";
    private static final Pattern HEADER = Pattern.compile(
            "\uFEFF?[ft]lf2.(.)" + NUMBER.repeat(5) + "(?:" + NUMBER + "(?:" + NUMBER + ")?)?", Pattern.DOTALL);
    private static final Pattern CODE_TAG =
            Pattern.compile("\\s*([-+]?(?:0[xX]\\p{XDigit}{1,15}|0[0-7]{0,15}|\\d{1,15}))");

    private final String source;
    private final Iterator<String> lines;

    private FigFontReader(String source, String text) {
        this.source = source;
        this.lines = text.lines().iterator();
    }

    static FigFont read(String source, InputStream in) throws IOException {
        byte[] bytes = readAll(source, in);
        boolean zipped = bytes.length > ZIP_HEADER && bytes[0] == 'P' && bytes[1] == 'K';
        return new FigFontReader(source, decode(zipped ? unzip(source, bytes) : bytes)).font();
    }

    private FigFont font() {
        Matcher header = HEADER.matcher(lines.hasNext() ? lines.next() : "");
        if (!header.lookingAt()) {
            throw invalid(source, "its first line is not a header such as \"flf2a$ 6 5 16 15 11\"");
        }
        int height = Integer.parseInt(header.group(2));
        if (height < 1 || height > MAX_HEIGHT) {
            throw invalid(source, "its height is " + height + ", not 1 to " + MAX_HEIGHT);
        }
        for (int comments = Integer.parseInt(header.group(6)); comments > 0 && lines.hasNext(); comments--) {
            lines.next();
        }
        if (!lines.hasNext()) {
            throw invalid(source, "it ends before its first character");
        }
        int layout = header.group(8) == null
                ? Smushing.fromOldLayout(Integer.parseInt(header.group(5)))
                : Integer.parseInt(header.group(8));
        boolean rightToLeft = header.group(7) != null && Integer.parseInt(header.group(7)) != 0;
        return new FigFont(height, header.group(1).codePointAt(0), layout, rightToLeft, glyphs(height));
    }

    private Map<Integer, List<String>> glyphs(int height) {
        Map<Integer, List<String>> glyphs = new HashMap<>();
        for (int code = ' '; code <= '~'; code++) {
            glyphs.put(code, glyph(height));
        }
        GERMAN.chars().forEach(code -> glyphs.put(code, glyph(height)));
        for (Matcher tag = CODE_TAG.matcher("");
                lines.hasNext() && tag.reset(lines.next()).lookingAt(); ) {
            long code = Long.decode(tag.group(1));
            List<String> glyph = glyph(height);
            if (code >= 0 && code <= Character.MAX_CODE_POINT) {
                glyphs.put((int) code, glyph);
            }
        }
        return glyphs;
    }

    /** Many fonts in use stop short of the required characters, so what is missing is empty, as in figlet. */
    private List<String> glyph(int height) {
        List<String> rows = new ArrayList<>(height);
        while (rows.size() < height) {
            rows.add(lines.hasNext() ? withoutEndMarks(lines.next().stripTrailing()) : "");
        }
        return rows;
    }

    private String withoutEndMarks(String line) {
        int end = line.length();
        while (end > 0 && line.codePointBefore(end) == line.codePointBefore(line.length())) {
            end = line.offsetByCodePoints(end, -1);
        }
        if (end > MAX_WIDTH) {
            throw invalid(source, "a character is more than " + MAX_WIDTH + " columns wide");
        }
        return line.substring(0, end);
    }

    /** The format was defined for Latin-1, and newer fonts are in UTF-8. */
    private static String decode(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }

    /** Takes the first entry without ZipInputStream, which rejects the sizes in fonts that were zipped from a pipe. */
    private static byte[] unzip(String source, byte[] zip) {
        ByteBuffer header = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        int start = Math.min(zip.length, ZIP_HEADER + header.getChar(26) + header.getChar(28));
        InputStream entry = new ByteArrayInputStream(zip, start, zip.length - start);
        Inflater inflater = new Inflater(true);
        try {
            boolean stored = header.getChar(8) == 0;
            return stored
                    ? entry.readNBytes(Math.max(0, header.getInt(18)))
                    : readAll(source, new InflaterInputStream(entry, inflater));
        } catch (IOException e) {
            throw invalid(source, "it is a damaged zip file (" + e.getMessage() + ")");
        } finally {
            inflater.end();
        }
    }

    private static byte[] readAll(String source, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw invalid(source, "it is larger than " + (MAX_BYTES >> 20) + " MB");
        }
        return bytes;
    }

    private static IllegalArgumentException invalid(String source, String reason) {
        return new IllegalArgumentException(source + " is not a FIGfont: " + reason);
    }
}
