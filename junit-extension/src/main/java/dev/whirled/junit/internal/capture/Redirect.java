package dev.whirled.junit.internal.capture;

import dev.whirled.text.internal.StandIn;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/**
 * One test's claim on {@code System.in}, {@code System.out} and {@code System.err}.
 *
 * <p>While any claim is open, those three are switches that look at the calling thread, so tests that run at the same
 * time do not see each other's output. A thread belongs to the claim that it, or the thread that started it, runs
 * under. The streams are the JVM's, which is why this state is static.
 */
public final class Redirect implements AutoCloseable {
    private static final InheritableThreadLocal<@Nullable Redirect> BOUND = new InheritableThreadLocal<>();
    private static final List<Redirect> OPEN = new CopyOnWriteArrayList<>();
    private static @Nullable Streams originals;

    private record Streams(InputStream in, PrintStream out, PrintStream err) {
        void install() {
            System.setIn(in);
            System.setOut(out);
            System.setErr(err);
        }
    }

    private final InputStream in;
    private final OutputStream out;
    private final Supplier<StandIn.Window> window;
    private final boolean adoptsOtherThreads;
    private final Thread testThread = Thread.currentThread();
    private final @Nullable Object testPool = ForkJoinTask.getPool();

    private Redirect(InputStream in, OutputStream out, Supplier<StandIn.Window> window, boolean adoptsOtherThreads) {
        this.window = window;
        this.in = in;
        this.out = out;
        this.adoptsOtherThreads = adoptsOtherThreads;
    }

    /**
     * Opens a claim. Unless tests run in parallel, it also takes the threads that belong to no other, such as those of
     * a pool that an earlier test started.
     */
    public static synchronized Redirect open(
            InputStream in, OutputStream out, Supplier<StandIn.Window> window, boolean parallelTests) {
        if (originals == null) {
            originals = new Streams(System.in, System.out, System.err);
            new Streams(new InputSwitch(originals.in), new PrintSwitch(originals.out), new PrintSwitch(originals.err))
                    .install();
        }
        Redirect redirect = new Redirect(in, out, window, !parallelTests);
        OPEN.add(0, redirect);
        return redirect;
    }

    /** Runs code on this thread under the claim. */
    public void run(Executable code) throws Throwable {
        Redirect outer = BOUND.get();
        BOUND.set(this);
        try {
            code.execute();
        } finally {
            BOUND.set(outer);
        }
    }

    @Override
    public void close() {
        synchronized (Redirect.class) {
            if (OPEN.remove(this) && OPEN.isEmpty() && originals != null) {
                originals.install();
                originals = null;
            }
        }
    }

    private static @Nullable Redirect current() {
        Redirect bound = BOUND.get();
        if (bound != null && OPEN.contains(bound) && !bound.isAnotherTestThread()) {
            return bound;
        }
        for (Redirect redirect : OPEN) {
            if (redirect.adoptsOtherThreads && !redirect.testThread.equals(Thread.currentThread())) {
                return redirect;
            }
        }
        return null;
    }

    /** JUnit's pool grows from whichever of its threads blocks, and the new one inherits that thread's claim. */
    private boolean isAnotherTestThread() {
        return testPool != null
                && testPool.equals(ForkJoinTask.getPool())
                && !testThread.equals(Thread.currentThread());
    }

    private static final class PrintSwitch extends PrintStream implements StandIn {
        PrintSwitch(PrintStream original) {
            super(new OutputSwitch(original), true, StandardCharsets.UTF_8);
        }

        @Override
        public @Nullable Window window() {
            Redirect redirect = current();
            return redirect == null ? null : redirect.window.get();
        }

        /** A program that closes its output must not close it for other tests. */
        @Override
        public void close() {
            flush();
        }
    }

    private static final class OutputSwitch extends OutputStream {
        private final OutputStream original;

        OutputSwitch(OutputStream original) {
            this.original = original;
        }

        @Override
        public void write(int b) throws IOException {
            target().write(b);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            target().write(bytes, offset, length);
        }

        @Override
        public void flush() throws IOException {
            target().flush();
        }

        private OutputStream target() {
            Redirect redirect = current();
            return redirect == null ? original : redirect.out;
        }
    }

    private static final class InputSwitch extends InputStream {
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
            Redirect redirect = current();
            return redirect == null ? original : redirect.in;
        }
    }
}
