package dev.whirled.platform.internal;

import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** A stream that a test has put in place of {@code System.out} or {@code System.err}, to lead it to a screen. */
public interface RedirectedStream {
    /** The size of that screen. */
    record Window(int width, int height) {}

    /** Returns the screen that the calling thread prints on, or null if its output goes to the real stream. */
    @Nullable
    Window window();

    /** Returns what stands for that screen: the same for both standard streams, and not for another test's. */
    @Nullable
    Object screen();

    static @Nullable Window behind(PrintStream stream) {
        return stream instanceof RedirectedStream redirected ? redirected.window() : null;
    }
}
