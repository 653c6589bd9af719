package dev.whirled.player.internal;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.utils.ExecHelper;
import org.jline.utils.OSUtils;

/**
 * The terminal device, through the {@code stty} that JLine's exec provider runs. JLine's own terminals do not serve: the
 * JNI one leaves a Linux tty at 0 baud and makes newer JDKs warn, and the exec one misspells its flags in a Turkish
 * locale.
 */
final class Tty {
    private static final String CONTROLLING = "/dev/tty";
    private static final Pattern ROWS_AND_COLUMNS = Pattern.compile("([1-9]\\d{0,4}) ([1-9]\\d{0,4})");

    private final boolean standardInput;
    private final String original;
    private final InputStream keys;

    private Tty(boolean standardInput) throws IOException {
        this.standardInput = standardInput;
        original = stty("-g");
        keys = standardInput ? new FileInputStream(FileDescriptor.in) : new FileInputStream(CONTROLLING);
    }

    /** Takes standard input or, where that is a pipe for the driver to read, the controlling terminal. */
    static Optional<Tty> find() {
        return open(true).or(() -> open(false));
    }

    private static Optional<Tty> open(boolean standardInput) {
        try {
            return Optional.of(new Tty(standardInput));
        } catch (IOException noTerminal) {
            return Optional.empty();
        }
    }

    /** Returns the bytes typed. In raw mode a read gives -1 after a tenth of a second without one. */
    InputStream keys() {
        return keys;
    }

    /** Ctrl-C too comes as a key: as a signal it would end a parent such as Maven before the terminal is restored. */
    void enterRawMode() throws IOException {
        stty("-icanon", "-echo", "-iexten", "-isig", "-ixon", "min", "0", "time", "1");
    }

    void restore() throws IOException {
        stty(original);
    }

    Size size() {
        try {
            Matcher size = ROWS_AND_COLUMNS.matcher(stty("size"));
            return size.matches()
                    ? Size.within(Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1)))
                    : Size.ofStdout();
        } catch (IOException unreadable) {
            return Size.ofStdout();
        }
    }

    void close() throws IOException {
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
