package dev.whirled.junit.internal.terminal;

import dev.whirled.junit.internal.capture.Host;
import dev.whirled.junit.internal.capture.Redirect;
import dev.whirled.junit.internal.terminal.LineDiscipline.Signal;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** A program on threads of this JVM. Until one is started, it stands for code that the test calls by itself. */
final class ThreadProgram implements Program {
    private static final int INTERRUPTED = 130;
    private static final int QUIT = 131;
    private static final Duration TO_END_BY_ITSELF = Duration.ofMillis(500);
    private static final Duration TO_BE_KILLED = Duration.ofSeconds(5);
    private static final Duration FOR_OTHER_THREADS = Duration.ofMillis(200);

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
    interface Handlers {
        /** Runs a signal's handler, and tells whether there is one. */
        boolean deliver(Signal signal);
    }

    private record Running(ProgramThreads threads, Thread main, Redirect redirect, Runnable cleanUp) {}

    ThreadProgram(SharedScreen screen, LineDiscipline tty, Handlers handlers) {
        this.screen = screen;
        this.tty = tty;
        this.handlers = handlers;
        this.probe = new ThreadProbe(screen, tty);
    }

    void start(Executable code, Host host, Runnable cleanUp) {
        ProgramThreads threads = new ProgramThreads(failure);
        Redirect redirect = Redirect.open(
                new Redirect.Target(
                        tty.input(),
                        tty.output(),
                        tty.output(),
                        tty::window,
                        (thread, thrown) -> threads.report(thrown)),
                host);
        tty.queue().forgetReads();
        Thread main = threads.start("main", () -> {
            probe.noteMainThread();
            redirect.run(code);
            screen.noteActivity(); // Its last step may have been to hand work to a pool.
        });
        running = new Running(threads, main, redirect, cleanUp);
        probe.watch(new ThreadProbe.Subject(threads, main, redirect));
    }

    @Override
    public void send(String keys) {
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
    public String suspicion() {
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
        boolean returned = ProgramThreads.join(program.threads.start("SIG" + signal, handler), TO_BE_KILLED);
        tty.queue().noteSignal();
        if (returned && unhandled[0] && (signal == Signal.INT || signal == Signal.QUIT) && program.main.isAlive()) {
            exitCode = signal == Signal.INT ? INTERRUPTED : QUIT;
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
        program.threads.interrupt();
        tty.queue().hangUp(true);
        if (!endsByItself(program)) {
            tty.kill(true);
            program.threads.interrupt();
            if (program.main.isAlive()) {
                program.threads.start("SIGWINCH", () -> program.redirect.run(() -> handlers.deliver(Signal.WINCH)));
            }
            if (!ProgramThreads.join(program.main, TO_BE_KILLED)) {
                Throwable where = new Throwable("The program is here");
                where.setStackTrace(program.main.getStackTrace());
                throw ScreenFailure.causedBy(
                        "The program ignores both interruption and the end of its input, and is still running."
                                + " Use launch instead of run, since a child process can be killed",
                        screen.look().screen(),
                        where);
            }
            if (!program.threads.joinAll(FOR_OTHER_THREADS) && program.threads.mayYetEnd()) {
                program.threads.joinAll(TO_BE_KILLED);
            }
        }
        tty.kill(false);
        tty.queue().hangUp(false);
    }

    private boolean endsByItself(Running program) {
        long start = System.nanoTime();
        while (!ProgramThreads.join(program.main, Duration.ofMillis(10))) {
            if (tty.queue().isSpinningOnEnd() || System.nanoTime() - start > TO_END_BY_ITSELF.toNanos()) {
                return false;
            }
        }
        return program.threads.joinAll(FOR_OTHER_THREADS);
    }
}
