package dev.whirled.text.internal.style;

import dev.whirled.text.internal.Utf8Buffer;
import org.jspecify.annotations.Nullable;

/** Writes the escape that takes a terminal from one packed style to another. */
public final class SgrWriter {
    private static final int[] ATTRIBUTE_CODES = {1, 2, 3, 4, 5, 7, 8, 9};

    private SgrWriter() {}

    /** Changes the underline's colour and the link too. */
    public static void change(
            long from, @Nullable Extras fromExtras, long to, @Nullable Extras toExtras, Utf8Buffer out) {
        change(from, to, out);
        int before = from != to && resets(from, to) ? 0 : Extras.underlineColor(fromExtras);
        int color = Extras.underlineColor(toExtras);
        // With colons, a terminal that lacks the sequence does not take its numbers for attributes.
        if (color != before && color >= PackedStyle.RGB) {
            out.csi().ascii("58:2::").number((color >> 16) & 0xff).ascii(':').number((color >> 8) & 0xff);
            out.ascii(':').number(color & 0xff).ascii('m');
        } else if (color != before) {
            (color == 0 ? out.csi().ascii("59") : out.csi().ascii("58:5:").number(color & 0xff)).ascii('m');
        }
        if (!Extras.link(fromExtras).equals(Extras.link(toExtras))) {
            out.ascii("\033]8;;").text(Extras.link(toExtras)).ascii("\033\\");
        }
    }

    public static void change(long from, long to, Utf8Buffer out) {
        if (from == to) {
            return;
        }
        out.csi();
        long current = from;
        if (resets(from, to)) {
            out.ascii('0').ascii(';');
            current = 0;
        }
        long changed = current ^ to;
        if ((changed & PackedStyle.ATTRIBUTES) != 0) {
            attributes(changed, to, out);
        }
        if ((changed & PackedStyle.FOREGROUND) != 0) {
            color(PackedStyle.foreground(to), 30, out);
        }
        if ((changed & PackedStyle.BACKGROUND) != 0) {
            color(PackedStyle.background(to), 40, out);
        }
        out.replaceLast('m');
    }

    private static boolean resets(long from, long to) {
        return to == 0 || (from & ~to & PackedStyle.ATTRIBUTES) != 0;
    }

    private static void attributes(long changed, long to, Utf8Buffer out) {
        for (int code : ATTRIBUTE_CODES) {
            if (code == 4 && (changed & PackedStyle.UNDERLINE_KIND) != 0) {
                out.ascii("4:").number(PackedStyle.underline(to)).ascii(';');
            } else if ((changed & SgrReader.attribute(code)) != 0) {
                out.number(code).ascii(';');
            }
        }
        if ((changed & PackedStyle.OVERLINE) != 0) {
            out.ascii("53;");
        }
    }

    private static Utf8Buffer extended(int base, char kind, Utf8Buffer out) {
        byte[] bytes = out.withRoomFor(5);
        int at = out.size();
        bytes[at] = (byte) ('0' + base / 10);
        bytes[at + 1] = '8';
        bytes[at + 2] = ';';
        bytes[at + 3] = (byte) kind;
        bytes[at + 4] = ';';
        out.setSize(at + 5);
        return out;
    }

    private static void color(int code, int base, Utf8Buffer out) {
        int low = code & 0xff;
        if (code == 0) {
            out.number(base + 9);
        } else if (code < PackedStyle.INDEXED + 16) {
            out.number(low < 8 ? base + low : base + 60 + low - 8);
        } else if (code < PackedStyle.RGB) {
            extended(base, '5', out).number(low);
        } else {
            extended(base, '2', out).number((code >> 16) & 0xff);
            out.ascii(';').number((code >> 8) & 0xff).ascii(';').number(low);
        }
        out.ascii(';');
    }
}
