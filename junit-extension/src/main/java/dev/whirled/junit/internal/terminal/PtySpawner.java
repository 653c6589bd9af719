package dev.whirled.junit.internal.terminal;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import com.pty4j.WinSize;
import com.pty4j.unix.Pty;
import com.pty4j.unix.UnixPtyProcess;
import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Starts a child process on a pseudo-terminal that is set up as a terminal emulator would have it. */
final class PtySpawner {
    private static final int IUTF8 = 0x4000;
    private static final int TCSANOW = 0;

    /** Room for a Linux {@code struct termios}, whose first member is the input flags. */
    private static final int TERMIOS_INTS = 64;

    private PtySpawner() {}

    static PtyProcess spawn(Command command, WinSize size) throws IOException {
        // JNA encodes arguments as the build's locale says, and with none set every other character would become "?".
        if (Charset.forName(Native.getDefaultStringEncoding()).equals(StandardCharsets.US_ASCII)) {
            System.setProperty("jna.encoding", "UTF-8");
        }
        String[] words = command.words().toArray(new String[0]);
        if (Platform.isLinux()) {
            return spawnPrepared(words, command, size);
        }
        return new PtyProcessBuilder(words)
                .setEnvironment(command.environment())
                .setDirectory(command.directory().toString())
                .setInitialColumns(size.getColumns())
                .setInitialRows(size.getRows())
                .setRedirectErrorStream(true)
                .setUnixOpenTtyToPreserveOutputAfterTermination(true)
                .setUseWinConPty(true)
                .start();
    }

    /** The builder sets the size after the child has started, so that a quick one may see 0x0. */
    @SuppressWarnings("deprecation")
    private static PtyProcess spawnPrepared(String[] words, Command command, WinSize size) throws IOException {
        String[] variables = command.environment().entrySet().stream()
                .map(variable -> variable.getKey() + "=" + variable.getValue())
                .toArray(String[]::new);
        Pty pty = new Pty();
        try {
            pty.setWindowSize(size, null);
            eraseWholeCharacters(pty.getMasterFD());
            return new UnixPtyProcess(words, variables, command.directory().toString(), pty, null, false);
        } catch (IOException e) {
            pty.close();
            throw e;
        }
    }

    /** Without IUTF8, which pty4j leaves off, Backspace takes one byte of a character from the line. */
    private static void eraseWholeCharacters(int master) throws IOException {
        int[] termios = new int[TERMIOS_INTS];
        call("tcgetattr", master, termios);
        termios[0] |= IUTF8;
        call("tcsetattr", master, TCSANOW, termios);
    }

    private static void call(String name, Object... arguments) throws IOException {
        if (Function.getFunction(Platform.C_LIBRARY_NAME, name).invokeInt(arguments) != 0) {
            throw new IOException(name + " failed on the pseudo-terminal with error " + Native.getLastError());
        }
    }
}
