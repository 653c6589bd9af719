package dev.whirled.platform.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;

/** Standard output itself, past whatever a host such as Maven has put in place of System.out. */
public final class RawStdout {
    private RawStdout() {}

    /** Returns a stream for UTF-8 and escapes, which a Windows console shows rightly too. */
    public static OutputStream stream() {
        return WindowsConsole.find(1)
                .map(WindowsConsole::direct)
                .orElseGet(() -> new FileOutputStream(FileDescriptor.out));
    }

    /** Tells whether this is a Windows console, which shows Unicode from here and from Output whatever the locale. */
    public static boolean isWindowsConsole() {
        return WindowsConsole.find(1).isPresent();
    }
}
