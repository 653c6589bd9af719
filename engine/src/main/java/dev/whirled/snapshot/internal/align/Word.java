package dev.whirled.snapshot.internal.align;

import dev.whirled.screen.internal.Row;
import java.util.ArrayList;
import java.util.List;

/**
 * The least text that counts as replaced: a word, a number, or one other character. Between words lies filler, which
 * stretches to make room: blanks, rules and leaders. A screen does not say which characters are those, so the usual ones are
 * listed. Any other counts as text, which can only split a group.
 *
 * @param to the column after it
 * @param border whether it is part of a box
 */
public record Word(int from, int to, String text, boolean border) {
    /** The most blanks between two words of one sentence. */
    public static final int SPACE = 1;

    private static final String RULES = "─━═╌╍┄┅┈┉";
    private static final String LEADERS = "-=_.·";
    private static final int SHORTEST_LEADER = 3;

    static List<Word> in(Row row) {
        List<Word> words = new ArrayList<>();
        for (int from = 0, to; from < row.length(); from = to) {
            int glyph = row.glyph(from);
            to = from + 1;
            while (mayFill(glyph) && to < row.length() && row.glyph(to) == glyph) {
                to++;
            }
            if (!mayFill(glyph) || (LEADERS.indexOf(glyph) >= 0 && to - from < SHORTEST_LEADER)) {
                to = endOfWord(row, from);
                words.add(new Word(
                        from,
                        to,
                        row.appendText(from, to, new StringBuilder()).toString(),
                        glyph == '|' || (glyph >= 0x2500 && glyph < 0x2580)));
            }
        }
        return words;
    }

    static boolean mayFill(int glyph) {
        return glyph == Row.BLANK || (glyph < Row.WIDE && (RULES.indexOf(glyph) >= 0 || LEADERS.indexOf(glyph) >= 0));
    }

    /** Tells whether another word follows this one within a sentence. */
    boolean runsOnTo(Word next) {
        return next.from - to <= SPACE && !border && !next.border;
    }

    private static int endOfWord(Row row, int from) {
        int to = from + Math.max(1, row.width(from));
        while (isLetter(row, from) && (isLetter(row, to) || joinsDigits(row, to))) {
            to++;
        }
        return to;
    }

    /** Wide scripts put no blank between words, so each of their characters is one. */
    private static boolean isLetter(Row row, int x) {
        return x < row.length() && row.width(x) == 1 && Character.isLetterOrDigit(row.glyph(x) & Row.CODE_POINT);
    }

    private static boolean joinsDigits(Row row, int x) {
        return x + 1 < row.length()
                && (row.glyph(x) == '.' || row.glyph(x) == ',')
                && Character.isDigit(row.glyph(x - 1) & Row.CODE_POINT)
                && Character.isDigit(row.glyph(x + 1) & Row.CODE_POINT);
    }
}
