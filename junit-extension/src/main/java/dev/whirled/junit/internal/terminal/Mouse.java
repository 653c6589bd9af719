package dev.whirled.junit.internal.terminal;

import dev.whirled.screen.Screen;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Sends a program the mouse's gestures, each on its own. */
public final class Mouse {
    /** Presses on one cell that are closer than this are a double click to programs such as vim. */
    private static final Duration BETWEEN_CLICKS = Duration.ofMillis(600);

    private final Watch watch;
    private final Waits waits;
    private final Function<String, Keyboard> beginInput;
    private byte[] lastPress = {};
    private long lastPressedAt;

    Mouse(Watch watch, Waits waits, Function<String, Keyboard> beginInput) {
        this.watch = watch;
        this.waits = waits;
        this.beginInput = beginInput;
    }

    /** Returns the screen that a text shows on, once the program is ready for the mouse to act on it. */
    public Screen awaitTarget(String description, Predicate<Screen> shows) {
        waits.until(description, shows);
        waits.settleBeforeAction();
        return waits.until(description, shows);
    }

    public void use(String description, Consumer<MouseReports> gesture) {
        awaitTracking(description);
        Keyboard keyboard = beginInput.apply(description);
        MouseReports made = watch.screen.read(state -> {
            MouseReports reports = new MouseReports(state);
            gesture.accept(reports);
            return reports;
        });
        List<byte[]> reports = made.reports();
        if (made.presses() && Arrays.equals(reports.get(0), lastPress)) {
            watch.poll(BETWEEN_CLICKS.minusNanos(System.nanoTime() - lastPressedAt), () -> null);
        }
        long news = watch.motion.news();
        for (int i = 0; i < reports.size(); i++) {
            if (i > 0) {
                keyboard.awaitTaken();
            }
            // A program may act on the press alone, and give up the mouse.
            if (isTracking()) {
                keyboard.sendReport(reports.get(i));
            }
        }
        lastPress = made.presses() ? reports.get(0) : new byte[0];
        lastPressedAt = System.nanoTime();
        // Curses holds back a click until it knows that no second one follows.
        watch.action.expectLateAnswer(news);
    }

    private void awaitTracking(String description) {
        if (isTracking()) {
            return;
        }
        Screen last = waits.forAssertion(unused -> isTracking());
        if (watch.program.isGone()) {
            throw watch.ended("before the test could " + description);
        } else if (!isTracking()) {
            throw ScreenFailure.of(
                    "Cannot " + description + ": the program has not asked for the mouse (as with CSI ?1000h), so a"
                            + " terminal would tell it nothing. Turn on its mouse support, or use keys",
                    last);
        }
    }

    private boolean isTracking() {
        return watch.screen.read(state -> state.mouseTracking() != null);
    }
}
