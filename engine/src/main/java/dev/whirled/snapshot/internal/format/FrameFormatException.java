package dev.whirled.snapshot.internal.format;

/** A file that cannot be read as screens. The message has the line and the cause. */
public final class FrameFormatException extends Exception {
    private static final long serialVersionUID = 1;

    private final int line;
    private final boolean newerVersion;

    FrameFormatException(int line, String cause) {
        this(line, cause, false);
    }

    FrameFormatException(int line, String cause, boolean newerVersion) {
        super(cause);
        this.line = line;
        this.newerVersion = newerVersion;
    }

    public int line() {
        return line;
    }

    /** Tells whether the file is from a later Whirled, and so must not be replaced. */
    public boolean isNewerVersion() {
        return newerVersion;
    }

    public String describe(String file) {
        return file + ":" + line + ": " + getMessage();
    }
}
