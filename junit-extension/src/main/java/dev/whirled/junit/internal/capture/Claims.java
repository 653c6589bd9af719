package dev.whirled.junit.internal.capture;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/**
 * The open claims on the standard streams, and which of them a thread is under. The streams are the JVM's, which is why
 * this state is static.
 *
 * <p>A thread is under the claim that it, or the thread that started it, runs under. Where tests run one at a time, a
 * claim also takes the threads that are under no other, such as a logger's. Where they run in parallel, it takes the
 * threads of a shared pool that show signs of working for it, and output that could be several tests' fails them.
 */
final class Claims {
    private static final List<Redirect> OPEN = new CopyOnWriteArrayList<>();
    private static final InheritableThreadLocal<@Nullable Redirect> BOUND = new InheritableThreadLocal<>() {
        @Override
        protected @Nullable Redirect childValue(@Nullable Redirect claim) {
            if (claim != null && !claim.hasStartedVirtualThread() && CallStack.isMakingVirtualThread()) {
                claim.noteVirtualThread();
            }
            return claim;
        }
    };

    private static @Nullable Runnable undo;

    private Claims() {}

    static List<Redirect> open() {
        return OPEN;
    }

    static synchronized void add(Redirect claim) {
        OPEN.add(0, claim);
        if (undo == null) {
            List<Runnable> steps = List.of(
                    ExitGuard.install(),
                    StandardStreams.replace()::restore,
                    routeExceptions(),
                    PicocliColour.install());
            undo = () -> steps.forEach(Runnable::run);
        }
    }

    /** Tells whether the claim was open. */
    static synchronized boolean remove(Redirect claim) {
        if (OPEN.equals(List.of(claim)) && undo != null) {
            undo.run();
            undo = null;
        }
        return OPEN.remove(claim);
    }

    /** Puts this thread under a claim, and returns the one that it was under. */
    static @Nullable Redirect bind(@Nullable Redirect claim) {
        Redirect outer = BOUND.get();
        BOUND.set(claim);
        return outer;
    }

    static @Nullable Redirect current() {
        return find(false);
    }

    /** Returns the current claim, and notes any doubt about it. */
    static @Nullable Redirect forOutput() {
        return find(true);
    }

    private static @Nullable Redirect find(boolean forOutput) {
        if (OPEN.isEmpty()) {
            return null;
        }
        Redirect bound = BOUND.get();
        boolean commonPool = ForkJoinPool.commonPool().equals(ForkJoinTask.getPool());
        if (bound != null && OPEN.contains(bound) && !(commonPool && !bound.isOnTestThread())) {
            if (bound.isOnAnotherTestThread() && bound.host().parallel()) {
                return null;
            } else if (forOutput && bound.host().parallel() && OPEN.size() > 1) {
                checkOwnThread(bound);
            }
            return bound;
        } else if (bound != null && !commonPool && CallStack.isLeftRunning()) {
            return null;
        }
        for (Redirect claim : OPEN) {
            if (!claim.host().parallel() && !claim.isOnTestThread()) {
                return claim;
            }
        }
        return ofSharedPool(commonPool || bound != null, forOutput);
    }

    /** A pool that one program starts may be a static one, to which the next hands its tasks too. */
    private static void checkOwnThread(Redirect bound) {
        if (!Thread.currentThread().equals(bound.runner()) && CallStack.isInPool()) {
            for (Redirect other : OPEN) {
                if (!other.equals(bound) && CallStack.sharesCodeWith(other.runner())) {
                    bound.suspectThisThread();
                    other.suspectThisThread();
                }
            }
        }
    }

    private static @Nullable Redirect ofSharedPool(boolean usedByPrograms, boolean forOutput) {
        List<Redirect> open = List.copyOf(OPEN);
        if (open.stream().anyMatch(claim -> claim.isOnTestThread() || claim.isOnAnotherTestThread())
                || !CallStack.isInPool()) {
            return null;
        }
        List<Redirect> likely = open.stream()
                .filter(claim -> CallStack.sharesCodeWith(claim.runner()))
                .toList();
        List<Redirect> possible = likely.isEmpty() && usedByPrograms && !isForAnotherTest(open) ? open : likely;
        if (possible.size() > 1 && forOutput) {
            possible.forEach(Redirect::noteSharedThread);
        }
        return possible.size() == 1 ? possible.get(0) : null;
    }

    private static boolean isForAnotherTest(List<Redirect> open) {
        return Thread.getAllStackTraces().entrySet().stream()
                .anyMatch(thread -> open.stream().noneMatch(claim -> claim.hasTestThread(thread.getKey()))
                        && CallStack.isInLambdaOfTest(thread.getValue()));
    }

    /** Virtual threads and the common pool's are in no group of the program's, and report to the default handler. */
    private static Runnable routeExceptions() {
        Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
        Thread.UncaughtExceptionHandler routing = (thread, thrown) -> {
            Redirect claim = forOutput();
            Thread.UncaughtExceptionHandler failures =
                    claim == null ? null : claim.target().failures();
            if (failures != null) {
                failures.uncaughtException(thread, thrown);
            } else if (before != null) {
                before.uncaughtException(thread, thrown);
            } else {
                System.err.print("Exception in thread \"" + thread.getName() + "\" ");
                thrown.printStackTrace(System.err);
            }
        };
        Thread.setDefaultUncaughtExceptionHandler(routing);
        return () -> {
            if (routing.equals(Thread.getDefaultUncaughtExceptionHandler())) {
                Thread.setDefaultUncaughtExceptionHandler(before);
            }
        };
    }
}
