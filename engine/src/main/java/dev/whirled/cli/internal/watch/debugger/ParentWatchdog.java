package dev.whirled.cli.internal.watch.debugger;

import java.util.Optional;

/**
 * The only code of ours in the child JVM: an agent that halts it when its parent is gone. A JVM whose debugger is killed
 * would otherwise run on. It is copied there alone, so it uses no other class of ours.
 */
public final class ParentWatchdog implements Runnable {
    private static final long PAUSE_MILLIS = 200;

    private final long parent;

    private ParentWatchdog(long parent) {
        this.parent = parent;
    }

    /** Called by the JVM, with the parent's process id. */
    public static void premain(String parent) {
        ParentWatchdog watchdog = new ParentWatchdog(Long.parseLong(parent));
        // The first check sets up classes of the JDK. Beside the running program, that would shift its identity hashes.
        watchdog.check();
        // In the system's group, where a program that counts its threads does not see it.
        Thread thread = new Thread(Thread.currentThread().getThreadGroup().getParent(), watchdog, "whirled-watchdog");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        while (true) {
            try {
                Thread.sleep(PAUSE_MILLIS);
                check();
            } catch (InterruptedException | OutOfMemoryError causedByTheProgram) {
                // Neither may end the watch.
            }
        }
    }

    private void check() {
        Optional<ProcessHandle> now = ProcessHandle.current().parent();
        if (now.isEmpty() || now.get().pid() != parent || !now.get().isAlive()) {
            Runtime.getRuntime().halt(1);
        }
    }
}
