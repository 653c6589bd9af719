package dev.whirled.snapshot.internal.compare;

import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameFormatException;
import dev.whirled.snapshot.internal.format.FrameReader;
import dev.whirled.snapshot.internal.format.ProgramState;
import dev.whirled.snapshot.internal.inline.InlineText;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a golden file or a literal says that a terminal will come to. It is read once, for a check that waits. */
public final class Expectation {
    private final @Nullable Content stored;
    private final boolean sized;

    private Expectation(@Nullable Content stored, boolean sized) {
        this.stored = stored == null || stored.isText() || stored.sequence() ? null : stored;
        this.sized = sized;
    }

    /** The size is for the Ruby gem's files, which have none. */
    public static Expectation of(Path golden, int width, int height) {
        byte[] bytes = Comparison.load(golden, 0);
        try {
            return new Expectation(bytes == null ? null : FrameReader.read(bytes, width, height), true);
        } catch (FrameFormatException toldByTheCheck) {
            return new Expectation(null, true);
        }
    }

    public static Expectation ofLiteral(String literal) {
        try {
            return new Expectation(literal.isBlank() ? null : InlineText.read(literal), false);
        } catch (FrameFormatException toldByTheCheck) {
            return new Expectation(null, false);
        }
    }

    /** Returns how the program should stand, or null if that is not stored. */
    public @Nullable ProgramState program() {
        return stored == null ? null : stored.program();
    }

    /** Tells whether a terminal's screen is the stored one, and its program stands as it should. */
    public boolean isMetBy(Content actual) {
        ProgramState program = program();
        return matches(actual.first()) && (program == null || program.equals(actual.program()));
    }

    /** Tells whether a screen is the stored one, however its program stands. */
    public boolean matches(Screen screen) {
        return stored != null
                && Content.of(sized ? screen : InlineText.trimmed(screen))
                        .heldBy(stored.version())
                        .first()
                        .equals(stored.first());
    }
}
