package dev.whirled.junit.internal.terminal;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Watches a child through its tty and {@code /proc}, along the way of a key: to it, through its threads, and back. */
final class LinuxProbe implements ChildProbe {
    private static final boolean LISTS_CHILDREN = new File("/proc/thread-self/children").exists();

    /** Threads of a JVM that draw nothing, and for which no other waits. */
    private static final Pattern HOUSEKEEPING =
            Pattern.compile("C[12] CompilerThre|VM Periodic Tas|G1 (Service|Refine#.*)|Sweeper thread|Monitor Deflati");

    /** How often a program must be found asleep, if it has always run in between. */
    private static final int POLLING = 3;

    /** The numbers of the system calls read and pselect6, and of those that wait for a child or a signal. */
    private record Calls(String read, String select, Set<String> waits) {}

    private static final Calls CALLS =
            switch (System.getProperty("os.arch", "")) {
                case "amd64" -> new Calls("0", "270", Set.of("61", "247", "130"));
                case "aarch64" -> new Calls("63", "72", Set.of("260", "95", "133"));
                default -> new Calls("", "", Set.of());
            };

    private final LinuxTty tty;
    private final ProcessFamily family;
    private final AtomicInteger unwritten = new AtomicInteger();
    private final AtomicInteger stirredSinceBytes = new AtomicInteger();
    private volatile boolean outputInHand;

    LinuxProbe(LinuxTty tty, ProcessFamily family) {
        this.tty = tty;
        this.family = family;
    }

    @Override
    public Activity activity() {
        boolean writing = unwritten.get() > 0;
        boolean unread = tty.hasInput();
        Map<String, ProcFs.Task> tasks = writing && !unread ? null : sleepingTasks(true);
        if (tasks == null) {
            return Activity.BUSY;
        }
        Activity activity = unread ? Activity.UNREAD : activityOf(tasks.keySet());
        return slept(tasks) && !tty.hasOutput() && !outputInHand && (unread || unwritten.get() == 0)
                ? activity
                : Activity.BUSY;
    }

    /**
     * A thread may have woken another that had been looked at already. If none has run since, all slept at once. A
     * program that polls every millisecond always has run, so being found asleep time after time has to do for it.
     */
    private boolean slept(Map<String, ProcFs.Task> tasks) {
        boolean unchanged =
                tasks.entrySet().stream().allMatch(task -> task.getValue().equals(ProcFs.task(task.getKey())));
        return unchanged || stirredSinceBytes.incrementAndGet() >= POLLING;
    }

    @Override
    public boolean hasUnreadInput() {
        return unwritten.get() > 0 || tty.hasInput();
    }

    /** Between the keys of a text, which has many, one pass will do, and only a shell's new children are looked for. */
    @Override
    public boolean isComputing() {
        return sleepingTasks(false) == null;
    }

    @Override
    public boolean seesAllWork() {
        return true;
    }

    @Override
    public boolean takesLines() {
        return tty.takesLines();
    }

    @Override
    public boolean mayEcho() {
        return tty.echoes();
    }

    @Override
    public void beforeKeys() {
        stirredSinceBytes.set(0);
        unwritten.incrementAndGet();
    }

    @Override
    public void afterKeys() {
        unwritten.decrementAndGet();
    }

    @Override
    public void beforeOutput() {
        tty.awaitOutput();
        outputInHand = true;
    }

    @Override
    public void afterOutput() {
        stirredSinceBytes.set(0);
        outputInHand = false;
    }

    @Override
    public void close() {
        tty.close();
    }

    /** Returns the family's threads, or null if one is running or the child has ended. */
    private @Nullable Map<String, ProcFs.Task> sleepingTasks(boolean thorough) {
        if (!LISTS_CHILDREN) {
            family.signOfLife();
        }
        Map<String, ProcFs.Task> tasks = new HashMap<>();
        List<Long> processes = new ArrayList<>(family.known());
        boolean leaderLives = false;
        for (int i = 0; i < processes.size(); i++) {
            long pid = processes.get(i);
            boolean lives = false;
            List<String> folders = ProcFs.tasks(pid);
            boolean seeksChildren = thorough || folders.size() == 1;
            for (String folder : folders) {
                ProcFs.Task task = ProcFs.task(folder);
                lives |= !task.ended();
                if (task.ended() || HOUSEKEEPING.matcher(task.name()).matches()) {
                    continue;
                } else if (task.running()) {
                    return null;
                }
                tasks.put(folder, task);
                for (String child : seeksChildren ? ProcFs.words(folder + "/children") : List.<String>of()) {
                    if (!processes.contains(Long.valueOf(child))) {
                        processes.add(Long.valueOf(child));
                        family.add(Long.parseLong(child));
                    }
                }
            }
            leaderLives |= lives && pid == family.leader();
            if (!lives) {
                family.remove(pid);
            }
        }
        return leaderLives ? tasks : null;
    }

    private Activity activityOf(Set<String> tasks) {
        boolean takesLines = tty.takesLines();
        boolean reads = false;
        boolean mayWake = false;
        for (String task : tasks) {
            List<String> call = ProcFs.words(task + "/syscall");
            boolean reading = isReading(task, call);
            reads |= reading;
            mayWake |= !reading && (call.isEmpty() || !CALLS.waits.contains(call.get(0)));
            if (mayWake && (reads || !takesLines)) {
                return Activity.LISTENING;
            }
        }
        if (reads) {
            return tty.readsBlock() ? Activity.BLOCKED : Activity.LISTENING;
        }
        return takesLines ? Activity.ASLEEP : Activity.LISTENING;
    }

    /** Takes a read of the tty, or a select on standard input alone with no time limit, as in bash. */
    private boolean isReading(String task, List<String> call) {
        if (call.size() < 7) {
            return false;
        }
        boolean selects = call.get(0).equals(CALLS.select)
                && call.get(1).equals("0x1")
                && call.get(5).equals("0x0");
        if (!selects && !call.get(0).equals(CALLS.read)) {
            return false;
        }
        String file = ProcFs.link(task + "/fd/"
                + (selects ? 0 : (int) Long.parseUnsignedLong(call.get(1).substring(2), 16)));
        return file.equals(tty.name()) || file.equals("/dev/tty");
    }
}
