package dev.whirled.text.internal;

/** Where Chinese, Japanese and Korean text may be broken without a space. */
final class CjkBreaks {
    /** Closing marks, and the small letters and signs that belong to the character before them. */
    private static final String CLOSING = "、。，．：；！？％）］｝｠〉》」』】〕〗〙〛〞〟｡｣､･・‥…’”〜～\u3000"
            + "ー々〻ゝゞヽヾ゛゜゠ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶｧｨｩｪｫｬｭｮｯｰﾞﾟ"
            + "︐︑︒︓︔︕︖︘︙︶︸︺︼︾﹀﹂﹄﹈﹐﹑﹒﹔﹕﹖﹗﹚﹜﹞";

    /** These stay with a character that they touch, but may start a line after a space, as in {@code .profile}. */
    private static final String TRAILING = ".,:;!?%)]}'\"-/»°℃‰‐–—\u00a0\u202f";

    private static final String OPENING = "（［｛｟〈《「『【〔〖〘〚〝｢‘“＄￡￥︗︵︷︹︻︽︿﹁﹃﹇﹙﹛﹝([{'\"«$£¥€\u00a0\u202f";

    private CjkBreaks() {}

    /** Tells whether a line may end between the clusters that start at two indexes, if neither is a space. */
    static boolean between(String text, int before, int after) {
        int left = text.codePointAt(before);
        int right = text.codePointAt(after);
        return (isCjk(left) || isCjk(right))
                && left > ' '
                && right > ' '
                && OPENING.indexOf(left) < 0
                && TRAILING.indexOf(right) < 0
                && !closes(right);
    }

    /** Tells whether a character must not start a line. */
    static boolean closes(int codePoint) {
        return (codePoint >= 0x31f0 && codePoint <= 0x31ff) || CLOSING.indexOf(codePoint) >= 0;
    }

    /** Full-width digits and Latin letters make words, and so are left out. */
    private static boolean isCjk(int c) {
        if (c >= 0xff01 && c <= 0xff5a) {
            return !Character.isLetterOrDigit(c);
        }
        return (c >= 0x1100 && c <= 0x11ff)
                || (c >= 0x2e80 && c <= 0xa4cf)
                || (c >= 0xac00 && c <= 0xd7ff)
                || (c >= 0xf900 && c <= 0xfaff)
                || (c >= 0xfe30 && c <= 0xfe6f)
                || (c >= 0xff5b && c <= 0xffdc)
                || (c >= 0x20000 && c <= 0x3ffff);
    }
}
