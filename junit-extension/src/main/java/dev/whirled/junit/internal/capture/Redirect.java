package dev.whirled.junit.internal.capture;

import dev.whirled.platform.internal.RedirectedStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;

/** One program's {@code System.in}, {@code System.out} and {@code System.err}. {@link StreamOwners} has the rules. */
public final class Redirect implements AutoCloseable {
    /**
     * Where the streams lead.
     *
     * @param failures takes the exceptions that end the program's threads. Only a terminal has it: in a capture they
     *     are printed, as they would be without the test
     */
    public record Target(
            InputStream in,
            OutputStream out,
            OutputStream err,
            Supplier<RedirectedStream.@Nullable Window> window,
            Thread.@Nullable UncaughtExceptionHandler failures) {}

    private final Target target;
    private final RunningTest test;
    private final Thread opener = Thread.currentThread();
    /** The switches that the program has closed, which stay open for all others. */
    private final Set<Object> closed = ConcurrentHashMap.newKeySet();

    private @Nullable ReplacedStreams streams;
    private @Nullable String replaced;
    private volatile Predicate<Thread> lent = thread -> false;
    private volatile boolean abandoned;
    private volatile boolean startedVirtualThread;
    private String halfCharacter = "";

    private Redirect(Target target, RunningTest test) {
        this.target = target;
        this.test = test;
    }

    /** Waits until no other test has a program in this JVM. */
    public static Redirect open(Target target, RunningTest test) {
        Redirect redirect = new Redirect(target, test.ofCaller());
        StreamOwners.add(redirect);
        redirect.streams = new ReplacedStreams(redirect.isTerminal());
        return redirect;
    }

    /** Runs code on this thread as part of the program. */
    public void run(Executable code) throws Throwable {
        StreamOwners.run(this, code);
    }

    /** Tells whether the program has made a virtual thread, which no thread group lists. */
    public boolean hasStartedVirtualThread() {
        return startedVirtualThread;
    }

    /** Says which of its threads may read a later program's input, as an idle pool's may. */
    public void lend(Predicate<Thread> threads) {
        lent = threads;
    }

    /** Gives up on a program that cannot be stopped. From now on its threads end at their next read or write. */
    public void abandon() {
        abandoned = true;
    }

    /** Looks whether the program prints past the test, before it is stopped and may put the streams back. */
    public void noteReplacedStreams() {
        replaced = replaced != null || streams == null ? replaced : streams.describe();
    }

    /** Ends the program's turn, and fails the test if some of its output may have gone elsewhere. */
    @Override
    public void close() {
        if (StreamOwners.open().contains(this)) {
            noteReplacedStreams();
            Objects.requireNonNull(streams).restore();
            StreamOwners.remove(this);
            if (replaced != null) {
                throw refusal(replaced);
            }
        }
    }

    static AssertionError refusal(String cause) {
        return new AssertionFailedError(
                cause + ", so the test may not see all that it prints. Start it in a JVM of its own, with"
                        + " snapshot.command(Main.class) or snapshot.terminal().launch(Main.class)");
    }

    Target target() {
        return target;
    }

    RunningTest test() {
        return test;
    }

    boolean isTerminal() {
        return target.failures != null;
    }

    boolean isOnOpeningThread() {
        return opener.equals(Thread.currentThread());
    }

    boolean isAbandoned() {
        return abandoned;
    }

    boolean lends(Thread thread) {
        return lent.test(thread);
    }

    void noteVirtualThread() {
        startedVirtualThread = true;
    }

    void noteClosed(Object stream) {
        closed.add(stream);
    }

    boolean hasClosed(Object stream) {
        return closed.contains(stream);
    }

    /** Keeps back the first half of a surrogate pair, for a program that prints one {@code char} at a time. */
    synchronized byte[] encode(String more) {
        String text = halfCharacter + more;
        int end =
                text.length() - (!text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1)) ? 1 : 0);
        halfCharacter = text.substring(end);
        return text.substring(0, end).getBytes(StandardCharsets.UTF_8);
    }
}
