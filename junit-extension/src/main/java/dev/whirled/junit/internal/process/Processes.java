package dev.whirled.junit.internal.process;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Kills processes. */
public final class Processes {
    private static final int MOST_ROUNDS = 100;

    private Processes() {}

    /** Kills a child and its descendants. The child goes first, so that it starts no more. */
    public static void endWithDescendants(Process child) {
        List<ProcessHandle> descendants = child.descendants().toList();
        // Process.destroyForcibly would close the pipes, and lose what is still in them.
        child.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    /**
     * Kills the processes whose environment names a folder. A process whose parent has ended is no descendant any more,
     * but still has the home or the path that it was given. Only Linux tells of it.
     */
    static void endAllThatName(String folder) {
        boolean found = new File("/proc/self/environ").exists();
        for (int round = 0; found && round < MOST_ROUNDS; round++) {
            List<ProcessHandle> left = ProcessHandle.allProcesses()
                    .filter(process -> environmentOf(process).contains(folder))
                    .toList();
            left.forEach(ProcessHandle::destroyForcibly);
            found = !left.isEmpty();
        }
    }

    private static String environmentOf(ProcessHandle process) {
        try (InputStream in = new FileInputStream("/proc/" + process.pid() + "/environ")) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException endedOrAnotherUsers) {
            return "";
        }
    }
}
