package dev.whirled.junit.internal.terminal;

import dev.whirled.emulator.internal.TerminalMode;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** One virtual terminal, and the program that is on it. JLine and pty4j are touched only if they are there. */
public final class Session {
    private static final String PTY4J = """
            Launching a process needs pty4j. Add it to the test's dependencies:

              <dependency>
                <groupId>org.jetbrains.pty4j</groupId>
                <artifactId>pty4j</artifactId>
                <version>0.13.12</version>
                <scope>test</scope>
              </dependency>

            With Gradle: testImplementation("org.jetbrains.pty4j:pty4j:0.13.12")""";

    private final SharedScreen screen;
    private final LineDiscipline tty;
    private final boolean parallelTests;
    private final Waits waits;
    private @Nullable JLineTerminal jline;
    private Program program;
    private boolean started;

    public Session(int width, int height, boolean parallelTests) {
        this.screen = new SharedScreen(width, height);
        this.tty = new LineDiscipline(screen);
        this.parallelTests = parallelTests;
        this.program = new ThreadProgram(screen, tty, this::signal);
        this.waits = new Waits(screen, this::program);
    }

    public LineDiscipline tty() {
        return tty;
    }

    public Waits waits() {
        return waits;
    }

    public boolean has(TerminalMode mode) {
        return screen.has(mode);
    }

    /** Returns the JLine terminal, as an object so that this class links without JLine. */
    public synchronized Object jline() {
        if (jline == null) {
            jline = JLineTerminal.create(screen, tty);
        }
        return jline;
    }

    public void run(Executable code) {
        finishEarlierProgram();
        Runnable leaveJLine =
                isPresent("org.jline.terminal.TerminalBuilder") ? JLineOverride.install(jline()) : () -> {};
        ThreadProgram next = new ThreadProgram(screen, tty, this::signal);
        next.start(code, parallelTests, leaveJLine);
        begin(next);
    }

    public void launch(Command command) {
        if (!isPresent("com.pty4j.PtyProcess")) {
            throw new IllegalStateException(PTY4J);
        }
        finishEarlierProgram();
        begin(PtyProgram.start(command, screen));
    }

    /** Sends keys, which are worked out only when the program is ready for them, since they depend on its modes. */
    public void send(Supplier<String> keys) {
        waits.settleBeforeInput();
        program.send(keys.get());
        screen.noteActivity();
    }

    public void resize(int width, int height) {
        waits.settle();
        screen.resize(width, height);
        program.resized();
    }

    public int awaitExit() {
        if (!started) {
            throw new IllegalStateException("No program was started on this terminal: call run or launch first");
        }
        return waits.untilExit();
    }

    /** Stops the program, and throws what it has left unreported. */
    public void close() {
        try {
            if (program instanceof ThreadProgram) {
                waits.settleBeforeEnd();
            }
        } finally {
            program.stop();
        }
        waits.checkFailure();
    }

    private Program program() {
        return program;
    }

    private void begin(Program next) {
        program = next;
        started = true;
        screen.noteActivity();
    }

    private void finishEarlierProgram() {
        if (started) {
            waits.settle();
            if (program.exitCode().isEmpty()) {
                throw new IllegalStateException(
                        "A program is still running on this terminal: call awaitExit first, or use another terminal");
            }
            program.stop();
        }
    }

    /** Hands a signal to the program's JLine handler, and tells whether there is one. */
    private boolean signal(LineDiscipline.Signal signal) {
        JLineTerminal terminal;
        synchronized (this) {
            terminal = jline;
        }
        return terminal != null && terminal.deliver(signal.name());
    }

    private static boolean isPresent(String className) {
        return Session.class.getClassLoader().getResource(className.replace('.', '/') + ".class") != null;
    }
}
