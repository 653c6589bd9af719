package dev.whirled.junit.internal.terminal;

import dev.whirled.emulator.internal.TerminalMode;
import dev.whirled.emulator.internal.TerminalState;
import dev.whirled.junit.internal.capture.Host;
import dev.whirled.junit.internal.terminal.SharedScreen.Look;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Shot;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** One virtual terminal, and the program that is on it. JLine and pty4j are touched only if they are there. */
public final class TerminalSession {
    private static final String PTY4J = """
            Launching a process needs pty4j. Add it to the test's dependencies:

              <dependency>
                <groupId>org.jetbrains.pty4j</groupId>
                <artifactId>pty4j</artifactId>
                <version>0.13.12</version>
                <scope>test</scope>
              </dependency>

            With Gradle: testImplementation("org.jetbrains.pty4j:pty4j:0.13.12")""";

    /** The exit codes for the signals of a crash. */
    private static final Map<Integer, String> CRASHES =
            Map.of(132, "SIGILL", 134, "SIGABRT", 135, "SIGBUS", 136, "SIGFPE", 137, "SIGKILL", 139, "SIGSEGV");

    private static final Duration BEFORE_ACTION = Duration.ofMillis(700);
    private static final Duration AT_END = Duration.ofSeconds(2);

    private final SharedScreen screen;
    private final LineDiscipline tty;
    private final Host host;
    private final Watch watch;
    private final Waits waits;
    private final Mouse mouse;
    private final Trace trace = new Trace();
    private @Nullable JLineTerminal jline;
    private @Nullable Film film;
    private boolean started;
    private boolean checked;
    private boolean exitCodeAsked;

    public TerminalSession(int width, int height, Host host) {
        this.screen = new SharedScreen(width, height);
        this.tty = new LineDiscipline(screen);
        this.host = host;
        this.watch = new Watch(screen, new ThreadProgram(screen, tty, this::signal));
        this.waits = new Waits(watch);
        this.mouse = new Mouse(watch, waits, this::beginInput);
    }

    public LineDiscipline tty() {
        return tty;
    }

    public Watch limits() {
        return watch;
    }

    public Waits waits() {
        return waits;
    }

    public boolean has(TerminalMode mode) {
        return screen.has(mode);
    }

    public <T> T read(Function<TerminalState, T> question) {
        return screen.read(question);
    }

    /** Changes a setting of the emulator, which a program asks for or relies on from its start. */
    public void configure(String setting, Consumer<TerminalState> change) {
        requireUnused(setting);
        screen.change(change);
    }

    /** Returns the JLine terminal, as an object so that this class links without JLine. */
    public synchronized Object jline() {
        if (jline == null) {
            jline = JLineTerminal.create(tty);
        }
        return jline;
    }

    public void run(Executable code) {
        finishEarlierProgram();
        Runnable leaveJLine = isPresent("org.jline.terminal.TerminalBuilder")
                ? JLineOverride.install(jline(), host, waits::settleBeforeAction)
                : () -> {};
        ThreadProgram next = new ThreadProgram(screen, tty, this::signal);
        beginAction("run");
        next.start(code, host, leaveJLine);
        adopt(next);
    }

    public void launch(String description, Supplier<ChildCommand> command) {
        if (!isPresent("com.pty4j.PtyProcess")) {
            throw new IllegalStateException(PTY4J);
        }
        finishEarlierProgram();
        ChildCommand child = command.get();
        beginAction("launch " + description);
        adopt(PtyProgram.start(child, screen));
    }

    public void type(String description, String text) {
        beginInput(description).type(text);
    }

    /** Sends keys at once. They are worked out only when the program is ready for them, since they depend on its modes. */
    public void send(String description, Supplier<String> keys) {
        beginInput(description).send(keys.get());
    }

    /** Sends a further key of the same call, so that a wait still finds what its earlier keys scrolled off. */
    public void sendNext(String description, Supplier<String> keys) {
        long scrolledRows = watch.action.scrolledRows;
        send(description, keys);
        watch.action.scrolledRows = scrolledRows;
    }

