package dev.whirled.font;

/** The rules by which the touching edges of two glyphs become one character. */
final class Smushing {
    /** The result for two characters that cannot share a column. */
    static final int APART = 0;

    private static final int EQUAL = 1;
    private static final int UNDERSCORE = 2;
    private static final int HIERARCHY = 4;
    private static final int OPPOSITE_PAIR = 8;
    private static final int BIG_X = 16;
    private static final int HARDBLANK = 32;
    private static final int RULES = 63;
    private static final int KERNS = 64;
    private static final int SMUSHES = 128;

    /** Classes of two, each of which gives way to the later ones. */
    private static final String RANKS = "||/\\[]{}()<>";

    private Smushing() {}

    /** Converts the layout of a header that has no full layout. figlet leaves out the hardblank rule here. */
    static int fromOldLayout(int old) {
        return old < 0 ? 0 : old == 0 ? KERNS : (old & RULES & ~HARDBLANK) | SMUSHES;
    }

    /** Tells whether glyphs move together at all. */
    static boolean fits(FigFont font) {
        return (font.layout() & (KERNS | SMUSHES)) != 0;
    }

    /** Returns the character that stands for two, neither of them a space, or {@link #APART}. */
    static int smush(FigFont font, int left, int right) {
        int layout = font.layout();
        int hardblank = font.hardblank();
        if ((layout & SMUSHES) == 0) {
            return APART;
        } else if ((layout & RULES) == 0) {
            return left == hardblank ? right : right == hardblank || font.rightToLeft() ? left : right;
        } else if (left == hardblank || right == hardblank) {
            return left == right && (layout & HARDBLANK) != 0 ? left : APART;
        } else if (left == right) {
            return (layout & EQUAL) != 0 ? left : APART;
        }
        int leftRank = rank(left);
        int rightRank = rank(right);
        if (leftRank < 0 || rightRank < 0) {
            boolean overUnderscore = (left == '_' && rightRank >= 0) || (right == '_' && leftRank >= 0);
            return overUnderscore && (layout & UNDERSCORE) != 0 ? (left == '_' ? right : left) : APART;
        } else if (leftRank != rightRank) {
            return (layout & HIERARCHY) == 0 ? APART : leftRank > rightRank ? left : right;
        }
        return switch (left) {
            case '/' -> (layout & BIG_X) != 0 ? '|' : APART;
            case '\\' -> (layout & BIG_X) != 0 ? 'Y' : APART;
            case '>' -> (layout & BIG_X) != 0 ? 'X' : APART;
            case '<' -> APART;
            default -> (layout & OPPOSITE_PAIR) != 0 ? '|' : APART;
        };
    }

    private static int rank(int codePoint) {
        return RANKS.indexOf(codePoint) >> 1;
    }
}
