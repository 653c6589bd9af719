package dev.whirled.cli.internal.watch.debugger;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The last lines that a child has written. Reading never waits, so a step gets exactly what was written before it. */
final class ChildOutput {
    private static final int MOST_LINES = 40;
    private static final int LONGEST_LINE = 1000;
    private static final Duration PAUSE = Duration.ofMillis(10);

    private final InputStream stream;
    private final CharsetDecoder decoder =
            StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
    private final CharBuffer chars = CharBuffer.allocate(1 << 16);
    private final Deque<String> finished = new ArrayDeque<>();
    private final StringBuilder unfinished = new StringBuilder();
    private boolean afterReturn;
    private @Nullable List<String> lines;

    ChildOutput(InputStream stream) {
        this.stream = stream;
    }

    /** Keeps the pipe empty, since one line of the program may write more than it holds. */
    void drainWhileAlive(Process process) {
        Thread thread = new Thread(
                () -> {
                    while (process.isAlive()) {
                        if (!read()) {
                            LockSupport.parkNanos(PAUSE.toNanos());
                        }
                    }
                },
                "whirled-child-output");
        thread.setDaemon(true);
        thread.start();
    }

    synchronized List<String> lines() {
        // A pipe holds less than this, and another thread of the program may never stop writing.
        for (int reads = 0; reads < 32 && read(); reads++) {}
        if (lines == null) {
            lines = Stream.concat(
                            finished.stream(), unfinished.isEmpty() ? Stream.empty() : Stream.of(unfinished.toString()))
                    .toList();
        }
        return lines;
    }

    private synchronized boolean read() {
        try {
            int ready = Math.min(stream.available(), bytes.remaining());
            int count = ready == 0 ? 0 : stream.read(bytes.array(), bytes.position(), ready);
            if (count <= 0) {
                return false;
            }
            decoder.decode(bytes.position(bytes.position() + count).flip(), chars.clear(), false);
            bytes.compact();
            for (chars.flip(); chars.hasRemaining(); ) {
                add(chars.get());
            }
            lines = null;
            return true;
        } catch (IOException closed) {
            return false;
        }
    }

    private void add(char next) {
        if (next == '\n') {
            finished.add(unfinished.toString());
            unfinished.setLength(0);
            if (finished.size() > MOST_LINES) {
                finished.remove();
            }
        } else if (next != '\r') {
            if (afterReturn) {
                unfinished.setLength(0);
            } else if (unfinished.length() >= 2 * LONGEST_LINE && !Character.isLowSurrogate(next)) {
                unfinished.replace(0, unfinished.offsetByCodePoints(0, LONGEST_LINE / 2), "…");
            }
            unfinished.append(next);
        }
        afterReturn = next == '\r';
    }
}
