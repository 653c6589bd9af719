package dev.whirled.player.internal;

import dev.whirled.animation.Visualization;
import dev.whirled.animation.internal.Driver;
import dev.whirled.animation.internal.Step;
import dev.whirled.animation.internal.VirtualRun;
import dev.whirled.player.PlayOption;
import dev.whirled.screen.Screen;
import dev.whirled.text.Output;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One playing of a visualization: joins its driver, the playback and the terminal. */
public final class PlayerLoop {
    /** The frames that a run without waiting may have when none of them is kept. */
    public static final long MOST_FRAMES = 20_000_000;
    /** How far the driver may be ahead of the picture. */
    private static final int LOOK_AHEAD = 16;

    private static final Duration HINT_TIME = Duration.ofSeconds(3);
    private static final String NO_FRAME = "The driver ended without sending a frame.";

    private final RawTerminal terminal;
    private final @Nullable Size fixedSize;
    private final BlockingQueue<Step> upcoming = new ArrayBlockingQueue<>(LOOK_AHEAD);
    private final Playback playback = new Playback(upcoming);
    private final Driver driver;
    private final long started = System.nanoTime();
    private final boolean hold;
    private boolean hint;
    private boolean atEnd;
    private boolean help;
    private boolean pausedBeforeHelp;
    private boolean touched = true;
    private long drawnNumber;
    private long nextDraw = started;

    private PlayerLoop(
            Visualization visualization, RawTerminal terminal, @Nullable Size fixedSize, Set<PlayOption> options) {
        hold = options.contains(PlayOption.HOLD);
        hint = options.contains(PlayOption.HINT);
        this.terminal = terminal;
        this.fixedSize = fixedSize;
        this.driver = new Driver(visualization, this::enqueue);
    }

    /** Plays at a fixed size, or at the terminal's if that is null. */
    public static void play(Visualization visualization, @Nullable Size size, Set<PlayOption> options) {
        Optional<RawTerminal> opened = RawTerminal.open();
        if (opened.isEmpty()) {
            printLastScreen(visualization, size == null ? Size.ofStdout() : size);
            return;
        }
        try (RawTerminal terminal = opened.get()) {
            new PlayerLoop(visualization, terminal, size, options).run();
        }
    }

    private static void printLastScreen(Visualization visualization, Size size) {
        Output.stderr().println("There is no terminal to play on, so this is the last screen only.");
        AtomicReference<Step> last = new AtomicReference<>();
        try {
            VirtualRun.run(visualization, VirtualRun.Limits.ofCommand(MOST_FRAMES), step -> {
                last.set(step.copy());
                return true;
            });
        } finally {
            Step step = last.get();
            if (step != null) {
                Output.stdout()
                        .plain()
                        .println(step.render(size.width(), size.height())
                                .toString()
                                .stripTrailing());
            }
        }
        if (last.get() == null) {
            Output.stderr().println(NO_FRAME);
        }
    }

    private boolean enqueue(Step step) throws InterruptedException {
        upcoming.put(step.copy());
        terminal.wake();
        return true;
    }

    private void run() {
        try (driver) {
            driver.start();
            var unused = driver.end().thenRun(terminal::wake);
            int key = Keys.NONE;
            while (key != 'q' && key != 'Q') {
                playback.advanceTo(System.nanoTime());
                press(key);
                long now = System.nanoTime();
                playback.advanceTo(now);
                boolean over = noteEnd() && (!hold || playback.current() == null || driver.hasFailed());
                if (hint && (over || hintLeft(now) <= 0)) {
                    hint = false;
                    touched = true;
                }
                if (mustDraw() && (over || now - nextDraw >= 0)) {
                    draw(now);
                }
                key = over ? 'q' : terminal.readKey(timeToWait(now));
            }
            driver.throwFailure();
            if (playback.current() == null && isOver()) {
                Output.stderr().println(NO_FRAME);
            }
        }
    }

    private boolean noteEnd() {
        boolean before = atEnd;
        atEnd = isOver();
        touched |= hold && atEnd != before;
        return atEnd;
    }

    private long hintLeft(long now) {
        return started + HINT_TIME.toNanos() - now;
    }

    /** A failure is reported as soon as the frame before it shows. */
    private boolean isOver() {
        return driver.end().isDone()
                && playback.isAtNewest()
                && (playback.current() == null
                        || driver.hasFailed()
                        || (!playback.isPaused() && playback.untilDue() == 0));
    }

    private boolean mustDraw() {
        Step step = playback.current();
        return touched || step == null || step.number() != drawnNumber;
    }

    private Duration timeToWait(long now) {
        long due = playback.untilDue();
        // The driver's next frame wakes the terminal.
        long wait = due == 0 && playback.isAtNewest() ? Long.MAX_VALUE : due;
        wait = hint ? Math.min(wait, hintLeft(now)) : wait;
        return Duration.ofNanos(mustDraw() ? Math.min(wait, nextDraw - now) : wait)
                .minusNanos(System.nanoTime() - now);
    }

    private void press(int key) {
        touched |= key != Keys.NONE;
        hint &= key == Keys.NONE || key == Keys.RESIZE;
        if (help && key != Keys.NONE && key != Keys.RESIZE) {
            help = false;
            playback.pause(pausedBeforeHelp);
            return;
        }
        switch (key) {
            case ' ' -> playback.pause(!playback.isPaused());
            case Keys.LEFT -> playback.stepBack();
            case Keys.RIGHT -> playback.stepForward();
            case '+', '=' -> playback.changeSpeed(2);
            case '-', '_' -> playback.changeSpeed(0.5);
            case '?' -> {
                help = true;
                pausedBeforeHelp = playback.isPaused();
                playback.pause(true);
            }
            default -> {}
        }
    }

    private String note() {
        return hold && atEnd ? "the end · ← rewinds · q quits" : hint ? "? keys" : "";
    }

    private void draw(long now) {
        Size size = fixedSize == null ? terminal.size() : fixedSize;
        Step step = playback.current();
        Screen picture;
        if (step == null) {
            picture = driver.loading(Duration.ofNanos(now - started), size.width(), size.height())
                    .orElse(null);
        } else {
            picture = step.render(size.width(), size.height());
            terminal.leaveBehind(picture);
            drawnNumber = step.number();
        }
        if (picture != null || touched) {
            terminal.draw(Overlay.over(
                    picture == null ? Screen.of(1, 1, "") : picture, terminal.size(), playback, note(), help));
        }
        touched = false;
        // Half a refresh between frames, so that one drawn late does not cost the next its turn.
        nextDraw = now + driver.refresh().toNanos() / (step == null ? 1 : 2);
    }
}
