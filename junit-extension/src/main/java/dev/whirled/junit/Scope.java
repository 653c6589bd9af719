package dev.whirled.junit;

import dev.whirled.junit.internal.run.Failures;
import dev.whirled.junit.internal.run.TestChecks;
import dev.whirled.screen.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What one test, or one dynamic test, has of a snapshot: its own checks and its own masks. */
final class Scope {
    /** The test that JUnit is running on each thread. */
    private static final ThreadLocal<Scope> RUNNING = new ThreadLocal<>();

    /** The dynamic test that started each thread. A pool's threads outlive it, so it counts only while it runs. */
    private static final ThreadLocal<Scope> STARTER = new InheritableThreadLocal<>();

    final TestChecks checks;

    private final @Nullable Scope factory;
    private final List<Scope> dynamicTests = new ArrayList<>(0);

    /** Kept as steps, so that a dynamic test can start with its factory's. */
    private final List<Consumer<Masks>> maskings = new ArrayList<>(0);

    private volatile boolean masksOfItsOwn;
    private @Nullable Masks masks;
    private @Nullable Scope outer;
    private @Nullable Thread thread;

    Scope(TestChecks checks) {
        this.checks = checks;
        factory = null;
    }

    Scope(TestChecks checks, Scope factory) {
        this.checks = checks;
        this.factory = factory;
        synchronized (factory) {
            factory.maskings.forEach(this::mask);
            masksOfItsOwn = false;
            factory.dynamicTests.add(this);
        }
    }

    /** Makes this the test of the current thread, until {@link #unbind}. */
    void bind() {
        thread = Thread.currentThread();
        outer = RUNNING.get();
        RUNNING.set(this);
        if (factory != null) {
            STARTER.set(this);
        }
    }

    void unbind() {
        if (RUNNING.get() == this) {
            RUNNING.set(outer);
        }
        if (factory != null) {
            STARTER.remove();
            synchronized (factory) {
                factory.dynamicTests.remove(this);
            }
        }
    }

    /** Returns the scope that a call on the current thread belongs to: this one, or one of its dynamic tests. */
    Scope ofCaller() {
        Scope running = RUNNING.get();
        if (running != null && (running == this || running.factory == this)) {
            return running;
        } else if (running != null && !running.checks.isFinished() && !checks.isFinished()) {
            throw running.checks.remember(checks.remember(new IllegalStateException(running.checks.testName()
                    + " has used the Snapshot of " + checks.testName() + ", which runs at the same time."
                    + " Take the Snapshot as a parameter of the test, and do not keep it in a shared field.")));
        }
        synchronized (this) {
            if (dynamicTests.size() > 1) {
                Scope starter = STARTER.get();
                // A pool's thread may work for a sibling, whose change the starter's own masks must not hide.
                if (starter != null && dynamicTests.contains(starter) && !starter.masksOfItsOwn) {
                    return starter;
                }
                throw checks.remember(
                        new IllegalStateException(
                                "Several dynamic tests of " + checks.testName()
                                        + " are running, and a shared thread does not tell which of them it works for. Use the Snapshot on the test's own thread."));
            }
            return dynamicTests.isEmpty() ? this : dynamicTests.get(0);
        }
    }

    /** Has the test fail for what a check threw, unless that is on its way to the test anyway. */
    void noteFailure(Throwable failure) {
        if (Thread.currentThread() != thread && !Failures.isExpected()) {
            checks.remember(failure);
        }
    }

    synchronized void mask(Consumer<Masks> masking) {
        if (masks == null) {
            masks = new Masks();
        }
        masking.accept(masks);
        maskings.add(masking);
        masksOfItsOwn = true;
    }

    synchronized Screen masked(Screen screen) {
        return masks == null ? screen : masks.applyTo(screen);
    }
}
