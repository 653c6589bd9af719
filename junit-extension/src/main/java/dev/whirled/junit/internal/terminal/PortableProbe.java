package dev.whirled.junit.internal.terminal;

import dev.whirled.screen.Screen;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Watches a child by its output and by what {@link ProcessHandle} gives, where there is no {@code /proc}. Until the
 * child has drawn something it is taken to be starting, and until it has printed after a key, not to have read it.
 */
final class PortableProbe implements ChildProbe {
    /** Processor time comes in coarse ticks, of which a starved process gets few. */
    private static final long BUSY_NANOS = Duration.ofMillis(100).toNanos();
    /** How long a key is taken to be unread, while the child answers keys. */
    private static final long ANSWER_NANOS = Activity.UNREAD.quiet.toNanos();
    /** The pace of keys once one has had no answer, as in a password. */
    private static final long KEY_NANOS = Duration.ofMillis(20).toNanos();

    private final SharedScreen screen;
    private final ProcessFamily family;
    private final Screen atStart;
    private final AtomicInteger unwritten = new AtomicInteger();
    private boolean hasDrawn;
    private long signOfLife;
    private long livelyAt = System.nanoTime();
    private volatile long bytesAtKey = -1;
    private volatile long keyAt;
    private volatile boolean answers;

    PortableProbe(SharedScreen screen, ProcessFamily family) {
        this.screen = screen;
        this.family = family;
        this.atStart = screen.look().screen().withoutCursor();
    }

    @Override
    public Activity activity() {
        long sign = family.signOfLife();
        livelyAt = sign == signOfLife ? livelyAt : System.nanoTime();
        signOfLife = sign;
        hasDrawn = hasDrawn || !screen.look().screen().withoutCursor().equals(atStart);
        if (System.nanoTime() - livelyAt < BUSY_NANOS) {
            return Activity.BUSY;
        } else if (!hasDrawn) {
            return Activity.STARTING;
        }
        return unwritten.get() > 0 || screen.bytesWritten() == bytesAtKey ? Activity.UNREAD : Activity.ASLEEP;
    }

    @Override
    public boolean hasUnreadInput() {
        return unwritten.get() > 0
                || (screen.bytesWritten() == bytesAtKey
                        && System.nanoTime() - keyAt < (answers ? ANSWER_NANOS : KEY_NANOS));
    }

    @Override
    public boolean isComputing() {
        return false;
    }

    @Override
    public boolean takesLines() {
        return false;
    }

    @Override
    public boolean mayEcho() {
        return true;
    }

    @Override
    public void beforeKeys() {
        answers = screen.bytesWritten() != bytesAtKey;
        bytesAtKey = screen.bytesWritten();
        unwritten.incrementAndGet();
    }

    @Override
    public void afterKeys() {
        keyAt = System.nanoTime();
        unwritten.decrementAndGet();
    }
}
