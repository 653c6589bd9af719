package dev.whirled.junit.internal.process;

import dev.whirled.snapshot.internal.format.Limits;
import java.io.ByteArrayOutputStream;

/** Collects a stream's bytes, and refuses more than a limit. */
final class BoundedBytes extends ByteArrayOutputStream {
    private final int limit;
    private boolean full;

    BoundedBytes(int limit) {
        this.limit = limit;
    }

    @Override
    public synchronized void write(int b) {
        makeRoom(1);
        super.write(b);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        makeRoom(length);
        super.write(bytes, offset, length);
    }

    /** Throws if a write was refused, which the program may have caught. */
    synchronized void checkWhole() {
        if (full) {
            throw new IllegalStateException("The command has printed more than " + (limit >> 20)
                    + " MB, and was stopped. A golden file holds " + (Limits.MAX_FILE_BYTES >> 20)
                    + " MB, and run() " + (CommandSettings.MOST_BYTES >> 20)
                    + " MB. Have it print less, or write a file that the test reads.");
        }
    }

    private void makeRoom(int length) {
        full |= length > limit - count;
        checkWhole();
    }
}
