package dev.whirled.junit.internal.capture;

import dev.whirled.platform.internal.RedirectedStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;

/** One test's claim on {@code System.in}, {@code System.out} and {@code System.err}. {@link Claims} has the rules. */
public final class Redirect implements AutoCloseable {
    private static final long FOR_POOL_TO_END_MILLIS = 500;

    /**
     * Where a claim leads.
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
    private final Host host;
    private final Thread testThread = Thread.currentThread();
    private final @Nullable Object testPool = ForkJoinTask.getPool();
    /** Its pools' threads that printed while they could have been working for another test. */
    private final Set<Thread> suspects = ConcurrentHashMap.newKeySet();

    private volatile @Nullable Thread runner;
    private volatile @Nullable Thread shared;
    private volatile boolean startedVirtualThread;
    private String halfCharacter = "";

    private Redirect(Target target, Host host) {
        this.target = target;
        this.host = host;
    }

    public static Redirect open(Target target, Host host) {
        Redirect redirect = new Redirect(target, host);
        Claims.add(redirect);
        return redirect;
    }

    /** Runs code on this thread under the claim. */
    public void run(Executable code) throws Throwable {
        if (runner == null) {
            runner = Thread.currentThread();
        }
        Redirect outer = Claims.bind(this);
        try {
            code.execute();
        } finally {
            Claims.bind(outer);
        }
    }

    /** Tells whether the program has made a virtual thread, which no thread group lists. */
    public boolean hasStartedVirtualThread() {
        return startedVirtualThread;
    }

    /** Ends the claim, and fails the test if some of the program's output is known to have gone elsewhere. */
    @Override
    public void close() {
        boolean jansi = System.out.getClass().getName().startsWith("org.fusesource.jansi.");
        if (!Claims.remove(this)) {
            return;
        }
        Thread thread = shared != null
                ? shared
                : suspects.stream().filter(Redirect::livesOn).findAny().orElse(null);
        if (thread != null) {
            throw new AssertionFailedError(
                    "The thread \"" + thread.getName() + "\" printed or threw while several tests were"
                            + " running programs, and its pool outlives them, so the output could be any test's. Start the"
                            + " program with launch, or have it shut down a pool of its own, or mark the test @Isolated");
        } else if (jansi) {
            throw new AssertionFailedError("The program has installed Jansi's AnsiConsole, which prints past System.out"
                    + " to the JVM's own output. Start it with snapshot.terminal().launch(Main.class)");
        }
    }

    Target target() {
        return target;
    }

    Host host() {
        return host;
    }

    @Nullable
    Thread runner() {
        return runner;
    }

    boolean isOnTestThread() {
        return hasTestThread(Thread.currentThread());
    }

    boolean hasTestThread(Thread thread) {
        return testThread.equals(thread);
    }

    /** JUnit's pool grows from whichever of its threads blocks, and the new one inherits that thread's claim. */
    boolean isOnAnotherTestThread() {
        return testPool != null && testPool.equals(ForkJoinTask.getPool()) && !isOnTestThread();
    }

    void noteVirtualThread() {
        startedVirtualThread = true;
    }

    void suspectThisThread() {
        suspects.add(Thread.currentThread());
    }

    void noteSharedThread() {
        shared = Thread.currentThread();
    }

    /** Keeps back the first half of a surrogate pair, for a program that prints one {@code char} at a time. */
    synchronized byte[] encode(String more) {
        String text = halfCharacter + more;
        int end =
                text.length() - (!text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1)) ? 1 : 0);
        halfCharacter = text.substring(end);
        return text.substring(0, end).getBytes(StandardCharsets.UTF_8);
    }

    private static boolean livesOn(Thread thread) {
        try {
            TimeUnit.MILLISECONDS.timedJoin(thread, FOR_POOL_TO_END_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return thread.isAlive();
    }
}
