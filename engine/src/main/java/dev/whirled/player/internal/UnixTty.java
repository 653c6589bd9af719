package dev.whirled.player.internal;

import dev.whirled.text.Output;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.utils.ExecHelper;
import org.jline.utils.OSUtils;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/**
 * A terminal of Linux or macOS, through the {@code stty} that JLine's exec provider runs. JLine's own terminals do not serve: the
 * JNI one leaves a Linux tty at 0 baud and makes newer JDKs warn, and the exec one misspells its flags in a Turkish
 * locale.
 */
final class UnixTty implements Tty {
    private static final String CONTROLLING = "/dev/tty";
    private static final Pattern ROWS_AND_COLUMNS = Pattern.compile("([1-9]\\d{0,4}) ([1-9]\\d{0,4})");

    private final boolean standardInput;
    private final String original;
    private final InputStream keys;
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private @Nullable Object resizeHandler;

    private UnixTty(boolean standardInput) throws IOException {
        this.standardInput = standardInput;
        original = stty("-g");
        keys = standardInput ? new FileInputStream(FileDescriptor.in) : new FileInputStream(CONTROLLING);
    }

    /** Takes standard input or, where that is a pipe for the driver to read, the controlling terminal. */
    static Optional<Tty> find() {
        return Output.stdout().isTerminal() ? open(true).or(() -> open(false)) : Optional.empty();
    }

    private static Optional<Tty> open(boolean standardInput) {
        try {
            return Optional.of(new UnixTty(standardInput));
        } catch (IOException noTerminal) {
            return Optional.empty();
        }
    }

    @Override
    public OutputStream out() {
        return out;
    }

    /** In raw mode a read gives -1 after a tenth of a second without a byte. */
    @Override
    public int readKey() throws IOException {
        return Keys.read(keys);
    }

    @Override
    public void dropTypeAhead() throws IOException {
        while (keys.read() >= 0) {
            // Until the keyboard has been still for a moment.
        }
    }

    @Override
    public void onResize(Runnable action) {
        resizeHandler = Signals.register("WINCH", action);
    }

    @Override
    public void enter() throws IOException {
        stty("-icanon", "-echo", "-iexten", "-isig", "-ixon", "min", "0", "time", "1");
        write(ENTER);
    }

    @Override
    public void leave() throws IOException {
        try {
            write(LEAVE);
        } finally {
            stty(original);
        }
    }

    @Override
    public void suspend() throws IOException, InterruptedException {
        leave();
        // The shell stops with the rest of the process group, so this returns when the job continues.
        new ProcessBuilder("/bin/sh", "-c", "kill -TSTP 0").start().waitFor();
        enter();
    }

    @Override
    public Size size() {
        try {
            Matcher size = ROWS_AND_COLUMNS.matcher(stty("size"));
            return size.matches()
                    ? Size.within(Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1)))
                    : Size.ofStdout();
        } catch (IOException unreadable) {
            return Size.ofStdout();
        }
    }

    @Override
    public void close() throws IOException {
        Signals.unregister("WINCH", resizeHandler);
        if (!standardInput) {
            keys.close();
        }
    }

    private String stty(String... settings) throws IOException {
        List<String> command = new ArrayList<>(List.of(OSUtils.STTY_COMMAND));
        command.addAll(standardInput ? List.of() : List.of(OSUtils.STTY_F_OPTION, CONTROLLING));
        command.addAll(List.of(settings));
        return ExecHelper.exec(standardInput, command.toArray(new String[0])).strip();
    }
}
