package dev.whirled.cli.internal.recording;

import java.nio.file.Path;

/** Says why a file cannot be played. */
public final class RecordingException extends RuntimeException {
    private static final long serialVersionUID = 1;

    RecordingException(Path file, String problem) {
        super("Cannot play " + file + ": " + problem);
    }
}
