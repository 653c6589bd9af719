package dev.whirled.junit.internal.capture;

import java.io.IOException;
import java.io.InputStream;

/** A {@code System.in} that comes from the calling thread's claim. */
final class InputSwitch extends InputStream {
    private final InputStream original;

    InputSwitch(InputStream original) {
        this.original = original;
    }

    @Override
    public int read() throws IOException {
        return source().read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return source().read(bytes, offset, length);
    }

    @Override
    public int available() throws IOException {
        return source().available();
    }

    private InputStream source() {
        Redirect claim = Claims.current();
        return claim == null ? original : claim.target().in();
    }
}
