package dev.whirled.junit.internal.terminal.jvm;

import dev.whirled.junit.internal.capture.Redirect;
import dev.whirled.junit.internal.terminal.program.Activity;
import dev.whirled.junit.internal.terminal.program.Probe;
import dev.whirled.junit.internal.terminal.program.ProcFs;
import dev.whirled.junit.internal.terminal.wait.Times;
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

    private final LineDiscipline tty;
    private @Nullable Subject subject;
    private volatile String mainTask = "";
    private volatile long busyAt = System.nanoTime();
    private List<Thread> mapped = List.of();
    private List<String> tasks = List.of();

    ThreadProbe(LineDiscipline tty) {
        this.tty = tty;
    }

    void watch(Subject subject) {
        this.subject = subject;
    }

    /** Notes that the program may have handed work to a thread just now. */
    void noteWork() {
        busyAt = System.nanoTime();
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
            noteWork();
            return activity;
        }
        List<Thread> others = new ArrayList<>(subject.threads.threads());
        others.remove(subject.main);
        boolean alone = others.isEmpty() && !hasWorkElsewhere();
        List<Thread> borrowed = SharedThreads.of(subject.threads);
        others.addAll(borrowed);
        boolean virtual = subject.redirect.hasStartedVirtualThread();
        if (hasWorkElsewhere()) {
            others.addAll(ProgramThreads.shared(virtual));
        }
        boolean busy = (activity != Activity.READING && isMainBusy(subject.main)) || isAnyBusy(others);
        if (busy || tty.queue().activity(subject.main) != activity) {
            busyAt = System.nanoTime();
            return Activity.BUSY;
        } else if (activity == Activity.READING && (mayBeWaking(borrowed) || (!alone && !ProcFs.isUsable()))) {
            return Activity.LISTENING;
        } else if (activity == Activity.READING && alone && borrowed.stream().allMatch(SharedThreads::isIdle)) {
            // A timer may have handed its last task on just now.
            boolean handedOn = hasWorkElsewhere() || !borrowed.equals(SharedThreads.of(subject.threads));
            return handedOn ? Activity.BUSY : Activity.ONLY_READING;
        }
        // Nothing tells whether a virtual thread is only between two steps of its work.
        return activity == Activity.READING && hasWorkElsewhere() ? Activity.LISTENING : activity;
    }

    /** Tells whether a program whose own threads have ended may still have work on others. */
    boolean hasWorkLeft() {
        List<Thread> borrowed = subject == null ? List.of() : SharedThreads.of(subject.threads);
        return hasWorkElsewhere()
                || isAnyBusy(borrowed)
                || mayBeWaking(borrowed)
                || borrowed.stream().anyMatch(SharedThreads::isInTask);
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
            return tty.queue().isEmpty() ? Activity.ONLY_READING : Activity.READING;
        }
        Activity activity = tty.queue().activity(reader);
        return activity != Activity.READING && ProgramThreads.isBusy(reader) ? Activity.BUSY : activity;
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
        return !threads.isEmpty() && !ProcFs.isUsable() && System.nanoTime() - busyAt < Times.QUIET;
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
