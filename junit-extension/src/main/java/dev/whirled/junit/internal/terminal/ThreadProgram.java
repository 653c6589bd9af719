package dev.whirled.junit.internal.terminal;

import dev.whirled.junit.internal.capture.Redirect;
import dev.whirled.junit.internal.terminal.LineDiscipline.Signal;
import java.time.Duration;
import java.util.OptionalInt;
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

    private final SharedScreen screen;
    private final LineDiscipline tty;
    private final Handlers handlers;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private @Nullable Running running;
    private volatile int exitCode;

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
    }

    void start(Executable code, boolean parallelTests, Runnable cleanUp) {
        Redirect redirect = Redirect.open(tty.input(), tty.output(), screen::window, parallelTests);
        ProgramThreads threads = new ProgramThreads(failure);
        running = new Running(threads, threads.start("main", () -> redirect.run(code)), redirect, cleanUp);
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
    public void resized() {
        raise(Signal.WINCH);
    }

    @Override
    public boolean isBlockedOnInput() {
        return running == null || (tty.queue().isBlocking(running.main) && !running.threads.isAnyBusyBut(running.main));
    }

    @Override
    public boolean hasUnreadInput() {
        return !tty.queue().isEmpty();
    }

    @Override
    public boolean isBusy() {
        return running != null && (tty.queue().isDeciding() || running.threads.isAnyBusyBut(null));
    }

    @Override
    public OptionalInt exitCode() {
        return running == null || running.main.isAlive() ? OptionalInt.empty() : OptionalInt.of(exitCode);
    }

    @Override
    public boolean isGone() {
        return running != null && !running.main.isAlive() && running.threads.activeCount() == 0;
    }

    @Override
    public @Nullable Throwable takeFailure() {
        return failure.getAndSet(null);
    }

    @Override
    public void stop() {
        if (running != null) {
            try {
                terminate(running);
            } finally {
                running.redirect.close();
                running.cleanUp.run();
            }
        }
    }

    /** Runs the handler on a thread of the program, as the JVM would. With none, Ctrl-C and Ctrl-\ end the program. */
    private void raise(Signal signal) {
        Running program = running;
        if (program == null) {
            handlers.deliver(signal);
            return;
        }
        boolean[] unhandled = {false};
        Executable handler = () -> program.redirect.run(() -> unhandled[0] = !handlers.deliver(signal));
        boolean returned = ProgramThreads.join(program.threads.start("SIG" + signal, handler), TO_BE_KILLED);
        tty.queue().wake();
        if (returned && unhandled[0] && (signal == Signal.INT || signal == Signal.QUIT) && program.main.isAlive()) {
            exitCode = signal == Signal.INT ? INTERRUPTED : QUIT;
            terminate(program);
        }
    }

    /** Interrupts the program and ends its input. If it carries on, its next read or write throws an error. */
    private void terminate(Running program) {
        program.threads.ignoreFailures();
        program.threads.interrupt();
        tty.queue().hangUp(true);
        boolean ended =
                ProgramThreads.join(program.main, TO_END_BY_ITSELF) && program.threads.joinAll(FOR_OTHER_THREADS);
        if (!ended) {
            tty.kill(true);
            program.threads.interrupt();
            if (!ProgramThreads.join(program.main, TO_BE_KILLED)) {
                Throwable where = new Throwable("The program is here");
                where.setStackTrace(program.main.getStackTrace());
                throw ScreenFailure.causedBy(
                        "The program ignores both interruption and the end of its input, and is still running."
                                + " Use launch instead of run, since a child process can be killed",
                        screen.screen(),
                        where);
            }
            if (!program.threads.joinAll(FOR_OTHER_THREADS) && program.threads.mayYetEnd()) {
                program.threads.joinAll(TO_BE_KILLED);
            }
        }
        tty.kill(false);
        tty.queue().hangUp(false);
    }
}
