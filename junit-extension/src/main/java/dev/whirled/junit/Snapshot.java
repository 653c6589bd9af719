package dev.whirled.junit;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Visualization;
import dev.whirled.emulator.Emulator;
import dev.whirled.junit.internal.run.Filming;
import dev.whirled.junit.internal.run.TestChecks;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.template.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/**
 * Checks one test's screens against their golden files.
 *
 * <p>A check that finds a difference does not throw. The test goes on, and fails at its end with all of them, so one
 * approval is enough. A test that checks more than once gives each snapshot a name.
 */
public final class Snapshot {
    private final int width;
    private final int height;
    private final TestChecks checks;
    private final List<VirtualTerminal> terminals = new ArrayList<>(0);
    private @Nullable Masks masks;

    Snapshot(int width, int height, TestChecks checks) {
        this.width = width;
        this.height = height;
        this.checks = checks;
    }

    /** Returns the columns of the test's screen. */
    public int width() {
        return width;
    }

    /** Returns the rows of the test's screen. */
    public int height() {
        return height;
    }

    /** Renders a template on the test's screen and checks it. */
    public void verify(Template template) {
        check(null, template);
    }

    /** Renders a template on the test's screen and checks it under a name. */
    public void verify(String name, Template template) {
        check(Objects.requireNonNull(name, "name"), template);
    }

    /** Checks a screen, at its own size. */
    public void verify(Screen screen) {
        check(null, screen);
    }

    /** Checks a screen, at its own size, under a name. */
    public void verify(String name, Screen screen) {
        check(Objects.requireNonNull(name, "name"), screen);
    }

    /**
     * Checks a terminal's screen, and waits for it. It passes the moment the screen, with the masks applied, equals its
     * golden file. Otherwise it takes the screen once that stands still or the program has ended.
     */
    public void verify(VirtualTerminal terminal) {
        check(null, terminal);
    }

    /** Checks a {@linkplain #verify(VirtualTerminal) terminal's screen} under a name. */
    public void verify(String name, VirtualTerminal terminal) {
        check(Objects.requireNonNull(name, "name"), terminal);
    }

    /** Runs a visualization without waiting and checks all its frames, with their names and durations, in one file. */
    public void verify(Visualization visualization) {
        verify(visualization, frame -> true);
    }

    /** Checks all frames of a {@linkplain #verify(Visualization) visualization} under a name. */
    public void verify(String name, Visualization visualization) {
        verify(name, visualization, frame -> true);
    }

    /** Checks the chosen frames of a {@linkplain #verify(Visualization) visualization}. */
    public void verify(Visualization visualization, Predicate<? super Frame> chosen) {
        checks.check(null, Filming.film(visualization, chosen, width, height, this::masked), "");
    }

    /** Checks the chosen frames of a {@linkplain #verify(Visualization) visualization} under a name. */
    public void verify(String name, Visualization visualization, Predicate<? super Frame> chosen) {
        checks.check(
                Objects.requireNonNull(name, "name"),
                Filming.film(visualization, chosen, width, height, this::masked),
                "");
    }

    /** Checks what a terminal shows for some output. LF starts a new line, and the screen grows to keep every line. */
    public void verifyOutput(CharSequence output) {
        check(null, transcript(output));
    }

    /** Checks what a terminal shows for some {@linkplain #verifyOutput(CharSequence) output}, under a name. */
    public void verifyOutput(String name, CharSequence output) {
        check(Objects.requireNonNull(name, "name"), transcript(output));
    }

    /** Runs code and checks what it prints to {@code System.out} and {@code System.err}, which cannot be nothing. */
    public void verifyOutput(Executable program) {
        check(null, capture().run(program).screenOfSomething());
    }

    /** Runs code and checks what it prints to {@code System.out} and {@code System.err}, under a name. */
    public void verifyOutput(String name, Executable program) {
        check(Objects.requireNonNull(name, "name"), capture().run(program).screenOfSomething());
    }

    /** Returns a new, empty collector of a program's output. */
    public CapturedOutput capture() {
        return new CapturedOutput(width, height, checks.runsInParallel());
    }

    /** Returns a new, blank terminal of the test's size, which lasts until the test ends. */
    public VirtualTerminal terminal() {
        VirtualTerminal terminal = new VirtualTerminal(width, height, checks.runsInParallel());
        terminals.add(terminal);
        return terminal;
    }

    /** Covers each match of a regular expression within a row with {@code ▒}, in all the test's later checks. */
    public Snapshot mask(String regex) {
        masks().add(regex);
        return this;
    }

    /** Covers a region with {@code ▒} in all the test's later checks. Columns and rows count from 0. */
    public Snapshot mask(int column, int row, int width, int height) {
        masks().add(column, row, width, height);
        return this;
    }

    void finish() {
        try {
            if (!terminals.isEmpty()) {
                VirtualTerminal.closeAll(terminals);
            }
        } catch (RuntimeException | Error programFailed) {
            spoil();
            throw programFailed;
        } finally {
            checks.finish();
        }
    }

    void spoil() {
        checks.spoil();
    }

    private Masks masks() {
        if (masks == null) {
            masks = new Masks();
        }
        return masks;
    }

    private Screen masked(Screen screen) {
        return masks == null ? screen : masks.applyTo(screen);
    }

    private Screen transcript(CharSequence output) {
        return Emulator.transcript(width, height, Objects.requireNonNull(output, "output"));
    }

    private void check(@Nullable String name, Template template) {
        Screen screen = Objects.requireNonNull(template, "template").render(width, height);
        checks.check(name, Content.of(masked(screen)), checks.wantsTrees() ? template.describe(width, height) : "");
    }

    private void check(@Nullable String name, VirtualTerminal terminal) {
        Screen screen = Objects.requireNonNull(terminal, "terminal").screenToCheck(this::masked, checks.golden(name));
        checks.check(name, Content.of(screen), "");
    }

    private void check(@Nullable String name, Screen screen) {
        checks.check(name, Content.of(masked(Objects.requireNonNull(screen, "screen"))), "");
    }
}
