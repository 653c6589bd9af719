package dev.whirled.junit.internal.capture;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/**
 * Decides whose the standard streams are. They are the JVM's, which is why this state is static.
 *
 * <p>One test at a time has programs in the JVM. What a thread prints meanwhile is theirs, unless the thread runs a test,
 * or another test that is running has started it. Among one test's programs, a thread belongs to the one that started
 * it, or else to the latest.
 */
public final class StreamOwners {
    private static final String VIRTUAL_THREAD = "java.lang.VirtualThread";
    private static final List<Redirect> OPEN = new CopyOnWriteArrayList<>();
    private static final InheritableThreadLocal<@Nullable Binding> BOUND = new InheritableThreadLocal<>() {
        @Override
        protected @Nullable Binding childValue(@Nullable Binding binding) {
            Redirect program = binding == null ? null : binding.program;
            if (program != null && !program.hasStartedVirtualThread() && isMakingVirtualThread()) {
                program.noteVirtualThread();
            }
            return binding;
        }
    };

    private static @Nullable Runnable undo;

    /** What a thread runs. The threads that it starts inherit this. */
    private record Binding(
            Thread thread,
            @Nullable RunningTest test,
            @Nullable Redirect program,
            @Nullable Binding outer) {
        boolean isInherited() {
            return !thread.equals(Thread.currentThread());
        }
    }

    private StreamOwners() {}

    /** Ends a thread of a program that could not be stopped, before it touches the streams of a later one. */
    public static void checkNotStopped() {
        Binding binding = binding();
        if (binding != null && binding.program != null && binding.program.isAbandoned()) {
            throw new ProgramStopped();
        }
    }

    static List<Redirect> open() {
        return OPEN;
    }

    /** Waits for the turn of the program's test. */
    static synchronized void add(Redirect program) {
        RunningTest test = program.test();
        test.noteAwaitsTurn(true);
        try {
            while (!test.ended && !OPEN.stream().allMatch(other -> mayRunBeside(test, other))) {
                StreamOwners.class.wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(
                    "Interrupted while waiting for the program of "
                            + OPEN.stream()
                                    .map(other -> other.test().name())
                                    .findFirst()
                                    .orElse("another test")
                            + ". Programs in the test's JVM take turns; those of launch and command(Main.class) do not",
                    e);
        } finally {
            test.noteAwaitsTurn(false);
        }
        if (test.ended) {
            throw new IllegalStateException("The test " + test.name() + " is over, so it can start no program");
        }
        OPEN.add(0, program);
        if (undo == null) {
            List<Runnable> steps = List.of(
                    ExitGuard.install(),
                    StandardStreams.replace()::restore,
                    routeExceptions(),
                    PicocliColour.install());
            undo = () -> steps.forEach(Runnable::run);
        }
    }

    static synchronized void remove(Redirect program) {
        if (OPEN.equals(List.of(program)) && undo != null) {
            undo.run();
            undo = null;
        }
        OPEN.remove(program);
        StreamOwners.class.notifyAll();
    }

    /** Makes this thread a test's. A test that a program runs is still part of that program. */
    static void enter(RunningTest test) {
        Binding outer = BOUND.get();
        Binding own = outer == null || outer.isInherited() ? null : outer;
        test.thread = Thread.currentThread();
        test.outer = own == null ? null : own.test;
        BOUND.set(new Binding(Thread.currentThread(), test, own == null ? null : own.program, outer));
    }

    /** A capture that is still open has outlived its test, as after a time-out on another thread. */
    static void leave(RunningTest test) {
        Binding binding = BOUND.get();
        if (binding != null && test.equals(binding.test) && !binding.isInherited()) {
            BOUND.set(binding.outer);
        }
        synchronized (StreamOwners.class) {
            test.ended = true;
            for (Redirect program : OPEN) {
                if (program.test().equals(test) && !program.isTerminal()) {
                    program.abandon();
                    remove(program);
                }
            }
            StreamOwners.class.notifyAll();
        }
    }

    static void run(Redirect program, Executable code) throws Throwable {
        Binding outer = BOUND.get();
        BOUND.set(new Binding(Thread.currentThread(), program.test(), program, outer));
        try {
            code.execute();
        } finally {
            BOUND.set(outer);
        }
    }

    static @Nullable RunningTest testOfThisThread() {
        Binding binding = binding();
        return binding == null ? null : binding.test;
    }

    /** Returns the program whose input this thread reads. What an earlier one has left running gets no keys. */
    static @Nullable Redirect forInput() {
        Binding binding = binding();
        Redirect starter = binding == null ? null : binding.program;
        if (starter != null && !OPEN.contains(starter) && !OPEN.isEmpty() && !starter.lends(Thread.currentThread())) {
            throw new ProgramStopped();
        }
        return forOutput();
    }

    static @Nullable Redirect forOutput() {
        checkNotStopped();
        Redirect program = current();
        Binding binding = binding();
        if (program != null
                && binding != null
                && binding.program != null
                && !binding.program.test().equals(program.test())) {
            program.test().threadOf = binding.program.test();
        }
        return program;
    }

    /** Returns the program that this thread works for. */
    static @Nullable Redirect current() {
        Binding binding = OPEN.isEmpty() ? null : binding();
        if (binding != null && binding.program != null) {
            if (OPEN.contains(binding.program)) {
                return binding.program;
            } else if (binding.program.isAbandoned() || isOnVirtualThread()) {
                return null;
            }
        } else if (binding != null && binding.test != null && isOfTest(binding, binding.test)) {
            return null;
        }
        return OPEN.stream()
                .filter(program -> !program.isOnOpeningThread())
                .findFirst()
                .orElse(null);
    }

    /** The common pool's threads work for everyone, whoever happened to start them. */
    private static @Nullable Binding binding() {
        Binding binding = BOUND.get();
        return binding != null
                        && binding.isInherited()
                        && ForkJoinPool.commonPool().equals(ForkJoinTask.getPool())
                ? null
                : binding;
    }

    private static boolean isOfTest(Binding binding, RunningTest test) {
        return !test.ended
                && (!binding.isInherited()
                        || test.isOnItsThread()
                        || !(test.isContainer
                                || test.awaitsTurn
                                || OPEN.stream()
                                        .anyMatch(program -> program.test().isWithin(test))));
    }

    private static boolean mayRunBeside(RunningTest test, Redirect other) {
        Binding binding = binding();
        return test.sharesTurnWith(other.test())
                || other.isOnOpeningThread()
                || (binding != null && other.equals(binding.program));
    }

    /** No pool keeps a virtual thread, so it never works for a later program than the one that started it. */
    private static boolean isOnVirtualThread() {
        return Thread.currentThread().getClass().getName().equals(VIRTUAL_THREAD);
    }

    /** Nothing but the stack tells, as nothing lists virtual threads. To know of one only makes a check wait longer. */
    private static boolean isMakingVirtualThread() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().equals(VIRTUAL_THREAD)
                        && frame.getMethodName().equals("<init>")));
    }

    /** Virtual threads and the common pool's are in no group of the program's, and report to the default handler. */
    private static Runnable routeExceptions() {
        Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
        Thread.UncaughtExceptionHandler routing = (thread, thrown) -> {
            Redirect program = current();
            Thread.UncaughtExceptionHandler failures =
                    program == null ? null : program.target().failures();
            if (thrown instanceof ProgramStopped) {
                return;
            } else if (failures != null) {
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
