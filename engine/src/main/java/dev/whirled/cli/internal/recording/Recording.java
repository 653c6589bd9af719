package dev.whirled.cli.internal.recording;

import dev.whirled.animation.Producer;
import dev.whirled.player.internal.ScreenSequence;
import dev.whirled.player.internal.Size;
import java.nio.file.Path;

/** A recording as a visualization. It is read as it plays, and its bytes only ever reach an emulator. */
public final class Recording implements ScreenSequence {
    private final Path file;
    private final Size fallback;
    private final Size firstSize;

    /** A file whose header has been read. */
    interface Format {
        /** Returns the size at the start. */
        Size size();

        /** Reads on to find the greatest width and height. */
        default Size largestSize() {
            return size();
        }

        void play(OutputFrames outputFrames);
    }

    private Recording(Path file, Size fallback) {
        this.file = file;
        this.fallback = fallback;
        try (RecordingLines lines = new RecordingLines(file)) {
            firstSize = format(lines).size();
        }
    }

    /** Checks the header. The content tells the format; a file that stores no size gets at least the fallback. */
    public static Recording open(Path file, Size fallback) {
        return new Recording(file, fallback);
    }

    /** Returns the size that holds every screen, which takes a pass through the file. */
    public Size size() {
        try (RecordingLines lines = new RecordingLines(file)) {
            return format(lines).largestSize();
        }
    }

    /** A damaged file plays up to the damage, which is then reported. */
    @Override
    public void drive(Producer producer) {
        OutputFrames outputFrames = new OutputFrames(firstSize, producer);
        try (RecordingLines lines = new RecordingLines(file)) {
            format(lines).play(outputFrames);
        } catch (RecordingException e) {
            outputFrames.end();
            throw e;
        }
        outputFrames.end();
    }

    private Format format(RecordingLines lines) {
        String first = lines.next();
        if (first == null) {
            throw new RecordingException(file, "it is empty");
        } else if (first.startsWith("{")) {
            return new CastReader(first, lines);
        } else if (first.matches("[0-9]{1,9}")) {
            return new WpzReader(first, lines, fallback);
        }
        throw new RecordingException(file, "it is neither an asciicast nor a .wpz recording");
    }
}
