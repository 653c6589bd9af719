package dev.whirled.junit.internal.process;

import dev.whirled.snapshot.internal.format.ExactText;
import dev.whirled.snapshot.internal.format.Section;
import java.util.Arrays;

/** How a command ended, and what it printed. */
public final class Streams {
    private static final int EXCERPT_BYTES = 4_000;

    private final int exitCode;
    private final byte[] out;
    private final byte[] err;

    Streams(int exitCode, byte[] out, byte[] err) {
        this.exitCode = exitCode;
        this.out = out;
        this.err = err;
    }

    /** Decodes without loss. Only on Windows is CRLF a plain line end. */
    public static String text(byte[] bytes) {
        String text = ExactText.decode(bytes);
        return Launch.WINDOWS ? text.replace("\r\n", "\n") : text;
    }

    public int exitCode() {
        return exitCode;
    }

    public byte[] out() {
        return out;
    }

    public byte[] err() {
        return err;
    }

    /** Returns the end of each stream, for a message. */
    public String excerpt() {
        return out.length + err.length == 0
                ? "It has printed nothing.\n"
                : excerpt("stdout", out) + excerpt("stderr", err);
    }

    /** Returns the end of some output as a golden file spells it, so that none of it acts on a terminal. */
    public static String excerpt(String name, byte[] bytes) {
        int from = Math.max(0, bytes.length - EXCERPT_BYTES);
        Section end = Section.stream(name, text(Arrays.copyOfRange(bytes, from, bytes.length)));
        return bytes.length == 0 ? "" : name + (from > 0 ? ", its end\n" : "\n") + end.body();
    }
}
