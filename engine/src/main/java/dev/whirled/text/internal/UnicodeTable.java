package dev.whirled.text.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/**
 * The width and grapheme-break properties of each code point. They come from our own table, not from the JDK, whose
 * Unicode version changes with its release while stored screens must not.
 */
final class UnicodeTable {
    static final int OTHER = 0;
    static final int CONTROL = 1;
    static final int EXTEND = 2;
    static final int ZWJ = 3;
    static final int REGIONAL = 4;
    static final int PREPEND = 5;
    static final int SPACING_MARK = 6;
    static final int HANGUL_L = 7;
    static final int HANGUL_V = 8;
    static final int HANGUL_T = 9;
    static final int HANGUL_SYLLABLE = 10;
    static final int BREAK_CLASS = 0xf;

    static final int ZERO_WIDTH = 0x10;
    static final int WIDE = 0x20;
    static final int PICTOGRAPH = 0x40;
    static final int EMOJI = 0x80;
    static final int CONJUNCT_CONSONANT = 0x100;
    static final int CONJUNCT_LINKER = 0x200;
    static final int CONJUNCT_EXTEND = 0x400;

    private static final int[] STARTS;
    private static final int[] PROPERTIES;
    private static final int PAGE_BITS = 8;
    /** Added to each entry of a page, so that 0 means not looked up yet. Threads that race only repeat a search. */
    private static final int KNOWN = 0x8000;

    private static final char[][] PAGES = new char[(Character.MAX_CODE_POINT + 1) >> PAGE_BITS][];

    static {
        String[] lines = read().split("\n", -1);
        STARTS = new int[lines.length - 2];
        PROPERTIES = new int[STARTS.length];
        for (int i = 0; i < STARTS.length; i++) {
            String line = lines[i + 1];
            int space = line.indexOf(' ');
            STARTS[i] = Integer.parseInt(line, 0, space, 16);
            PROPERTIES[i] = Integer.parseInt(line, space + 1, line.length(), 16);
        }
    }

    private UnicodeTable() {}

    static int of(int codePoint) {
        char[] page = PAGES[codePoint >> PAGE_BITS];
        int entry = page == null ? 0 : page[codePoint & 0xff];
        return entry == 0 ? search(codePoint) : entry - KNOWN;
    }

    private static int search(int codePoint) {
        int found = Arrays.binarySearch(STARTS, codePoint);
        int properties = PROPERTIES[found >= 0 ? found : -found - 2];
        char[] page = PAGES[codePoint >> PAGE_BITS];
        if (page == null) {
            page = new char[1 << PAGE_BITS];
            PAGES[codePoint >> PAGE_BITS] = page;
        }
        page[codePoint & 0xff] = (char) (KNOWN + properties);
        return properties;
    }

    private static String read() {
        try (InputStream in = UnicodeTable.class.getResourceAsStream("unicode.txt")) {
            return new String(Objects.requireNonNull(in, "unicode.txt").readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
