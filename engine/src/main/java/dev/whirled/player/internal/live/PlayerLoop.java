package dev.whirled.player.internal.live;

import dev.whirled.animation.Visualization;
import dev.whirled.animation.VisualizationException;
import dev.whirled.animation.internal.Step;
import dev.whirled.animation.internal.VirtualRun;
import dev.whirled.player.PlayOption;
import dev.whirled.player.internal.Debuggable;
import dev.whirled.player.internal.Debuggable.Ending;
import dev.whirled.player.internal.KeyTerminal;
import dev.whirled.player.internal.Keys;
import dev.whirled.player.internal.RawTerminal;
import dev.whirled.player.internal.SearchKey;
import dev.whirled.player.internal.Size;
import dev.whirled.screen.Screen;
import dev.whirled.text.Output;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One playing of a visualization: joins its runs, the keys and the terminal. */
public final class PlayerLoop {
    /** The frames that a run without waiting may have when none of them is kept. */
    public static final long MOST_FRAMES = 20_000_000;

    private static final Duration HINT_TIME = Duration.ofSeconds(3);
    /** A search draws seldom, so that a costly picture does not slow it down. */
    private static final Duration BETWEEN_SEARCH_PICTURES = Duration.ofMillis(100);

    private static final String NO_FRAME = "The driver ended without sending a frame.";

    private final KeyTerminal terminal;
    private final PlaySettings settings;
    private final Set<PlayOption> options;
    private final Controls controls;
    private final @Nullable SaveDetector saves;
    private final long started = System.nanoTime();
    private LiveRun run;
    /** The terminal's size, for the driver's thread too. */
    private volatile Size terminalSize;

    private boolean hint;
    /** The user has been shown a failure, so only q leaves. */
    private boolean stayedOnFailure;

    private @Nullable VisualizationException drawFailure;
    private @Nullable RuntimeException restartFailure;
    private Screen picture = Screen.of(1, 1, "");
    private @Nullable Step drawn;
    private List<String> drawnStatus = List.of();
    private boolean touched = true;
    private long nextDraw = started;

    PlayerLoop(Visualization visualization, KeyTerminal terminal, PlaySettings settings) {
        this.terminal = terminal;
        this.settings = settings;
        options = new HashSet<>(settings.options());
        if (visualization instanceof Debuggable program) {
            options.addAll(program.playOptions());
        }
        hint = options.contains(PlayOption.HINT);
        controls = new Controls(options.contains(PlayOption.LOOP), options.contains(PlayOption.POSITION));
        saves = settings.watched() == null ? null : new SaveDetector(settings.watched());
        terminalSize = terminal.size();
        run = new LiveRun(visualization, this::size, terminal::wake);
    }

    /** Plays, and returns how a {@link Debuggable}'s program ended, if it did. */
    public static Optional<Ending> play(Visualization visualization, PlaySettings settings) {
        Optional<RawTerminal> opened = RawTerminal.open();
        if (opened.isEmpty()) {
            return printLastScreen(visualization, settings.size() == null ? Size.ofStdout() : settings.size());
        }
        try (RawTerminal terminal = opened.get()) {
            return new PlayerLoop(visualization, terminal, settings).play();
        }
    }

    private static Optional<Ending> printLastScreen(Visualization visualization, Size size) {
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
        return Debuggable.endingOf(visualization);
    }

    Optional<Ending> play() {
        try {
            run.playback().pause(options.contains(PlayOption.PAUSED));
            run.start();
            int key = Keys.NONE;
            while (press(key) && update()) {
                key = terminal.readKey(timeToWait());
            }
            run.throwFailure();
            if (drawFailure != null) {
                throw drawFailure;
            } else if (run.isAtEnd() && run.playback().current() == null) {
                Output.stderr().println(NO_FRAME);
            }
            return run.ending();
        } finally {
            run.close();
            if (!run.warning().isEmpty()) {
                Output.stderr().println(run.warning());
            }
        }
    }

    /** Returns false to quit. */
    private boolean press(int key) {
        run.playback().advanceTo(System.nanoTime());
        touched |= key != Keys.NONE;
        if (key == Keys.NONE || key == Keys.RESIZE) {
            terminalSize = terminal.size();
            return true;
        }
        hint = false;
        Controls.Request request = controls.press(key, run.playback(), addedKeys());
        if (request == Controls.Request.RESTART) {
            restart(options.contains(PlayOption.PAUSED), "");
        }
        return request != Controls.Request.QUIT && !terminal.isLost();
    }

    /** Brings the run and the screen up to date, and returns false if it is time to leave. */
    private boolean update() {
        if (saves != null && saves.wasSaved(System.nanoTime())) {
            restart(options.contains(PlayOption.PAUSED), "reloaded");
        }
        long now = System.nanoTime();
        Playback playback = run.playback();
        playback.advanceTo(now);
        // Asked once, since the driver may end at any moment.
        boolean atEnd = run.isAtEnd();
        if (atEnd && playback.isSearching()) {
            controls.giveUpSearch(playback);
        }
        boolean failed = atEnd
                && (run.failure() != null || run.ending().filter(Ending::stay).isPresent());
        boolean empty = playback.current() == null;
        stayedOnFailure |= failed && (staysOnFailure() || run.failure() == null);
        boolean over = atEnd && (failed || empty || (!playback.isPaused() && playback.untilDue() == 0));
        boolean loops = over && !failed && !empty && controls.isLooping() && restartFailure == null;
        boolean leaves = over && !loops && (empty ? saves == null : !stayedOnFailure && !holds());
        hint &= !over && hintLeft(now) > 0;
        List<String> status = status(atEnd && !loops && !leaves && (over || playback.isPaused()));
        touched |= !status.equals(drawnStatus);
        if (mustDraw() && (over || now - nextDraw >= 0)) {
            draw(now, status, atEnd);
        }
        // At most one round for each picture, or frames that take no time would loop as fast as the machine can.
        if (loops && now - nextDraw >= 0) {
            restart(false, "");
        }
        return !leaves;
    }

