package dev.whirled.text.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing, reusable array of bytes on their way to a terminal. */
public final class Utf8Buffer {
    private byte[] bytes;
    private int size;

    public Utf8Buffer() {
        this(64);
    }

    public Utf8Buffer(int capacity) {
        bytes = new byte[capacity];
    }

    public int size() {
        return size;
    }

    public byte[] toByteArray() {
        return Arrays.copyOf(bytes, size);
    }

    /** Appends code points if all are {@linkplain Graphemes#isSimple simple}, and tells whether they were. */
    public boolean allSimple(int[] codePoints) {
        reserve(codePoints.length);
        int start = size;
        for (int i = 0; i < codePoints.length; i++) {
            int c = codePoints[i];
            if (c <= '~') {
                bytes[size++] = (byte) c;
            } else if (Graphemes.isSimple(c)) {
                codePoint(c).reserve(codePoints.length - i);
            } else {
                size = start;
                return false;
            }
        }
        return true;
    }

    public Utf8Buffer csi() {
        return ascii(EscapeSequences.ESC).ascii('[');
    }

    public Utf8Buffer ascii(int c) {
        reserve(1);
        bytes[size++] = (byte) c;
        return this;
    }

    public Utf8Buffer ascii(String text) {
        reserve(text.length());
        for (int i = 0; i < text.length(); i++) {
            bytes[size + i] = (byte) text.charAt(i);
        }
        size += text.length();
        return this;
    }

    /** Returns the array, for a caller that fills it from {@link #size} on and then calls {@link #setSize}. */
    public byte[] withRoomFor(int more) {
        reserve(more);
        return bytes;
    }

    public void setSize(int size) {
        this.size = size;
    }

    /** Appends a number that is not negative, in decimal. */
    public Utf8Buffer number(int value) {
        if (value >= 1000) {
            return ascii(Integer.toString(value));
        }
        byte[] target = withRoomFor(3);
        int at = size;
        if (value >= 100) {
            target[at++] = (byte) ('0' + value / 100);
        }
        if (value >= 10) {
            target[at++] = (byte) ('0' + value / 10 % 10);
        }
        target[at] = (byte) ('0' + value % 10);
        size = at + 1;
        return this;
    }

    public Utf8Buffer codePoint(int codePoint) {
        if (codePoint < 0x80) {
            return ascii(codePoint);
        }
        int following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
        reserve(following + 1);
        bytes[size++] = (byte) ((0xff80 >> following) | (codePoint >> (6 * following)));
        while (following-- > 0) {
            bytes[size++] = (byte) (0x80 | ((codePoint >> (6 * following)) & 0x3f));
        }
        return this;
    }

    public Utf8Buffer text(CharSequence text) {
        for (int at = 0, codePoint; at < text.length(); at += Character.charCount(codePoint)) {
            codePoint = Character.codePointAt(text, at);
            codePoint(codePoint);
        }
        return this;
    }

    public void replaceLast(char c) {
        bytes[size - 1] = (byte) c;
    }

    /** Hands the bytes over in one write, if there are any, and starts again. */
    public void drainTo(OutputStream out) throws IOException {
        int length = size;
        size = 0;
        if (length > 0) {
            out.write(bytes, 0, length);
            out.flush();
        }
    }

    @Override
    public String toString() {
        return new String(bytes, 0, size, StandardCharsets.UTF_8);
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
        }
    }
}
