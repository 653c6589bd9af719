package dev.whirled.junit.internal.terminal;

import dev.whirled.junit.internal.capture.Redirect;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import org.jspecify.annotations.Nullable;

/** Watches a program in this JVM, by its dealings with its input and by the state of its threads. */
final class ThreadProbe implements Probe {
    /** Linux keeps this much of a thread's name. */
    private static final int NAME_LENGTH = 15;

    record Subject(ProgramThreads threads, Thread main, Redirect redirect) {}

    private final SharedScreen screen;
    private final LineDiscipline tty;
    private @Nullable Subject subject;
    private volatile String mainTask = "";
    private long busyAt = System.nanoTime();
    private List<Thread> mapped = List.of();
    private List<String> tasks = List.of();

    ThreadProbe(SharedScreen screen, LineDiscipline tty) {
        this.screen = screen;
        this.tty = tty;
    }

    void watch(Subject subject) {
        this.subject = subject;
    }

    /** Is called on the program's main thread. */
    void noteMainThread() {
        mainTask = ProcFs.isUsable() ? ProcFs.ownTask() : "";
    }

    @Override
    public Activity activity() {
        if (subject == null) {
            return activityWithoutProgram();
        }
        Activity activity = tty.queue().activity(subject.main);
        if (activity == Activity.BUSY) {
            return activity;
        }
        List<Thread> others = new ArrayList<>(subject.threads.threads());
        others.remove(subject.main);
        boolean alone = others.isEmpty() && !hasWorkElsewhere();
        List<Thread> borrowed = BorrowedThreads.of(subject.threads);
        others.addAll(borrowed);
        boolean virtual = subject.redirect.hasStartedVirtualThread();
        if (hasWorkElsewhere()) {
            others.addAll(ProgramThreads.shared(virtual));
        }
        boolean busy = (activity != Activity.IDLE && isMainBusy(subject.main)) || isAnyBusy(others);
        if (busy || tty.queue().activity(subject.main) != activity) {
            busyAt = System.nanoTime();
            return Activity.BUSY;
        } else if (activity == Activity.IDLE && (mayBeWaking(borrowed) || (!alone && !ProcFs.isUsable()))) {
            return Activity.LISTENING;
        } else if (activity == Activity.IDLE && alone && borrowed.stream().allMatch(BorrowedThreads::isIdle)) {
            // A timer may have handed its last task on just now.
            boolean handedOn = hasWorkElsewhere() || !borrowed.equals(BorrowedThreads.of(subject.threads));
            return handedOn ? Activity.BUSY : Activity.BLOCKED;
        }
        // Nothing tells whether a virtual thread is only between two steps of its work.
        return activity == Activity.IDLE && hasWorkElsewhere() ? Activity.LISTENING : activity;
    }

    /** Tells whether a program whose own threads have ended may still have work on others. */
    boolean hasWorkLeft() {
        List<Thread> borrowed = subject == null ? List.of() : BorrowedThreads.of(subject.threads);
        return hasWorkElsewhere()
                || isAnyBusy(borrowed)
                || mayBeWaking(borrowed)
                || borrowed.stream().anyMatch(BorrowedThreads::isInTask);
    }

    /** Tells whether the program may have work on virtual threads or in the common pool. */
    private boolean hasWorkElsewhere() {
        return subject != null
                && (subject.redirect.hasStartedVirtualThread()
                        || !ForkJoinPool.commonPool().isQuiescent());
    }

    @Override
    public boolean hasUnreadInput() {
        return (subject != null || otherReader() != null) && !tty.queue().isEmpty();
    }

    @Override
    public boolean takesLines() {
        return tty.settings().lines();
    }

    @Override
    public boolean mayEcho() {
        return tty.settings().echo();
    }

    /** A test may hand the streams to a thread of its own, which shows only once it reads. */
    private Activity activityWithoutProgram() {
        Thread reader = otherReader();
        if (reader == null) {
            return tty.queue().isEmpty() ? Activity.BLOCKED : Activity.IDLE;
        }
        Activity activity = tty.queue().activity(reader);
        return activity != Activity.IDLE && ProgramThreads.isBusy(reader) ? Activity.BUSY : activity;
    }

    private @Nullable Thread otherReader() {
        Thread reader = tty.queue().lastReader();
        return reader != null && reader.isAlive() && !reader.equals(Thread.currentThread()) ? reader : null;
    }

    private boolean isMainBusy(Thread main) {
        return main.isAlive()
                && (ProgramThreads.isBusy(main)
                        || (!mainTask.isEmpty() && ProcFs.task(mainTask).running()));
    }

    private boolean isAnyBusy(List<Thread> threads) {
        return threads.stream().anyMatch(thread -> ProgramThreads.isBusy(thread) || hasTaskWaiting(thread))
                || isAnyReadyToRun(threads);
    }

    private static boolean hasTaskWaiting(Thread thread) {
        return thread instanceof ForkJoinWorkerThread worker
                && worker.getPool().hasQueuedSubmissions()
                && worker.getPool().getActiveThreadCount() < worker.getPool().getParallelism();
    }

    /** Without {@code /proc}, a thread that was handed work just now looks as if it had none. */
    private boolean mayBeWaking(List<Thread> threads) {
        Duration grace = Activity.LISTENING.quiet;
        return !threads.isEmpty()
                && !ProcFs.isUsable()
                && (screen.quietTime().compareTo(grace) < 0 || System.nanoTime() - busyAt < grace.toNanos());
    }

    /** To Java, a thread that has been woken still waits until it has had a processor. Linux knows better. */
    private boolean isAnyReadyToRun(List<Thread> threads) {
        if (threads.isEmpty() || !ProcFs.isUsable()) {
            return false;
        } else if (!threads.equals(mapped)) {
            List<String> names = threads.stream()
                    .map(thread -> thread.getName()
                            .substring(0, Math.min(NAME_LENGTH, thread.getName().length())))
                    .toList();
            String own = ProcFs.ownTask();
            tasks = ProcFs.tasks(ProcessHandle.current().pid()).stream()
                    .filter(task -> !task.equals(own)
                            && names.contains(ProcFs.task(task).name()))
                    .toList();
            mapped = threads;
        }
        return tasks.stream().anyMatch(task -> ProcFs.task(task).running());
    }
}
