package dev.whirled.player.internal;

import dev.whirled.animation.Visualization;
import dev.whirled.animation.internal.Driver;
import dev.whirled.animation.internal.Step;
import dev.whirled.animation.internal.VirtualRun;
import dev.whirled.screen.Screen;
import dev.whirled.text.Output;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One playing of a visualization: joins its driver, the playback and the terminal. */
public final class Show {
    /** The frames that a run without waiting may have when none of them is kept. */
    public static final long MOST_FRAMES = 20_000_000;
    /** How far the driver may be ahead of the picture. */
    private static final int LOOK_AHEAD = 16;

    private static final String NO_FRAME = "The driver ended without sending a frame.";

    private final RawTerminal terminal;
    private final @Nullable Size fixedSize;
    private final BlockingQueue<Step> upcoming = new ArrayBlockingQueue<>(LOOK_AHEAD);
    private final Playback playback = new Playback(upcoming);
    private final Driver driver;
    private final long started = System.nanoTime();
    private boolean help;
    private boolean pausedBeforeHelp;
    private boolean touched = true;
    private long drawnNumber;
    private long nextDraw = started;

    private Show(Visualization visualization, RawTerminal terminal, @Nullable Size fixedSize) {
        this.terminal = terminal;
        this.fixedSize = fixedSize;
        this.driver = new Driver(visualization, this::enqueue);
    }

    /** Plays at a fixed size, or at the terminal's if that is null. */
    public static void play(Visualization visualization, @Nullable Size size) {
        Optional<RawTerminal> opened = RawTerminal.open();
        if (opened.isEmpty()) {
            printLastScreen(visualization, size == null ? Size.ofStdout() : size);
            return;
        }
        try (RawTerminal terminal = opened.get()) {
            new Show(visualization, terminal, size).run();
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
                boolean over = isOver();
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
        return Duration.ofNanos(mustDraw() ? Math.min(wait, nextDraw - now) : wait)
                .minusNanos(System.nanoTime() - now);
    }

    private void press(int key) {
        touched |= key != Keys.NONE;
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
            terminal.draw(
                    Overlay.over(picture == null ? Screen.of(1, 1, "") : picture, terminal.size(), playback, help));
        }
        touched = false;
        // Half a refresh between frames, so that one drawn late does not cost the next its turn.
        nextDraw = now + driver.refresh().toNanos() / (step == null ? 1 : 2);
    }
}
