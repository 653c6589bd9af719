package dev.whirled.snapshot.internal.format;

/** The most that one file may hold: enough for real use, and little enough for two of them in a 256 MB heap. */
public final class Limits {
    public static final int MAX_FILE_BYTES = 16 << 20;
    public static final int MAX_FRAMES = 5_000;
    public static final int MAX_SEQUENCE_CELLS = 4_000_000;

    /** A row costs memory of its own, so narrow ones count as this wide. */
    private static final int NARROWEST_ROW = 16;

    private Limits() {}

    /** Returns how many frames of a size fit in one sequence. */
    public static int framesOf(int width, int height) {
        return (int) Math.min(MAX_FRAMES, MAX_SEQUENCE_CELLS / ((long) Math.max(NARROWEST_ROW, width) * height));
    }
}
