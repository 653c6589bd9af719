package dev.whirled.player.internal;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;

/** The terminal behind standard output, as one kind of system has it. */
interface Tty extends Closeable {
    String ENTER = "\u001b[?1049h\u001b[?25l";
    String LEAVE = "\u001b[0m\u001b[?25h\u001b[?1049l";

    static Optional<Tty> find() {
        return File.separatorChar == '\\' ? WindowsTty.find() : UnixTty.find();
    }

    /** Returns where to write UTF-8 and escapes. */
    OutputStream out();

    default void write(String text) throws IOException {
        out().write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the variables that say what colours it shows. */
    default Map<String, String> environment() {
        return System.getenv();
    }

    Size size();

    void onResize(Runnable action);

    default boolean hasKeys() {
        return true;
    }

    /** Returns one of the {@link Keys}, or {@link Keys#NONE} after a tenth of a second. */
    int readKey() throws IOException;

    void dropTypeAhead() throws IOException;

    /**
     * Goes to the alternate screen and raw mode. Ctrl-C too comes as a key: as a signal it would end a parent such as
     * Maven before the terminal is restored.
     */
    void enter() throws IOException;

    void leave() throws IOException;

    /** Hands the terminal back to the shell until the job continues, where there are jobs. */
    default void suspend() throws IOException, InterruptedException {}
}
