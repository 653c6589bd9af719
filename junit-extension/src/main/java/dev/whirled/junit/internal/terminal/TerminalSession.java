package dev.whirled.junit.internal.terminal;

import dev.whirled.emulator.internal.TerminalState;
import dev.whirled.junit.internal.capture.RunningTest;
import dev.whirled.junit.internal.process.JvmStart;
import dev.whirled.junit.internal.process.Launch;
import dev.whirled.junit.internal.terminal.child.PtyProgram;
import dev.whirled.junit.internal.terminal.input.Keyboard;
import dev.whirled.junit.internal.terminal.input.Mouse;
import dev.whirled.junit.internal.terminal.jvm.JLineOverride;
import dev.whirled.junit.internal.terminal.jvm.JLineTerminal;
import dev.whirled.junit.internal.terminal.jvm.LineDiscipline;
import dev.whirled.junit.internal.terminal.jvm.ThreadProgram;
import dev.whirled.junit.internal.terminal.program.Program;
import dev.whirled.junit.internal.terminal.screen.ActionLog;
import dev.whirled.junit.internal.terminal.screen.ModesLeftOn;
import dev.whirled.junit.internal.terminal.screen.ScreenFailure;
import dev.whirled.junit.internal.terminal.screen.SessionRecorder;
import dev.whirled.junit.internal.terminal.screen.SharedScreen;
import dev.whirled.junit.internal.terminal.screen.SharedScreen.Look;
import dev.whirled.junit.internal.terminal.wait.WaitClock;
import dev.whirled.junit.internal.terminal.wait.Waits;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.ProgramState;
import dev.whirled.snapshot.internal.format.Shot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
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

    private final SharedScreen screen;
    private final LineDiscipline tty;
    private final Waits waits;
    private final Mouse mouse;
    private final Runnable onAction;
    private final ActionLog actions = new ActionLog();
    private @Nullable JLineTerminal jline;
    private @Nullable SessionRecorder recorder;
    private @Nullable Launch child;
    private boolean started;
    private boolean startChecked;
    private boolean checked;
    /** Whether the test has asked for the exit code, or has it in a golden file. */
    private boolean exitJudged;
    /** Whether a snapshot has the exit code, if only one that waits for approval. */
    private boolean exitShown;

    public TerminalSession(int width, int height, Runnable onAction) {
        this.onAction = onAction;
        this.screen = new SharedScreen(width, height);
        this.tty = new LineDiscipline(screen);
        this.waits = new Waits(screen, new ThreadProgram(screen, tty, this::signal), WaitClock.SYSTEM);
        this.mouse = new Mouse(screen, waits, description -> beginInput(description, "", false));
    }

    public LineDiscipline tty() {
        return tty;
    }

    public Waits waits() {
        return waits;
    }

    public Mouse mouse() {
        return mouse;
    }

    public Look look() {
        return screen.look();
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

    public void run(Executable code, RunningTest test) {
        finishEarlierProgram();
        ThreadProgram next = new ThreadProgram(screen, tty, this::signal);
        Look before = screen.look();
        next.start(
                code,
                test,
                () -> isPresent("org.jline.terminal.TerminalBuilder")
                        ? JLineOverride.install(jline(), waits::untilReady)
                        : () -> {});
        adopt("run", before, next, null);
    }

    public void launch(String description, Supplier<Launch> command) {
        if (!isPresent("com.pty4j.PtyProcess")) {
            throw new IllegalStateException(PTY4J);
        }
        finishEarlierProgram();
        Launch next = command.get();
        adopt("launch " + description, screen.look(), PtyProgram.start(next, screen), next);
    }

    /** Takes what the terminal sends for each key, in the modes that the program has set by then. */
    public void type(String description, String text, BiFunction<String, TerminalState, String> encoding) {
        beginInput(description, text, false).type(text, key -> screen.read(state -> encoding.apply(key, state)));
    }

    /**
     * Sends keys at once. They are worked out anew when the program is ready for them, since they depend on its modes.
     *
     * @param continuesCall whether a wait should still find what the call's earlier keys scrolled off
     */
    public void send(String description, Function<TerminalState, String> keys, boolean continuesCall) {
        beginInput(description, screen.read(keys), continuesCall).send(screen.read(keys));
    }

    public void resize(int width, int height) {
        waits.untilReady();
        screen.pauseRecording(SessionRecorder.BEFORE_ACTION);
        Screen before = screen.look().screen();
        screen.change(state -> state.resize(width, height));
        begin("resize to " + width + "x" + height, before);
        // The rows that the terminal has cut or padded are not the program's answer.
        waits.beginAction(false);
        if (waits.program().resized() && (before.width() != width || before.height() != height)) {
            waits.expectLateAnswer();
        }
    }

    /** Waits for what a golden file or a literal says, and returns the masked screen with how the program stands. */
    public Content forSnapshot(UnaryOperator<Screen> masks, Predicate<Screen> passes, @Nullable ProgramState expected) {
        checked = true;
        Waits.Result result = waits.forSnapshot(masks, passes, started && expected != null && expected.hasEnded());
        checkHasStarted();
        ProgramState state = new ProgramState(result.exitCode());
        exitJudged |= state.hasEnded() && state.equals(expected);
        // A file that stores no state, and passes, stays as it is.
        exitShown |= state.hasEnded() && (expected != null || !result.passes());
        return Content.of(result.screen(), started ? state : null);
    }

    public Waits.Result forAssertion(Predicate<Screen> passes, boolean ofAbsence) {
        checked = true;
        return ofAbsence ? waits.forAbsence(passes) : waits.forAssertion(passes);
    }

    public int awaitExit() {
        int code = awaitEnd();
        exitJudged = true;
        return code;
    }

    /** Waits for the end, and names what the program has left on in the terminal and its tty. */
    public List<String> modesLeftOn() {
        awaitEnd();
        checked = true;
        List<String> modes = new ArrayList<>(screen.read(ModesLeftOn::in));
        modes.addAll(waits.program().probe().modesLeftOn());
        return modes;
    }

    public Screen transcript() {
        waits.screen();
        return screen.transcript();
    }

    public List<Shot> trace() {
        return actions.upTo(screen.look().screen());
    }

    public void record(Path file) {
        requireUnused("record");
        if (recorder != null) {
            throw new IllegalStateException("This terminal is being recorded already");
        }
        recorder = new SessionRecorder(file);
        screen.record(recorder);
    }

    public void saveRecording() {
        if (recorder != null) {
            recorder.save();
        }
    }

    /** Stops the program, and throws what it has left unreported. */
    public void close() {
        try {
            if (child == null || child.isJava() || (checked && !waits.isConfirmed())) {
                waits.beforeStop();
            }
            checkEnd();
        } finally {
            actions.end(screen.look().screen());
            screen.endRecording(SessionRecorder.AT_END);
            waits.program().stop();
        }
        waits.checkFailure();
    }

    private int awaitEnd() {
        if (!started) {
            throw new IllegalStateException("No program was started on this terminal: call run or launch first");
        }
        int code = waits.untilExit();
        checkHasStarted();
        return code;
    }

    /** A program that has crashed or thrown may well leave the right picture behind. */
    private void checkEnd() {
        checkHasStarted();
        String signal = CRASHES.get(waits.program().exitCode().orElse(0));
        String exception = waits.program().reportedException();
        if (checked && !exitJudged && signal != null) {
            throw waits.ended("(" + signal + "). If it should, check the result of awaitExit()");
        } else if (!exitJudged && !exitShown && exception != null) {
            throw ScreenFailure.of(
                    "The program threw: " + exception + "\nIf it should, check the result of awaitExit()",
                    screen.look().screen());
        }
    }

    private Keyboard beginInput(String description, String keys, boolean continuesCall) {
        Keyboard keyboard = new Keyboard(screen, waits);
        keyboard.awaitReady(keys);
        screen.pauseRecording(SessionRecorder.BEFORE_ACTION);
        begin(description, screen.look().screen());
        waits.beginAction(continuesCall);
        return keyboard;
    }

    private void begin(String action, Screen before) {
        actions.begin(action, before);
        onAction.run();
    }

    /** Looks once at a JVM that has ended, since the launcher's own message is no screen of the program's. */
    private void checkHasStarted() {
        OptionalInt exitCode = waits.program().exitCode();
        if (child != null && child.isJava() && exitCode.isPresent() && !startChecked) {
            JvmStart.checkAfter(exitCode.getAsInt(), child);
            startChecked = true;
        }
    }

    private void adopt(String description, Look before, Program next, @Nullable Launch command) {
        begin(description, before.screen());
        waits.watch(next, before);
        child = command;
        started = true;
        startChecked = false;
        checked = false;
        exitJudged = false;
        exitShown = false;
    }

    private void finishEarlierProgram() {
        if (started) {
            waits.screen();
            if (waits.program().exitCode().isEmpty()) {
                throw new IllegalStateException(
                        "A program is still running on this terminal: call awaitExit first, or use another terminal");
            }
            checkEnd();
            screen.pauseRecording(SessionRecorder.BEFORE_ACTION);
            waits.program().stop();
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