    public Mouse mouse() {
        return mouse;
    }

    public void resize(int width, int height) {
        waits.settleBeforeAction();
        screen.pauseFilm(BEFORE_ACTION);
        Screen before = watch.look().screen();
        screen.change(state -> state.resize(width, height));
        trace.begin("resize to " + width + "x" + height, before);
        // The rows that the terminal has cut or padded are not the program's answer.
        watch.action = new LastAction(watch.look(), screen.bytesWritten());
        watch.motion.noteKey();
        watch.action.expectLateAnswer(watch.motion.news());
        if (!watch.program.resized() || (before.width() == width && before.height() == height)) {
            watch.action.noteKey(0);
        }
    }

    public Screen forSnapshot(UnaryOperator<Screen> masks, Predicate<Screen> passes) {
        checked = true;
        return waits.forSnapshot(masks, passes);
    }

    public Screen forAssertion(Predicate<Screen> passes) {
        checked = true;
        return waits.forAssertion(passes);
    }

    public int awaitExit() {
        int code = awaitEnd();
        exitCodeAsked = true;
        return code;
    }

    /** Returns the exit code, but unlike {@link #awaitExit} not to a test that could judge it. */
    public int awaitEnd() {
        if (!started) {
            throw new IllegalStateException("No program was started on this terminal: call run or launch first");
        }
        return waits.untilExit();
    }

    public List<Shot> trace() {
        return trace.upTo(screen.look().screen());
    }

    public void record(Path file) {
        requireUnused("record");
        if (film != null) {
            throw new IllegalStateException("This terminal is being recorded already");
        }
        film = new Film(file);
        screen.film(film);
    }

    public void saveRecording() {
        if (film != null) {
            film.save();
        }
    }

    /** Stops the program, and throws what it has left unreported. */
    public void close() {
        try {
            if (watch.program instanceof ThreadProgram || (checked && !watch.action.isConfirmed())) {
                waits.settleBeforeEnd();
            }
            checkCrash();
        } finally {
            trace.end(watch.look().screen());
            screen.endFilm(AT_END);
            watch.program.stop();
        }
        watch.checkFailure();
    }

    /** A program that has crashed may well leave the right picture behind. */
    private void checkCrash() {
        String signal = CRASHES.get(watch.program.exitCode().orElse(0));
        if (checked && !exitCodeAsked && signal != null) {
            throw watch.ended("(" + signal + "). If it should, check the result of awaitExit()");
        }
    }

    private Keyboard beginInput(String description) {
        Keyboard keyboard = new Keyboard(watch, waits);
        waits.settleBeforeAction();
        keyboard.checkRunning();
        screen.pauseFilm(BEFORE_ACTION);
        beginAction(description);
        return keyboard;
    }

    private void beginAction(String description) {
        Look before = watch.look();
        trace.begin(description, before.screen());
        watch.action = new LastAction(before, screen.bytesWritten());
    }

    private void adopt(Program next) {
        watch.program = next;
        watch.animated = false;
        watch.tireless = false;
        started = true;
        checked = false;
        exitCodeAsked = false;
        screen.noteActivity();
    }

    private void finishEarlierProgram() {
        if (started) {
            waits.screen();
            if (watch.program.exitCode().isEmpty()) {
                throw new IllegalStateException(
                        "A program is still running on this terminal: call awaitExit first, or use another terminal");
            }
            checkCrash();
            screen.pauseFilm(BEFORE_ACTION);
            watch.program.stop();
            screen.endFrame();
        }
    }

    private void requireUnused(String method) {
        if (started || screen.bytesWritten() > 0) {
            throw new IllegalStateException("Call " + method + " before the terminal's first program starts");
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
        return TerminalSession.class.getClassLoader().getResource(className.replace('.', '/') + ".class") != null;
    }
}
