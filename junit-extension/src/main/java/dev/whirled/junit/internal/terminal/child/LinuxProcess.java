package dev.whirled.junit.internal.terminal.child;

import com.pty4j.PtyProcess;
import com.pty4j.WinSize;
import com.pty4j.unix.Pty;
import com.pty4j.unix.PtyHelpers;
import com.sun.jna.Native;
import dev.whirled.junit.internal.process.Launch;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;

/**
 * A child on a Linux pseudo-terminal. pty4j's own class forks on a new Java thread, where the JVM blocks SIGQUIT, and it
 * sets the size after the start, so that a quick child may see 0x0.
 */
final class LinuxProcess extends PtyProcess {
    private static final int SIG_SETMASK = 2;
    private static final int SIGSET_BYTES = 128;
    private static final int EINTR = 4;

    private final Pty pty;
    private final LinuxTty tty;
    private final int pid;
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();

    LinuxProcess(Launch command, Pty pty, LinuxTty tty) throws IOException {
        this.pty = pty;
        this.tty = tty;
        String[] words = command.words().toArray(new String[0]);
        String[] variables = command.environment().entrySet().stream()
                .map(variable -> variable.getKey() + "=" + variable.getValue())
                .toArray(String[]::new);
        byte[] blocked = new byte[SIGSET_BYTES];
        LinuxTty.function("pthread_sigmask").invokeInt(new Object[] {SIG_SETMASK, new byte[SIGSET_BYTES], blocked});
        try {
            pid = PtyHelpers.execPty(
                    words[0],
                    words,
                    variables,
                    command.directory().toString(),
                    tty.name(),
                    pty.getMasterFD(),
                    null,
                    -1,
                    false);
        } finally {
            LinuxTty.function("pthread_sigmask").invokeInt(new Object[] {SIG_SETMASK, blocked, null});
        }
        if (pid < 0) {
            throw new IOException("There is no such executable file");
        }
    }

    @Override
    public long pid() {
        return pid;
    }

    /** Only one thread may call it. A signal gives the code that a shell would. */
    @Override
    public int waitFor() {
        int[] status = {0};
        while (LinuxTty.function("waitpid").invokeInt(new Object[] {pid, status, 0}) < 0
                && Native.getLastError() == EINTR) {
            // A signal to the JVM has cut the wait short.
        }
        int signal = status[0] & 0x7f;
        exitCode.complete(signal == 0 ? (status[0] >> 8) & 0xff : 128 + signal);
        return exitValue();
    }

    @Override
    public boolean isAlive() {
        return !exitCode.isDone();
    }

    @Override
    public int exitValue() {
        if (isAlive()) {
            throw new IllegalThreadStateException("The child has not ended");
        }
        return exitCode.join();
    }

    @Override
    public void destroy() {
        ProcessHandle.of(pid).ifPresent(ProcessHandle::destroy);
    }

    /** The output ends with the child, even if what that has left behind keeps the tty open. */
    @Override
    public InputStream getInputStream() {
        return new FilterInputStream(pty.getInputStream()) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                return isAlive() || tty.hasOutput() ? super.read(bytes, offset, length) : -1;
            }
        };
    }

    @Override
    public OutputStream getOutputStream() {
        return pty.getOutputStream();
    }

    @Override
    public InputStream getErrorStream() {
        return InputStream.nullInputStream();
    }

    @Override
    public void setWinSize(WinSize size) {
        try {
            pty.setWindowSize(size, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public WinSize getWinSize() throws IOException {
        return pty.getWinSize(this);
    }
}
