package dev.whirled.junit;

import dev.whirled.junit.internal.run.InlineChecks;
import dev.whirled.screen.Screen;
import dev.whirled.template.Template;
import org.junit.jupiter.api.function.Executable;

/**
 * A snapshot that stands in the test's source, as {@link Snapshot#inline} returns it. Its checks are those of a
 * {@link Snapshot} for a single screen or a command, with the test's size and masks. A test that makes one and checks nothing
 * against it fails.
 *
 * <pre>{@code
 * snapshot.inline("""
 *         |Hello, peas|
 *         """).verifyOutput("Hello, peas");
 * }</pre>
 */
public final class InlineSnapshot {
    private final Snapshot snapshot;
    private final InlineChecks.Use use;

    InlineSnapshot(Snapshot snapshot, InlineChecks.Use use) {
        this.snapshot = snapshot;
        this.use = use;
    }

    /** Renders a template on the test's screen and checks it. */
    public void verify(Template template) {
        snapshot.checkInline(use, template);
    }

    /**
     * Runs a command and checks its outcome.
     *
     * @since 0.3.0
     */
    public void verify(TestCommand command) {
        snapshot.checkInline(use, command);
    }

    /**
     * Checks the outcome of a command that has run.
     *
     * @since 0.3.0
     */
    public void verify(CommandResult result) {
        snapshot.checkInline(use, result);
    }

    /** Checks a screen. */
    public void verify(Screen screen) {
        snapshot.checkInline(use, screen);
    }

    /** Checks a terminal's screen, and {@linkplain Snapshot#verify(VirtualTerminal) waits for it}. */
    public void verify(VirtualTerminal terminal) {
        snapshot.checkInline(use, terminal);
    }

    /** Checks what a terminal shows for some {@linkplain Snapshot#verifyOutput(CharSequence) output}. */
    public void verifyOutput(CharSequence output) {
        snapshot.checkInline(use, output);
    }

    /** Runs code and checks what it prints to {@code System.out} and {@code System.err}, which cannot be nothing. */
    public void verifyOutput(Executable program) {
        snapshot.checkInline(use, new Snapshot.Program(program));
    }
}
