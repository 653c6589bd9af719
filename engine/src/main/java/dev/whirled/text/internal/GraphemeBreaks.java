package dev.whirled.text.internal;

import static dev.whirled.text.internal.UnicodeTable.BREAK_CLASS;
import static dev.whirled.text.internal.UnicodeTable.CONJUNCT_CONSONANT;
import static dev.whirled.text.internal.UnicodeTable.CONJUNCT_EXTEND;
import static dev.whirled.text.internal.UnicodeTable.CONJUNCT_LINKER;
import static dev.whirled.text.internal.UnicodeTable.CONTROL;
import static dev.whirled.text.internal.UnicodeTable.EXTEND;
import static dev.whirled.text.internal.UnicodeTable.HANGUL_L;
import static dev.whirled.text.internal.UnicodeTable.HANGUL_SYLLABLE;
import static dev.whirled.text.internal.UnicodeTable.HANGUL_T;
import static dev.whirled.text.internal.UnicodeTable.HANGUL_V;
import static dev.whirled.text.internal.UnicodeTable.PICTOGRAPH;
import static dev.whirled.text.internal.UnicodeTable.PREPEND;
import static dev.whirled.text.internal.UnicodeTable.REGIONAL;
import static dev.whirled.text.internal.UnicodeTable.SPACING_MARK;
import static dev.whirled.text.internal.UnicodeTable.ZWJ;

/** Finds extended grapheme clusters (UAX #29) in text without CR: the places where a line may be cut. */
public final class GraphemeBreaks {
    private GraphemeBreaks() {}

    /** Returns the index after the cluster that starts at {@code start}. */
    public static int end(CharSequence text, int start) {
        if (Graphemes.isSimple(text.charAt(start))
                && (start + 1 == text.length() || Graphemes.isSimple(text.charAt(start + 1)))) {
            return start + 1;
        }
        int before = -1;
        boolean afterPictograph = false;
        boolean afterConsonant = false;
        boolean linked = false;
        int regionals = 0;
        int end = start;
        while (end < text.length()) {
            int codePoint = Character.codePointAt(text, end);
            int properties = UnicodeTable.of(codePoint);
            int kind = properties & BREAK_CLASS;
            boolean consonant = (properties & CONJUNCT_CONSONANT) != 0;
            boolean pictograph = (properties & PICTOGRAPH) != 0;
            boolean joined = before < 0
                    || alwaysJoin(before, codePoint)
                    || (consonant && linked)
                    || (pictograph && afterPictograph && kindOf(before) == ZWJ)
                    || (kind == REGIONAL && regionals == 1);
            if (!joined) {
                break;
            }
            afterPictograph =
                    pictograph || (afterPictograph && (kind == EXTEND || kind == ZWJ) && kindOf(before) != ZWJ);
            afterConsonant = consonant || (afterConsonant && (properties & (CONJUNCT_LINKER | CONJUNCT_EXTEND)) != 0);
            linked = afterConsonant && !consonant && (linked || (properties & CONJUNCT_LINKER) != 0);
            regionals = kind == REGIONAL ? regionals + 1 : 0;
            before = codePoint;
            end += Character.charCount(codePoint);
        }
        return end;
    }

    /** The rules that look at two code points only, GB4 to GB9b. */
    private static boolean alwaysJoin(int first, int second) {
        int before = kindOf(first);
        int after = kindOf(second);
        if (before == CONTROL || after == CONTROL) {
            return false;
        }
        boolean endsInVowel = before == HANGUL_V || (before == HANGUL_SYLLABLE && (first - 0xac00) % 28 == 0);
        return before == PREPEND
                || switch (after) {
                    case EXTEND, ZWJ, SPACING_MARK -> true;
                    case HANGUL_L, HANGUL_SYLLABLE -> before == HANGUL_L;
                    case HANGUL_V -> before == HANGUL_L || endsInVowel;
                    case HANGUL_T -> before == HANGUL_V || before == HANGUL_T || before == HANGUL_SYLLABLE;
                    default -> false;
                };
    }

    private static int kindOf(int codePoint) {
        return UnicodeTable.of(codePoint) & BREAK_CLASS;
    }
}
