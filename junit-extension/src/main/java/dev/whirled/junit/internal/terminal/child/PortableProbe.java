package dev.whirled.junit.internal.terminal.child;

import dev.whirled.junit.internal.terminal.program.Activity;
import dev.whirled.junit.internal.terminal.screen.SharedScreen;
import dev.whirled.junit.internal.terminal.wait.Times;
import dev.whirled.screen.Screen;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Watches a child by its output and by what {@link ProcessHandle} gives, where there is no {@code /proc}. Until the
 * child has drawn something it is taken to be starting, and until it has printed after a key, not to have read it.
 */
final class PortableProbe implements ChildProbe {

    private final SharedScreen screen;
    private final ProcessFamily family;
    private final Screen atStart;
    private final AtomicInteger unwritten = new AtomicInteger();
    private boolean hasDrawn;
    private long signOfLife;
    private long livelyAt = System.nanoTime();
    private volatile long bytesAtKey = -1;
    private volatile long keyAt;
    /** Whether the child answers keys. In a password it does not. */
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
        // Processor time comes in coarse ticks, of which a starved process gets few.
        if (System.nanoTime() - livelyAt < Times.QUIET) {
            return Activity.BUSY;
        } else if (!hasDrawn) {
            return Activity.ASLEEP;
        }
        return unwritten.get() > 0 || screen.bytesWritten() == bytesAtKey ? Activity.UNREAD : Activity.LISTENING;
    }

    @Override
    public boolean hasUnreadInput() {
        return unwritten.get() > 0
                || (screen.bytesWritten() == bytesAtKey
                        && System.nanoTime() - keyAt < (answers ? Times.LATE : Times.KEY_PACE));
    }

    @Override
    public Activity activityBetweenKeys() {
        return hasUnreadInput() ? Activity.UNREAD : Activity.LISTENING;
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
