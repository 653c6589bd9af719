package dev.whirled.snapshot.internal.format;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A file's lines that are not blank, one at a time, without the white space around them. */
final class FrameLines {
    private final Iterator<String> rest;
    private final boolean inFile;
    private @Nullable String current;
    private int number;

    FrameLines(String text) {
        this(text, true);
    }

    private FrameLines(String text, boolean inFile) {
        this.inFile = inFile;
        rest = text.lines().iterator();
        advance();
    }

    static FrameLines ofLiteral(String text) {
        return new FrameLines(text, false);
    }

    /** Returns the current line, or an empty one at the end. */
    String peek() {
        return current == null ? "" : current;
    }

    boolean atEnd() {
        return current == null;
    }

    /** Tells whether the current line is a file's last. */
    boolean mayBeCutOff() {
        return inFile && !rest.hasNext();
    }

    void advance() {
        current = null;
        while (current == null && rest.hasNext()) {
            String line = rest.next().strip();
            number++;
            current = line.isEmpty() ? null : line;
        }
    }

    /** Moves past the current line if it is the given one, and tells whether it was. */
    boolean skip(String line) {
        boolean found = peek().equals(line);
        if (found) {
            advance();
        }
        return found;
    }

    int number() {
        return Math.max(1, number);
    }

    FrameFormatException error(String cause) {
        return new FrameFormatException(number(), cause);
    }
}
