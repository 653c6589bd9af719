package dev.whirled.junit.internal.terminal.program;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What Linux tells of processes and threads in {@code /proc}. Of one that has ended, it tells nothing. */
public final class ProcFs {
    /** Set to "false", it has Linux treated as the systems that have no {@code /proc} are, to test that. */
    static final String PROPERTY = "whirled.internal.proc";

    private static final boolean PRESENT = new File("/proc/thread-self/status").exists();
    private static final int STATE = 0;
    private static final int SESSION = 3;
    private static final int MAX_BYTES = 4096;

    /**
     * A thread at one instant.
     *
     * @param switches changes whenever the thread has run
     */
    public record Task(String name, boolean running, boolean ended, String switches) {}

    private ProcFs() {}

    public static boolean isUsable() {
        return PRESENT && !"false".equals(System.getProperty(PROPERTY));
    }

    /** Returns the folders of a process's threads. */
    public static List<String> tasks(long pid) {
        String folder = "/proc/" + pid + "/task/";
        String[] names = new File(folder).list();
        return names == null
                ? List.of()
                : Arrays.stream(names).map(name -> folder + name).toList();
    }

    /** Returns the calling thread's folder. */
    public static String ownTask() {
        return "/proc/" + link("/proc/thread-self");
    }

    /** A thread that is ready to run, or waits for a disk, counts as running. */
    public static Task task(String folder) {
        String status = read(folder + "/status");
        String state = after(status, "\nState:\t");
        return new Task(
                after(status, "Name:\t"),
                state.startsWith("R") || state.startsWith("D"),
                state.isEmpty() || state.startsWith("Z") || state.startsWith("X"),
                after(status, "\nvoluntary_ctxt_switches:\t"));
    }

    public static long session(long pid) {
        String session = stat(pid, SESSION);
        return session.isEmpty() ? -1 : Long.parseLong(session);
    }

    public static boolean isZombie(long pid) {
        return isUsable() && stat(pid, STATE).equals("Z");
    }

    /** Returns the words of a file. */
    public static List<String> words(String file) {
        String text = read(file).strip();
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }

    public static String link(String file) {
        try {
            return Files.readSymbolicLink(Path.of(file)).toString();
        } catch (IOException ended) {
            return "";
        }
    }

    /** Returns a field of {@code stat}, counting from the one after the name. */
    private static String stat(long pid, int field) {
        String stat = read("/proc/" + pid + "/stat");
        String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", field + 2);
        return field < fields.length ? fields[field] : "";
    }

    private static String after(String text, String label) {
        int start = text.indexOf(label);
        int end = start < 0 ? -1 : text.indexOf('\n', start + label.length());
        return end < 0 ? "" : text.substring(start + label.length(), end);
    }

    public static String read(String file) {
        try (InputStream in = new FileInputStream(file)) {
            byte[] bytes = new byte[MAX_BYTES];
            String text = new String(bytes, 0, Math.max(0, in.read(bytes)), StandardCharsets.ISO_8859_1);
            return text.length() < MAX_BYTES ? text : text + new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException ended) {
            return "";
        }
    }
}
