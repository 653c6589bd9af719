package dev.whirled.text.internal;

/** Writes the escape that takes a terminal from one packed style to another. */
public final class SgrWriter {
    private static final int[] ATTRIBUTE_CODES = {1, 2, 3, 4, 5, 7, 8, 9};

    private SgrWriter() {}

    public static void change(long from, long to, Utf8Buffer out) {
        if (from == to) {
            return;
        }
        out.csi();
        long current = from;
        if (to == 0 || (from & ~to & PackedStyle.ATTRIBUTES) != 0) {
            out.ascii('0').ascii(';');
            current = 0;
        }
        long changed = current ^ to;
        if ((changed & PackedStyle.ATTRIBUTES) != 0) {
            for (int code : ATTRIBUTE_CODES) {
                if ((changed & SgrReader.attribute(code)) != 0) {
                    out.number(code).ascii(';');
                }
            }
        }
        if ((changed & PackedStyle.FOREGROUND) != 0) {
            color(PackedStyle.foreground(to), 30, out);
        }
        if ((changed & PackedStyle.BACKGROUND) != 0) {
            color(PackedStyle.background(to), 40, out);
        }
        out.replaceLast('m');
    }

    private static void color(int code, int base, Utf8Buffer out) {
        int low = code & 0xff;
        if (code == 0) {
            out.number(base + 9);
        } else if (code < PackedStyle.INDEXED + 16) {
            out.number(low < 8 ? base + low : base + 60 + low - 8);
        } else if (code < PackedStyle.RGB) {
            out.ascii(base == 30 ? "38;5;" : "48;5;").number(low);
        } else {
            out.ascii(base == 30 ? "38;2;" : "48;2;").number((code >> 16) & 0xff);
            out.ascii(';').number((code >> 8) & 0xff).ascii(';').number(low);
        }
        out.ascii(';');
    }
}
