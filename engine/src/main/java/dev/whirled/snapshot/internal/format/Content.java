package dev.whirled.snapshot.internal.format;

import dev.whirled.screen.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a snapshot holds: one screen, a sequence of screens of one size, or text, such as a command's outcome. */
public final class Content {
    /** The format that screens are written in. */
    public static final int VERSION = 2;

    /** The format that adds text, and the state of a terminal's program. Only files that need it have it. */
    public static final int NEWEST_VERSION = 3;

    private final List<Shot> shots;
    private final boolean sequence;
    private final int version;
    private final @Nullable ProgramState program;
    private final List<Section> sections;

    private Content(
            List<Shot> shots, boolean sequence, int version, @Nullable ProgramState program, List<Section> sections) {
        this.shots = shots;
        this.sequence = sequence;
        this.version = version;
        this.program = program;
        this.sections = sections;
    }

    /** Takes the format of the file that the screens were read from, which is 0 for the gem's. */
    public Content(List<Shot> shots, boolean sequence, int version) {
        this(shots, sequence, version, null, List.of());
    }

    public Content(List<Shot> shots, boolean sequence) {
        this(shots, sequence, VERSION);
    }

    public static Content of(Screen screen) {
        return of(screen, null);
    }

    /** Returns a terminal's screen, with how its program stood. */
    public static Content of(Screen screen, @Nullable ProgramState program) {
        return new Content(
                List.of(new Shot("", 0, screen)),
                false,
                program == null ? VERSION : NEWEST_VERSION,
                program,
                List.of());
    }

    /** Returns text of one or more sections. */
    public static Content ofText(List<Section> sections) {
        return new Content(List.of(), false, NEWEST_VERSION, null, List.copyOf(sections));
    }

    /** Returns the screens. For text, that is a picture of its first lines, which is only for showing. */
    public List<Shot> shots() {
        return isText()
                ? List.of(new Shot(
                        "", 0, TextPicture.of(FrameWriter.body(this).lines().toList())))
                : shots;
    }

    /** Tells whether the screens have names and durations. */
    public boolean sequence() {
        return sequence;
    }

    /** Returns the format that this was read from. It takes no part in equality. */
    public int version() {
        return version;
    }

    /** Returns null for all but a terminal's screen, and for such a screen that was stored without it. */
    public @Nullable ProgramState program() {
        return program;
    }

    public Content withoutProgram() {
        return program == null ? this : of(first());
    }

    public boolean isText() {
        return !sections.isEmpty();
    }

    /** Tells whether it is a block of a document. */
    public boolean isBlock() {
        return isText() && sections.get(0).isCommand();
    }

    public List<Section> sections() {
        return sections;
    }

    public Screen first() {
        return shots().get(0).screen();
    }

    /** Returns what follows the version in a file's first line: the size, and for a sequence the number of frames. */
    public String shape() {
        if (isText()) {
            return FrameWriter.COMMAND;
        }
        String size = first().width() + "x" + first().height();
        return sequence ? size + " " + shots.size() + (shots.size() == 1 ? " frame" : " frames") : size;
    }

    /** Returns as much of this as a stored snapshot has words for, which is what that is compared with. */
    public Content comparableWith(Content stored) {
        return (stored.program == null ? withoutProgram() : this).heldBy(stored.version);
    }

    /** Returns as much of the screens as a file of a version holds. */
    public Content heldBy(int fileVersion) {
        if (fileVersion >= VERSION || isText()) {
            return this;
        }
        List<Shot> held = new ArrayList<>();
        for (Shot shot : shots) {
            held.add(new Shot(shot.name(), shot.microseconds(), VersionOne.held(shot.screen())));
        }
        return new Content(held, sequence, fileVersion);
    }

    /** Returns the sentences that someone should read before approving these screens. */
    public List<String> notes() {
        return Notes.on(shots);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Content content
                && content.sequence == sequence
                && content.shots.equals(shots)
                && Objects.equals(content.program, program)
                && content.sections.equals(sections);
    }

    @Override
    public int hashCode() {
        return Objects.hash(shots, sequence, program, sections);
    }

    @Override
    public String toString() {
        return FrameWriter.text(this);
    }
}
