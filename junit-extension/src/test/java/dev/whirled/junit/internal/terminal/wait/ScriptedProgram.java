package dev.whirled.junit.internal.terminal.wait;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.whirled.junit.internal.terminal.input.Keyboard;
import dev.whirled.junit.internal.terminal.program.Activity;
import dev.whirled.junit.internal.terminal.program.Probe;
import dev.whirled.junit.internal.terminal.program.Program;
import dev.whirled.junit.internal.terminal.screen.SharedScreen;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A program that does what a script says at each time, and the clock that it goes by. Nothing here sleeps. */
final class ScriptedProgram implements Program, Probe, WaitClock {
    private record Step(long time, Runnable change) {}

    final SharedScreen screen = new SharedScreen(20, 4);
    final Waits waits = new Waits(screen, this, this);
    /** Each key, after the millisecond at which it came. */
    final List<String> keys = new ArrayList<>();

    boolean takesLines = true;
    private final List<Step> steps = new ArrayList<>();
    private Activity activity = Activity.BUSY;
    private OptionalInt exitCode = OptionalInt.empty();
    private @Nullable Throwable failure;
    private Runnable onKey = () -> {};
    private long now;

    /** Prints and changes to an activity, so many milliseconds from now. */
    ScriptedProgram after(long millis, String output, Activity next) {
        return after(millis, () -> {
            print(output);
            activity = next;
        });
    }

    ScriptedProgram exitsAfter(long millis, int code) {
        return after(millis, () -> exitCode = OptionalInt.of(code));
    }

    ScriptedProgram throwsAfter(long millis) {
        return after(millis, () -> failure = new IllegalStateException("no peas"));
    }

    /** Counts in the corner of the last row, for ever. */
    ScriptedProgram spins(long millis) {
        return after(millis, () -> {
            print("\0337\033[4;1H" + millis() / millis % 10 + "\0338");
            spins(millis);
        });
    }

    ScriptedProgram onKey(Runnable answer) {
        onKey = answer;
        return this;
    }

    ScriptedProgram raw() {
        takesLines = false;
        return this;
    }

    ScriptedProgram type(String text) {
        Keyboard keyboard = new Keyboard(screen, waits);
        keyboard.awaitReady(text);
        waits.beginAction(false);
        keyboard.type(text.replace('\n', '\r'), UnaryOperator.identity());
        return this;
    }

    long millis() {
        return now / Times.millis(1);
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public void sleep(long time) {
        now += time;
        while (!steps.isEmpty() && steps.get(0).time <= now) {
            steps.remove(0).change.run();
        }
    }

    @Override
    public void send(String sent) {
        keys.add(millis() + " " + sent);
        print(takesLines ? sent.replace('\r', '\n') : "");
        if (!takesLines || sent.endsWith("\r")) {
            onKey.run();
        }
    }

    @Override
    public void sendReport(byte[] report) {
        send(new String(report, UTF_8));
    }

    @Override
    public boolean resized() {
        return true;
    }

    @Override
    public Probe probe() {
        return this;
    }

    @Override
    public OptionalInt exitCode() {
        return exitCode;
    }

    @Override
    public boolean isGone() {
        return exitCode.isPresent();
    }

    @Override
    public @Nullable Throwable takeFailure() {
        Throwable thrown = failure;
        failure = null;
        return thrown;
    }

    @Override
    public void stop() {
        steps.clear();
    }

    @Override
    public Activity activity() {
        return activity;
    }

    @Override
    public boolean hasUnreadInput() {
        return activity == Activity.UNREAD;
    }

    @Override
    public boolean takesLines() {
        return takesLines;
    }

    @Override
    public boolean mayEcho() {
        return takesLines;
    }

    private ScriptedProgram after(long millis, Runnable change) {
        steps.add(new Step(now + Times.millis(millis), change));
        steps.sort(Comparator.comparingLong(Step::time));
        sleep(0);
        return this;
    }

    private void print(String output) {
        if (!output.isEmpty()) {
            byte[] bytes = output.replace("\n", "\r\n").getBytes(UTF_8);
            screen.write(bytes, 0, bytes.length);
        }
    }
}
