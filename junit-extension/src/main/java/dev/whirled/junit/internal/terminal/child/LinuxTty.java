package dev.whirled.junit.internal.terminal.child;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * The kernel's side of a pseudo-terminal on Linux, with the numbers and layouts of x86 and ARM.
 *
 * <p>Bytes cross it by way of a kernel worker, which on a busy machine can be late while every thread of the program
 * sleeps. {@code poll} on the receiving end waits for that worker, so what it reports is exact.
 */
final class LinuxTty {
    private static final int READ_ONLY_NO_CONTROL_CLOSE_ON_EXEC = 0x100 | 0x80000;
    private static final short POLLIN = 1;
    private static final int TCSANOW = 0;

    /** Room for a {@code struct termios}, which begins with the input, output, control and local flags. */
    private static final int TERMIOS_INTS = 64;

    private static final int INPUT_FLAGS = 0;
    private static final int OUTPUT_FLAGS = 1;
    private static final int LOCAL_FLAGS = 3;
    /** The int whose highest byte is VMIN. */
    private static final int VMIN_INT = 5;

    private static final int IUTF8 = 0x4000;
    private static final int OPOST = 0x1;
    private static final int ISIG = 0x1;
    private static final int ICANON = 0x2;
    private static final int ECHO = 0x8;

    private final Function poll = function("poll");
    private final Function getAttributes = function("tcgetattr");
    private final int master;
    private final String name;
    private int slave = -1;
    /** The settings as the child has left them. */
    private int[] lastTermios = new int[TERMIOS_INTS];

    LinuxTty(int master, String name) {
        this.master = master;
        this.name = name;
    }

    /** Without IUTF8, which pty4j leaves off, Backspace takes one byte of a character from the line. */
    synchronized void prepare() throws IOException {
        slave = function("open").invokeInt(new Object[] {name, READ_ONLY_NO_CONTROL_CLOSE_ON_EXEC});
        int[] termios = termios();
        termios[INPUT_FLAGS] |= IUTF8;
        if (slave < 0 || function("tcsetattr").invokeInt(new Object[] {slave, TCSANOW, termios}) != 0) {
            throw new IOException("Cannot set up " + name + ": error " + Native.getLastError());
        }
    }

    String name() {
        return name;
    }

    /** Tells whether the child could read something: a key or, where the tty edits lines, a whole line. */
    synchronized boolean hasInput() {
        return slave >= 0 && (poll(slave, 0) & POLLIN) != 0;
    }

    boolean hasOutput() {
        return (poll(master, 0) & POLLIN) != 0;
    }

    /** Returns when there is output, or the child has ended. */
    void awaitOutput() {
        while (isOpen() && poll(master, 50) == 0) {
            // What the child has left behind may keep the tty open, so its end has to be looked for.
        }
    }

    boolean takesLines() {
        return (termios()[LOCAL_FLAGS] & ICANON) != 0;
    }

    boolean echoes() {
        return (termios()[LOCAL_FLAGS] & ECHO) != 0;
    }

    /** Tells whether a read waits for as long as it takes. With a VMIN of 0 it has a time limit. */
    boolean readsBlock() {
        int[] termios = termios();
        return (termios[LOCAL_FLAGS] & ICANON) != 0 || termios[VMIN_INT] >>> 24 != 0;
    }

    synchronized List<String> modesLeftOn() {
        int[] termios = termios();
        return Stream.of(
                        (termios[LOCAL_FLAGS] & ECHO) == 0 ? "no echo (stty -echo)" : "",
                        (termios[LOCAL_FLAGS] & ICANON) == 0 ? "no line editing (stty -icanon)" : "",
                        (termios[LOCAL_FLAGS] & ISIG) == 0 ? "no Ctrl-C (stty -isig)" : "",
                        (termios[OUTPUT_FLAGS] & OPOST) == 0 ? "raw output (stty -opost)" : "")
                .filter(mode -> !mode.isEmpty())
                .toList();
    }

    synchronized void close() {
        if (slave >= 0) {
            lastTermios = termios();
            function("close").invokeInt(new Object[] {slave});
            slave = -1;
        }
    }

    private synchronized boolean isOpen() {
        return slave >= 0;
    }

    private synchronized int[] termios() {
        int[] termios = lastTermios.clone();
        if (slave >= 0) {
            getAttributes.invokeInt(new Object[] {slave, termios});
        }
        return termios;
    }

    /** A {@code struct pollfd} is an int and two shorts, here in little-endian order. */
    private int poll(int descriptor, int millis) {
        int[] request = {descriptor, POLLIN};
        return poll.invokeInt(new Object[] {request, new NativeLong(1), millis}) > 0 ? request[1] >>> 16 : 0;
    }

    static Function function(String name) {
        return Function.getFunction(Platform.C_LIBRARY_NAME, name);
    }
}
