package dev.whirled.junit.internal.terminal.jvm;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The threads that a program can hand work to without having started them: those of a static pool or timer that an
 * earlier program started, and the JVM's own timer. A program must not be judged by whether its test came first.
 * Nothing but their names and stacks tells of them, and all that follows from it is that a check waits longer.
 */
final class SharedThreads {
    private static final Pattern JVM_TIMER =
            Pattern.compile("CompletableFutureDelayScheduler|ForkJoinPool\\.commonPool-delayScheduler");

    private static final Pattern TIMER_CLASS =
            Pattern.compile("java\\.util\\.(TimerThread|concurrent\\.(DelayScheduler|.*DelayedWorkQueue))");

    private static final Pattern JDK_CLASS = Pattern.compile("(java|jdk|sun)\\..*");

    private SharedThreads() {}

    static List<Thread> of(ProgramThreads own) {
        return ProgramThreads.all()
                .filter(thread -> !own.equals(thread.getThreadGroup()) && !thread.equals(Thread.currentThread()))
                .filter(thread -> (thread.getThreadGroup() instanceof ProgramThreads earlier && earlier.lends(thread))
                        || JVM_TIMER.matcher(thread.getName()).matches())
                .toList();
    }

    /** An idle thread of a pool or a timer is in the JDK's code alone. */
    static boolean isInTask(Thread thread) {
        return Arrays.stream(thread.getStackTrace())
                .anyMatch(frame -> !JDK_CLASS.matcher(frame.getClassName()).matches());
    }

    /** A timer with nothing to do waits with no time limit. */
    static boolean isIdle(Thread thread) {
        boolean hasTaskDue = thread.getState() != Thread.State.WAITING
                && Arrays.stream(thread.getStackTrace())
                        .anyMatch(frame ->
                                TIMER_CLASS.matcher(frame.getClassName()).matches());
        return !hasTaskDue && !isInTask(thread);
    }
}
