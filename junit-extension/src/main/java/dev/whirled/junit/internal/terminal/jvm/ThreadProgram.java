package dev.whirled.junit.internal.terminal.jvm;

import dev.whirled.junit.internal.capture.Redirect;
import dev.whirled.junit.internal.capture.RunningTest;
import dev.whirled.junit.internal.terminal.jvm.LineDiscipline.Signal;
import dev.whirled.junit.internal.terminal.program.Probe;
import dev.whirled.junit.internal.terminal.program.Program;
import dev.whirled.junit.internal.terminal.program.Threads;
import dev.whirled.junit.internal.terminal.screen.ScreenFailure;
import dev.whirled.junit.internal.terminal.screen.SharedScreen;
import dev.whirled.junit.internal.terminal.wait.Times;
import java.util.OptionalInt;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** A program on threads of this JVM. Until one is started, it stands for code that the test calls by itself. */
public final class ThreadProgram implements Program {
    private static final int INTERRUPTED = 130;
    private static final int QUIT = 131;

    /** Whether some program in this JVM has read the end of its input, which a Scanner never forgets. */
    private static final AtomicBoolean ANY_INPUT_ENDED = new AtomicBoolean();

    private final boolean followsEndOfInput = ANY_INPUT_ENDED.get();
    private final SharedScreen screen;
    private final LineDiscipline tty;
    private final Handlers handlers;
    private final ThreadProbe probe;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private @Nullable Running running;
    private volatile int exitCode;
    private boolean stopped;

    /** The signal handlers that a program has installed. */
    public interface Handlers {
        /** Runs a signal's handler, and tells whether there is one. */
        boolean deliver(Signal signal);
    }

    private record Running(ProgramThreads threads, Thread main, Redirect redirect, Runnable cleanUp) {}

    public ThreadProgram(SharedScreen screen, LineDiscipline tty, Handlers handlers) {
        this.screen = screen;
        this.tty = tty;
        this.handlers = handlers;
        this.probe = new ThreadProbe(tty);
    }

    /** Waits for the test's turn, and starts the code. {@code prepare} comes in between, and returns what undoes it. */
    public void start(Executable code, RunningTest test, Supplier<Runnable> prepare) {
        ProgramThreads threads = new ProgramThreads(failure);
        Redirect redirect = Redirect.open(
                new Redirect.Target(
                        tty.input(),
                        tty.output(),
                        tty.output(),
                        tty::window,
                        (thread, thrown) -> threads.report(thrown)),
                test);
        Runnable cleanUp;
        try {
            cleanUp = prepare.get();
        } catch (RuntimeException | Error e) {
            redirect.close();
            throw e;
        }
        redirect.lend(threads::lends);
        tty.mute(false);
        tty.queue().forgetReads();
        Thread main = threads.start("main", () -> {
            probe.noteMainThread();
            redirect.run(code);
            probe.noteWork(); // Its last step may have been to hand work to a pool.
        });
        running = new Running(threads, main, redirect, cleanUp);
        probe.watch(new ThreadProbe.Subject(threads, main, redirect));
    }

    @Override
    public void send(String keys) {
        probe.noteWork();
        int[] typed = keys.codePoints().toArray();
        for (int at = 0; at < typed.length; ) {
            Signal signal = null;
            synchronized (screen) { // The bytes of one key must arrive together.
                while (signal == null && at < typed.length) {
                    signal = tty.type(typed[at++]);
                }
            }
            if (signal != null) {
                raise(signal);
            }
        }
    }

    @Override
    public void sendReport(byte[] report) {
        synchronized (screen) {
            for (byte b : report) {
                tty.queue().add(b & 0xff);
            }
        }
    }

    @Override
    public boolean resized() {
        return raise(Signal.WINCH);
    }

    @Override
    public Probe probe() {
        return probe;
    }

    @Override
    public OptionalInt exitCode() {
        return running == null || running.main.isAlive() ? OptionalInt.empty() : OptionalInt.of(exitCode);
    }

    @Override
    public boolean isGone() {
        return running != null
                && !running.main.isAlive()
                && running.threads.threads().isEmpty()
                && (stopped || !probe.hasWorkLeft());
    }

    @Override
    public @Nullable Throwable takeFailure() {
        return failure.getAndSet(null);
    }

    @Override
    public String hintOnEndOfInput() {
        return running != null
                        && followsEndOfInput
                        && !running.main.isAlive()
                        && tty.queue().lastReader() == null
                ? ". It never read its input. If it keeps a Scanner or a reader in a static field, that has been used up"
                        + " by an earlier test: start the program with launch"
                : "";
    }

    @Override
    public void stop() {
        if (running != null) {
            running.redirect.noteReplacedStreams();
            try {
                terminate(running);
            } finally {
                running.threads.noteStopped();
                running.cleanUp.run();
                running.redirect.close();
            }
        }
    }

    /** Runs the handler on a thread of the program, as the JVM would. With none, Ctrl-C and Ctrl-\ end the program. */
    private boolean raise(Signal signal) {
        Running program = running;
        if (program == null) {
            return handlers.deliver(signal);
        }
        boolean[] unhandled = {false};
        Executable handler = () -> program.redirect.run(() -> unhandled[0] = !handlers.deliver(signal));
        boolean returned = Threads.join(program.threads.start("SIG" + signal, handler), Times.KILL);
        tty.queue().noteSignal();
        if (returned && unhandled[0] && (signal == Signal.INT || signal == Signal.QUIT) && program.main.isAlive()) {
            exitCode = signal == Signal.INT ? INTERRUPTED : QUIT;
            program.redirect.noteReplacedStreams();
            tty.mute(true);
            terminate(program);
        }
        return !unhandled[0];
    }

    /** Interrupts the program and ends its input. If it carries on, its next read or write throws an error. */
    private void terminate(Running program) {
        stopped = true;
        if (tty.queue().lastReader() != null) {
            ANY_INPUT_ENDED.set(true);
        }
        program.threads.ignoreFailures();
        program.threads.interruptOwn();
        tty.queue().hangUp(true);
        if (!endsByItself(program)) {
            tty.kill(true);
            program.threads.interruptOwn();
            if (program.main.isAlive()) {
                program.threads.start("SIGWINCH", () -> program.redirect.run(() -> handlers.deliver(Signal.WINCH)));
            }
            if (!Threads.join(program.main, Times.KILL)) {
                program.redirect.abandon();
                Throwable where = new Throwable("The program is here");
                where.setStackTrace(program.main.getStackTrace());
                throw ScreenFailure.causedBy(
                        "The program ignores both interruption and the end of its input, and is still running."
                                + " Use launch instead of run, since a child process can be killed",
                        screen.look().screen(),
                        where);
            }
            if (!program.threads.joinAll(Times.QUIET) && program.threads.mayYetEnd()) {
                program.threads.joinAll(Times.KILL);
            }
            // A ticker ends at its next line. Left running, it would print during a later program's turn.
            program.threads.awaitIdle(Times.LATE);
        }
        tty.kill(false);
        tty.queue().hangUp(false);
    }

    private boolean endsByItself(Running program) {
        long start = System.nanoTime();
        while (!Threads.join(program.main, Times.INTERVAL)) {
            if (tty.queue().isSpinningOnEnd() || System.nanoTime() - start > Times.GRACE) {
                return false;
            }
        }
        return program.threads.joinAll(Times.QUIET) && ForkJoinPool.commonPool().isQuiescent();
    }
}
