package dev.whirled.junit.internal.capture;

import java.io.IOException;
import java.io.InputStream;

/** A {@code System.in} that comes from the calling thread's program. */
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

    @Override
    public void close() {
        Redirect program = StreamOwners.current();
        if (program != null) {
            program.noteClosed(this);
        }
    }

    private InputStream source() throws IOException {
        Redirect program = StreamOwners.forInput();
        if (program != null && program.hasClosed(this)) {
            throw new IOException("Stream closed");
        }
        return program == null ? original : program.target().in();
    }
}
