package dev.whirled.player.internal;

import dev.whirled.platform.internal.WindowsConsole;
import dev.whirled.screen.internal.DiffEncoder;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jline.nativ.Kernel32;
import org.jline.nativ.Kernel32.INPUT_RECORD;
import org.jline.nativ.Kernel32.KEY_EVENT_RECORD;

/**
 * A Windows console, through the calls of JLine's JNI provider. The provider's own terminal does not serve: it refuses
 * a piped standard input, and its shutdown hook turns escapes off while ours still has to write some.
 */
final class WindowsTty implements Tty {
    private static final Duration WAIT = Duration.ofMillis(100);
    private static final int LINES_ECHO_AND_SIGNALS = 0x7;
    private static final int KEYS_AS_ESCAPES = 0x200;
    private static final int WRAP_AT_END_OF_LINE = 0x2;

    private final WindowsConsole console;
    private final OutputStream out;
    private final long input = Kernel32.GetStdHandle(Kernel32.STD_INPUT_HANDLE);
    private final long output = Kernel32.GetStdHandle(Kernel32.STD_OUTPUT_HANDLE);
    private final int[] inputMode = new int[1];
    private final int[] outputMode = new int[1];
    private final boolean hasKeys;
    private WindowsConsole.Viewport seen;
    private Runnable onResize = () -> {};

    /** JLine's imitation of deleting lines fails under Wine. */
    private static final class Unscrollable extends FilterOutputStream implements DiffEncoder.Unscrollable {
        Unscrollable(OutputStream console) {
            super(console);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }
    }

    private WindowsTty(WindowsConsole console) {
        this.console = console;
        out = console.interpretsEscapes() ? console.direct() : new Unscrollable(console.direct());
        seen = console.viewport();
        hasKeys = Kernel32.GetConsoleMode(input, inputMode) != 0;
        Kernel32.GetConsoleMode(output, outputMode);
    }

    static Optional<Tty> find() {
        return WindowsConsole.open(1).map(WindowsTty::new);
    }

    @Override
    public OutputStream out() {
        return out;
    }

    @Override
    public Map<String, String> environment() {
        return console.environment();
    }

    @Override
    public Size size() {
        WindowsConsole.Viewport size = console.viewport();
        return size.width() > 0 && size.height() > 0 ? Size.within(size.width(), size.height()) : Size.ofStdout();
    }

    @Override
    public void onResize(Runnable action) {
        onResize = action;
    }

    /** There are none where standard input is a pipe. Ctrl-C is then a signal, and the shutdown hook restores. */
    @Override
    public boolean hasKeys() {
        return hasKeys;
    }

    @Override
    public int readKey() throws IOException {
        // The console tells of a new buffer, but not of a new window on the same one.
        WindowsConsole.Viewport now = console.viewport();
        if (!now.equals(seen)) {
            seen = now;
            onResize.run();
        }
        if (!hasKeys) {
            LockSupport.parkNanos(WAIT.toNanos());
            return Keys.NONE;
        }
        if (Kernel32.WaitForSingleObject(input, (int) WAIT.toMillis()) != 0) {
            return Keys.NONE;
        }
        INPUT_RECORD[] events = Kernel32.readConsoleInputHelper(input, 1, false);
        boolean pressed = events != null
                && events.length == 1
                && events[0].eventType == INPUT_RECORD.KEY_EVENT
                && events[0].keyEvent.keyDown;
        return pressed ? keyOf(events[0].keyEvent) : Keys.NONE;
    }

    private static int keyOf(KEY_EVENT_RECORD key) {
        // AltGr, with which many keyboards type ASCII, comes as Ctrl and Alt together.
        int alt = KEY_EVENT_RECORD.LEFT_ALT_PRESSED | KEY_EVENT_RECORD.RIGHT_ALT_PRESSED;
        int ctrl = KEY_EVENT_RECORD.LEFT_CTRL_PRESSED | KEY_EVENT_RECORD.RIGHT_CTRL_PRESSED;
        if ((key.controlKeyState & alt) != 0 && (key.controlKeyState & ctrl) == 0) {
            return Keys.NONE;
        } else if (key.uchar != 0) {
            return Keys.ofCharacter(key.uchar);
        }
        return switch (key.keyCode) {
            case 0x21 -> Keys.PAGE_UP;
            case 0x22 -> Keys.PAGE_DOWN;
            case 0x23 -> Keys.END;
            case 0x24 -> Keys.HOME;
            case 0x25 -> Keys.LEFT;
            case 0x26 -> Keys.UP;
            case 0x27 -> Keys.RIGHT;
            case 0x28 -> Keys.DOWN;
            default -> Keys.NONE;
        };
    }

    @Override
    public void dropTypeAhead() {
        // Keys may still be on their way, so go on until the keyboard has been still for a moment.
        while (Kernel32.WaitForSingleObject(input, 3 * (int) WAIT.toMillis()) == 0
                && Kernel32.FlushConsoleInputBuffer(input) != 0) {
            Thread.onSpinWait();
        }
    }

    @Override
    public void enter() throws IOException {
        if (hasKeys) {
            Kernel32.SetConsoleMode(input, inputMode[0] & ~(LINES_ECHO_AND_SIGNALS | KEYS_AS_ESCAPES));
        }
        if (console.interpretsEscapes()) {
            write(ENTER);
        } else {
            // With no alternate screen, what was there is scrolled to safety. A wrap would scroll the picture.
            write("\r\n".repeat(size().height()));
            Kernel32.SetConsoleMode(output, outputMode[0] & ~WRAP_AT_END_OF_LINE);
        }
    }

    @Override
    public void leave() throws IOException {
        try {
            write(console.interpretsEscapes() ? LEAVE : "\u001b[0m\u001b[H\u001b[J");
        } finally {
            Kernel32.SetConsoleMode(output, outputMode[0]);
            if (hasKeys) {
                Kernel32.SetConsoleMode(input, inputMode[0]);
            }
        }
    }

    @Override
    public void close() {}
}
