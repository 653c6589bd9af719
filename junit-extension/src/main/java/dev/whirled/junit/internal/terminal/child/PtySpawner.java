package dev.whirled.junit.internal.terminal.child;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import com.pty4j.WinSize;
import com.pty4j.unix.Pty;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import dev.whirled.junit.internal.process.Launch;
import dev.whirled.junit.internal.terminal.program.ProcFs;
import dev.whirled.junit.internal.terminal.screen.SharedScreen;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Starts a child process on a pseudo-terminal that is set up as a terminal emulator would have it. */
final class PtySpawner {
    /** A child, with the means to watch it. */
    record Child(PtyProcess process, ProcessFamily family, ChildProbe probe) {}

    private PtySpawner() {}

    static Child spawn(Launch command, WinSize size, SharedScreen screen) throws IOException {
        // JNA encodes arguments as the build's locale says, and with none set every other character would become "?".
        if (Charset.forName(Native.getDefaultStringEncoding()).equals(StandardCharsets.US_ASCII)) {
            System.setProperty("jna.encoding", "UTF-8");
        }
        return Platform.isLinux() && (Platform.isIntel() || Platform.isARM()) && ProcFs.isUsable()
                ? spawnOnLinux(command, size)
                : spawnAnywhere(command, size, screen);
    }

    private static Child spawnOnLinux(Launch command, WinSize size) throws IOException {
        Pty pty = new Pty();
        LinuxTty tty = new LinuxTty(pty.getMasterFD(), pty.getSlaveName());
        try {
            pty.setWindowSize(size, null);
            tty.prepare();
            PtyProcess process = new LinuxProcess(command, pty, tty);
            ProcessFamily family = new ProcessFamily(process.pid());
            return new Child(process, family, new LinuxProbe(tty, family));
        } catch (IOException e) {
            tty.close();
            pty.close();
            throw e;
        }
    }

    private static boolean isExecutable(Launch command) {
        String program = command.words().get(0);
        return program.contains("/")
                ? new File(program).isFile() && new File(program).canExecute()
                : Launch.find(program, command.environment().get("PATH")) != null;
    }

    /** On Unix a shell sets the size first, and then becomes the program. It is given the words as they are. */
    private static Child spawnAnywhere(Launch command, WinSize size, SharedScreen screen) throws IOException {
        List<String> words = new ArrayList<>();
        if (!Platform.isWindows()) {
            if (!isExecutable(command)) {
                throw new IOException("There is no such executable file");
            }
            String stty = "command -p stty rows " + size.getRows() + " columns " + size.getColumns()
                    + "; command -p stty iutf8 2>/dev/null";
            words.addAll(List.of("/bin/sh", "-c", stty + "; exec \"$@\"", "sh"));
        }
        words.addAll(command.words());
        PtyProcess process = new PtyProcessBuilder(words.toArray(new String[0]))
                .setEnvironment(command.environment())
                .setDirectory(command.directory().toString())
                .setInitialColumns(size.getColumns())
                .setInitialRows(size.getRows())
                .setRedirectErrorStream(true)
                .setUnixOpenTtyToPreserveOutputAfterTermination(true)
                .setUseWinConPty(true)
                .start();
        ProcessFamily family = new ProcessFamily(process.pid());
        return new Child(process, family, new PortableProbe(screen, family));
    }
}