    private boolean holds() {
        return options.contains(PlayOption.HOLD) || saves != null;
    }

    private boolean staysOnFailure() {
        return holds() || stayedOnFailure || run.playback().isPaused();
    }

    /** If no new instance can be made, as after a typing error in the source, this run goes on and says why. */
    private void restart(boolean paused, String notice) {
        touched = true;
        controls.reset("");
        Supplier<? extends Visualization> again = settings.again();
        if (again == null) {
            controls.rewind(run.playback());
            run.playback().pause(paused);
            return;
        }
        LiveRun next;
        try {
            next = new LiveRun(again.get(), this::size, terminal::wake);
        } catch (RuntimeException e) {
            restartFailure = e;
            return;
        }
        run.close();
        next.playback().changeSpeed(run.playback().speed());
        next.playback().pause(paused);
        run = next;
        controls.reset(notice);
        restartFailure = null;
        drawFailure = null;
        stayedOnFailure = false;
        run.start();
    }

    private List<SearchKey> addedKeys() {
        return run.visualization() instanceof Debuggable program ? program.keys() : List.of();
    }

    private Size size() {
        return settings.size() == null ? terminalSize : settings.size();
    }

    private long hintLeft(long now) {
        return started + HINT_TIME.toNanos() - now;
    }

    private boolean mustDraw() {
        Step step = run.playback().current();
        return touched || (step == null ? !run.isAtEnd() : drawn == null || step.number() != drawn.number());
    }

    private Duration timeToWait() {
        long now = System.nanoTime();
        Playback playback = run.playback();
        long due = playback.untilDue();
        // The driver's next frame wakes the terminal, and so does its end.
        long wait = due == 0 && playback.isAtNewest() ? Long.MAX_VALUE : due;
        wait = hint ? Math.min(wait, hintLeft(now)) : wait;
        wait = saves == null ? wait : Math.min(wait, SaveDetector.INTERVAL.toNanos());
        wait = controls.isLooping() ? Math.min(wait, run.refresh().toNanos()) : wait;
        return Duration.ofNanos(mustDraw() ? Math.min(wait, nextDraw - now) : wait);
    }

    /** Returns the parts of the status, the most needed last. Plain playing has none. */
    private List<String> status(boolean staysAtEnd) {
        if (!controls.prompt().isEmpty()) {
            return List.of(controls.prompt());
        }
        Playback playback = run.playback();
        Step step = playback.current();
        List<String> parts = new ArrayList<>();
        parts.add(playback.isPaused() && !playback.isSearching() ? "paused" : "");
        if (step != null && (playback.isPaused() || staysAtEnd || controls.showsPosition())) {
            // The end is asked for first: once it has come, the count is final.
            String more = run.hasSentAll() ? "" : "+";
            parts.add("frame " + step.number() + " of " + playback.framesSent() + more);
            parts.add(step.name());
        }
        if (playback.speed() != 1) {
            parts.add(BigDecimal.valueOf(playback.speed()).stripTrailingZeros().toPlainString() + "x");
        }
        parts.add(run.warning().isEmpty() ? "" : "warning: a component reads changing data");
        if (playback.isSearching()) {
            parts.add("searching, space stops");
        } else if (staysAtEnd) {
            String note = run.ending().map(Ending::note).orElse("");
            parts.add(!note.isEmpty() ? note : run.failure() == null ? "the end" : "failed");
            parts.add(step == null ? "q quits" : "← rewinds · q quits");
        }
        parts.add(hint ? "? keys" : controls.notice());
        parts.removeIf(String::isEmpty);
        return parts;
    }

    private void draw(long now, List<String> status, boolean atEnd) {
        Playback playback = run.playback();
        Step step = playback.current();
        Throwable failure = atEnd && stayedOnFailure ? run.failure() : null;
        try {
            // Until a restarted driver has something to show, the old picture stays.
            picture = run.picture(now, size()).orElse(picture);
            if (step != null) {
                terminal.leaveBehind(picture);
            }
        } catch (VisualizationException e) {
            if (!staysOnFailure() || (step == null && saves == null)) {
                throw e;
            }
            stayedOnFailure = true;
            playback.pause(true);
            drawFailure = e;
            failure = e;
        }
        failure = restartFailure == null ? failure : restartFailure;
        Screen shown = picture;
        if (!status.isEmpty() || failure != null || controls.showsHelp()) {
            Overlay overlay = new Overlay(picture, terminalSize);
            if (failure != null && !controls.hidesFailure()) {
                overlay.failure(failure);
            }
            overlay.status(status);
            if (controls.showsHelp()) {
                overlay.help(addedKeys());
            }
            shown = overlay.toScreen();
        }
        terminal.draw(shown);
        drawn = step;
        drawnStatus = status;
        touched = false;
        // Half a refresh between frames, so that one drawn late does not cost the next its turn.
        nextDraw = playback.isSearching()
                ? System.nanoTime() + BETWEEN_SEARCH_PICTURES.toNanos()
                : now + run.refresh().toNanos() / (step == null ? 1 : 2);
    }
}
