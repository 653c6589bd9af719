package dev.whirled.player.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.EnumSet;
import java.util.Optional;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.impl.exec.ExecPty;
import org.jline.terminal.impl.exec.ExecTerminalProvider;
import org.jline.terminal.spi.SystemStream;
import org.jspecify.annotations.Nullable;

/**
 * The terminal device, through JLine's exec provider. Its JNI provider leaves a Linux tty at 0 baud, and both that and
 * TerminalBuilder load native code, of which newer JDKs warn.
 */
final class Tty extends ExecPty {
    private final Attributes original;
    private final InputStream keys;

    private Tty(@Nullable SystemStream stream) throws IOException {
        super(new ExecTerminalProvider(), stream, "/dev/tty");
        original = getAttr();
        keys = doGetSlaveInput();
    }

    /** Takes standard input or, where that is a pipe for the driver to read, the controlling terminal. */
    static Optional<Tty> find() {

        return open(SystemStream.Output).or(() -> open(null));
    }

    private static Optional<Tty> open(@Nullable SystemStream stream) {
        try {
            return Optional.of(new Tty(stream));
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
        Attributes raw = new Attributes(original);
        raw.setLocalFlags(EnumSet.of(LocalFlag.ICANON, LocalFlag.ECHO, LocalFlag.IEXTEN, LocalFlag.ISIG), false);
        raw.setInputFlag(InputFlag.IXON, false);
        raw.setControlChar(ControlChar.VMIN, 0);
        raw.setControlChar(ControlChar.VTIME, 1);
        setAttr(raw);
    }

    void restore() throws IOException {
        setAttr(original);
    }

    Size size() {
        try {
            var size = getSize();
            if (size.getColumns() > 0 && size.getRows() > 0) {
                return Size.within(size.getColumns(), size.getRows());
            }
        } catch (IOException unreadable) {
            // JLine understands stty in English only.
        }
        return Size.ofStdout();
    }

    @Override
    public void close() throws IOException {
        if (getSystemStream() == null) {
            keys.close();
        }
    }
}
