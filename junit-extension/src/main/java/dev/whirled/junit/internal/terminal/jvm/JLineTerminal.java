package dev.whirled.junit.internal.terminal.jvm;

import dev.whirled.emulator.internal.TerminalMode;
import dev.whirled.junit.internal.terminal.jvm.LineDiscipline.Settings;
import dev.whirled.junit.internal.terminal.program.Program;
import dev.whirled.platform.internal.RedirectedStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.IntConsumer;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Attributes.OutputFlag;
import org.jline.terminal.Cursor;
import org.jline.terminal.Size;
import org.jline.terminal.impl.CursorSupport;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.jline.utils.InfoCmp;
import org.jline.utils.NonBlocking;
import org.jline.utils.NonBlockingInputStream;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;

/**
 * The virtual terminal as JLine sees it.
 *
 * <p>Nothing of the superclass's own discipline is used, since it edits no lines. It is extended because it is
 * concrete in JLine 3 and 4 alike, while the abstract methods of {@code AbstractTerminal} differ between them.
 */
public final class JLineTerminal extends LineDisciplineTerminal {
    private final LineDiscipline tty;
    private final NonBlockingInputStream keys = new Keys();
    private final NonBlockingReader reader = NonBlocking.nonBlocking("whirled", keys, StandardCharsets.UTF_8);
    private final PrintWriter writer;
    private final Attributes initial;

    private JLineTerminal(LineDiscipline tty) throws IOException {
        super("whirled", Program.TERM, OutputStream.nullOutputStream(), StandardCharsets.UTF_8);
        this.tty = tty;
        this.writer = new PrintWriter(tty.output(), false, StandardCharsets.UTF_8);
        attributes.setControlChar(ControlChar.VERASE, 0x7f); // JLine's own default is 177 in decimal, not in octal.
        this.initial = new Attributes(attributes);
    }

    public static JLineTerminal create(LineDiscipline tty) {
        preferBundledCapabilities();
        try {
            return new JLineTerminal(tty);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** JLine would ask this machine's {@code infocmp}, and the same test could draw differently on another. */
    private static void preferBundledCapabilities() {
        if (InfoCmp.getLoadedInfoCmp(Program.TERM) == null) {
            InfoCmp.setLoadedInfoCmp(Program.TERM, InfoCmp.getDefaultInfoCmp(Program.TERM));
        }
    }

    /** Raises a signal, and tells whether the program has chosen what to do with it. */
    public boolean deliver(String signalName) {
        Signal signal = Signal.valueOf(signalName);
        boolean handled = !SignalHandler.SIG_DFL.equals(handlers.get(signal));
        raise(signal);
        return handled;
    }

    @Override
    public NonBlockingReader reader() {
        return reader;
    }

    @Override
    public PrintWriter writer() {
        return writer;
    }

    @Override
    public InputStream input() {
        return keys;
    }

    @Override
    public OutputStream output() {
        return tty.output();
    }

    @Override
    public synchronized Attributes getAttributes() {
        return new Attributes(attributes);
    }

    @Override
    public synchronized void setAttributes(Attributes changed) {
        attributes.copy(changed);
        tty.use(new Settings(
                changed.getLocalFlag(LocalFlag.ICANON),
                changed.getLocalFlag(LocalFlag.ECHO),
                changed.getLocalFlag(LocalFlag.ISIG),
                changed.getControlChar(ControlChar.VINTR),
                changed.getInputFlag(InputFlag.ICRNL),
                changed.getOutputFlag(OutputFlag.OPOST) && changed.getOutputFlag(OutputFlag.ONLCR)));
    }

    @Override
    public Size getSize() {
        RedirectedStream.Window window = tty.window();
        return new Size(window.width(), window.height());
    }

    @Override
    public Cursor getCursorPosition(IntConsumer discarded) {
        return CursorSupport.getCursorPosition(this, discarded);
    }

    /** Overrides JLine 4's method, so that the terminal in which the build runs does not change a screen. */
    @SuppressWarnings("EffectivelyPrivate")
    public @Nullable String getenv(String name) {
        return name.equals("TERM") ? Program.TERM : null;
    }

    /** Overrides JLine 4's method, whose probe can time out on a busy machine. */
    @SuppressWarnings("EffectivelyPrivate")
    public boolean supportsGraphemeClusterMode() {
        return tty.has(TerminalMode.GRAPHEME_CLUSTERS);
    }

    /** The line discipline has echoed the key already. */
    @Override
    protected void echoSignal(Signal signal) {}

    /** Puts the terminal back as it was, and leaves it usable, since a program may build another. */
    @Override
    protected void doClose() {
        if (status != null) {
            status.close();
            status = null;
        }
        writer.flush();
        setAttributes(initial);
        handlers.replaceAll((signal, handler) -> SignalHandler.SIG_DFL);
    }

    @SuppressWarnings("InputStreamSlowMultibyteRead") // JLine's reader takes a byte at a time.
    private final class Keys extends NonBlockingInputStream {
        @Override
        public int read(long timeout, boolean isPeek) throws IOException {
            return tty.read(timeout, isPeek);
        }

        @Override
        public int available() throws IOException {
            return tty.input().available();
        }

        @Override
        public void close() {}
    }
}
