package dev.whirled.junit.internal.terminal.input;

import dev.whirled.emulator.internal.TerminalMode;
import dev.whirled.junit.internal.terminal.screen.ScreenFailure;
import dev.whirled.junit.internal.terminal.screen.SharedScreen;
import dev.whirled.junit.internal.terminal.wait.Times;
import dev.whirled.junit.internal.terminal.wait.Waits;
import dev.whirled.screen.Screen;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Sends a program what the mouse and the window's focus do, if it has asked for that. */
public final class Mouse {
    private final SharedScreen screen;
    private final Waits waits;
    private final Function<String, Keyboard> beginInput;
    private byte[] lastPress = {};
    private long lastPressedAt;

    public Mouse(SharedScreen screen, Waits waits, Function<String, Keyboard> beginInput) {
        this.screen = screen;
        this.waits = waits;
        this.beginInput = beginInput;
    }

    /** Returns the screen that a text shows on, once the program is ready for the mouse to act on it. */
    public Screen awaitTarget(String description, Predicate<Screen> shows) {
        waits.until(description, shows);
        waits.untilReady();
        return waits.until(description, shows);
    }

    public void use(String description, Consumer<MouseReports> gesture) {
        awaitRequest(description, this::isTracking, "the mouse (as with CSI ?1000h)", "its mouse support, or use keys");
        Keyboard keyboard = beginInput.apply(description);
        MouseReports made = screen.read(state -> {
            MouseReports reports = new MouseReports(state);
            gesture.accept(reports);
            return reports;
        });
        List<byte[]> reports = made.reports();
        if (made.presses() && Arrays.equals(reports.get(0), lastPress)) {
            waits.sleepUntil(lastPressedAt + Times.DOUBLE_CLICK);
        }
        for (int i = 0; i < reports.size(); i++) {
            if (i > 0) {
                waits.untilKeyTaken();
            }
            // A program may act on the press alone, and give up the mouse.
            if (isTracking()) {
                keyboard.sendReport(reports.get(i));
            }
        }
        lastPress = made.presses() ? reports.get(0) : new byte[0];
        lastPressedAt = waits.now();
        // Curses holds back a click until it knows that no second one follows.
        waits.expectLateAnswer();
    }

    public void focus(boolean gained) {
        String description = gained ? "gain the focus" : "lose the focus";
        awaitRequest(
                description,
                () -> screen.has(TerminalMode.FOCUS_EVENTS),
                "focus events (CSI ?1004h)",
                "its support for them");
        beginInput.apply(description).send(gained ? "\033[I" : "\033[O");
    }

    private void awaitRequest(String description, BooleanSupplier requested, String what, String support) {
        if (requested.getAsBoolean()) {
            return;
        }
        Screen last = waits.forAssertion(unused -> requested.getAsBoolean()).screen();
        if (waits.program().isGone()) {
            throw waits.ended("before the test could " + description);
        } else if (!requested.getAsBoolean()) {
            throw ScreenFailure.of(
                    "Cannot " + description + ": the program has not asked for " + what
                            + ", so a terminal would tell it nothing. Turn on " + support,
                    last);
        }
    }

    private boolean isTracking() {
        return screen.read(state -> state.mouseTracking() != null);
    }
}
