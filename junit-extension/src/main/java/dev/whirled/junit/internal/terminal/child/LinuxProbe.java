package dev.whirled.junit.internal.terminal.child;

import dev.whirled.junit.internal.terminal.program.Activity;
import dev.whirled.junit.internal.terminal.program.ProcFs;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Watches a child through its tty and {@code /proc}, along the way of a key: to it, through its threads, and back. */
final class LinuxProbe implements ChildProbe {
    private static final boolean LISTS_CHILDREN = new File("/proc/thread-self/children").exists();

    /** Threads of a JVM that draw nothing, and for which no other waits. Only their names tell them from the program's. */
    private static final Pattern HOUSEKEEPING =
            Pattern.compile("C[12] CompilerThre|VM Periodic Tas|G1 (Service|Refine#.*)|Sweeper thread|Monitor Deflati");

    /** Threads of a JVM that wake on a timer, and draw nothing. Another may be waiting for their work. */
    private static final Pattern TIMED_HOUSEKEEPING = Pattern.compile("VM Thread|Common-Cleaner");

    /** How often a program must be found asleep, if it has always run in between. */
    private static final int POLLING = 3;

    private final LinuxTty tty;
    private final ProcessFamily family;
    private final AtomicInteger unwritten = new AtomicInteger();
    private final AtomicInteger stirredSinceBytes = new AtomicInteger();
    private final Set<String> housekeeping = new HashSet<>();
    private volatile boolean outputInHand;

    LinuxProbe(LinuxTty tty, ProcessFamily family) {
        this.tty = tty;
        this.family = family;
    }

    @Override
    public Activity activity() {
        boolean writing = unwritten.get() > 0;
        boolean unread = tty.hasInput();
        Map<String, ProcFs.Task> tasks = writing && !unread ? null : sleepingTasks();
        if (tasks == null) {
            return Activity.BUSY;
        }
        Activity activity = unread ? Activity.UNREAD : activityOf(tasks);
        // A thread may have woken another that had been looked at already. If none has run since, all slept at once. A
        // program that polls every millisecond always has run, so being found asleep time after time has to do for it.
        boolean slept =
                tasks.entrySet().stream().allMatch(task -> task.getValue().equals(ProcFs.task(task.getKey())));
        if ((!slept && stirredSinceBytes.incrementAndGet() < POLLING)
                || tty.hasOutput()
                || outputInHand
                || (!unread && unwritten.get() > 0)) {
            return Activity.BUSY;
        }
        return !slept && activity == Activity.ONLY_READING ? Activity.LISTENING : activity;
    }

    @Override
    public boolean hasUnreadInput() {
        return unwritten.get() > 0 || tty.hasInput();
    }

    @Override
    public List<String> modesLeftOn() {
        return tty.modesLeftOn();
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
    private @Nullable Map<String, ProcFs.Task> sleepingTasks() {
        if (!LISTS_CHILDREN) {
            family.signOfLife();
        }
        Map<String, ProcFs.Task> tasks = new HashMap<>();
        List<Long> processes = new ArrayList<>(family.known());
        boolean leaderLives = false;
        for (int i = 0; i < processes.size(); i++) {
            long pid = processes.get(i);
            boolean lives = false;
            for (String folder : ProcFs.tasks(pid)) {
                if (housekeeping.contains(folder)) {
                    continue;
                }
                ProcFs.Task task = ProcFs.task(folder);
                lives |= !task.ended();
                if (task.ended()) {
                    continue;
                } else if (HOUSEKEEPING.matcher(task.name()).matches()) {
                    housekeeping.add(folder);
                    continue;
                } else if (task.running()) {
                    return null;
                }
                tasks.put(folder, task);
                for (String child : ProcFs.words(folder + "/children")) {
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

    /** A program in raw mode takes keys, even if it only looks for them now and then. */
    private Activity activityOf(Map<String, ProcFs.Task> tasks) {
        boolean takesLines = tty.takesLines();
        boolean reads = false;
        boolean mayWake = !tty.readsBlock();
        for (Map.Entry<String, ProcFs.Task> task : tasks.entrySet()) {
            if (!TIMED_HOUSEKEEPING.matcher(task.getValue().name()).matches()) {
                SystemCall call = SystemCall.of(task.getKey(), tty.name());
                reads |= call.readsTty();
                mayWake |= call.mayWake();
            }
            if (mayWake && (reads || !takesLines)) {
                return Activity.LISTENING;
            }
        }
        return reads ? Activity.ONLY_READING : takesLines ? Activity.ASLEEP : Activity.LISTENING;
    }
}
