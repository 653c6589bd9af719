package dev.whirled.snapshot.internal.format;

/** The most that one file may hold: enough for real use, and little enough for two of them in a 256 MB heap. */
public final class Limits {
    public static final int MAX_FILE_BYTES = 16 << 20;
    public static final int MAX_FRAMES = 5_000;
    public static final int MAX_SEQUENCE_CELLS = 4_000_000;

    public static final int MAX_TEXT_LINES = 1_000_000;

    /** A row costs memory of its own, so narrow ones count as this wide. */
    private static final int NARROWEST_ROW = 16;

    private Limits() {}

    /** Refuses text that no file could hold. */
    public static void checkText(long bytes, int lines) {
        if (bytes > MAX_FILE_BYTES || lines > MAX_TEXT_LINES) {
            throw new IllegalArgumentException(
                    "This outcome is too large for a golden file, which holds " + (MAX_FILE_BYTES >> 20)
                            + " MB, and a million lines of a stream or file. Have the command print less, name fewer files, or call run() and assert on the result.");
        }
    }

    /** Returns how many frames of a size fit in one sequence. */
    public static int framesOf(int width, int height) {
        return (int) Math.min(MAX_FRAMES, MAX_SEQUENCE_CELLS / ((long) Math.max(NARROWEST_ROW, width) * height));
    }
}
