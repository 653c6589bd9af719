package dev.whirled.platform.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells how an editor or a shell has saved one of our files. */
public final class Encodings {
    private Encodings() {}

    /** Our files start with ASCII, so UTF-16 shows in the first two bytes, with or without a byte-order mark. */
    public static Charset of(byte[] start) {
        int first = start.length < 2 ? 1 : start[0] & 0xff;
        int second = start.length < 2 ? 1 : start[1] & 0xff;
        if (first == 0 || (first == 0xfe && second == 0xff)) {
            return StandardCharsets.UTF_16BE;
        }
        return second == 0 || (first == 0xff && second == 0xfe) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
