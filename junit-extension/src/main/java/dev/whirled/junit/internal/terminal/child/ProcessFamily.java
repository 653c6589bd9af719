package dev.whirled.junit.internal.terminal.child;

import dev.whirled.junit.internal.terminal.program.ProcFs;
import dev.whirled.junit.internal.terminal.wait.Times;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * A child process and all that it has started.
 *
 * <p>A process whose parent has ended is no longer a descendant. So members are remembered once seen, and on Linux they
 * are also found by the session, which the child leads.
 */
final class ProcessFamily {

    private final long leader;
    private final Set<ProcessHandle> members = new HashSet<>();

    ProcessFamily(long leader) {
        this.leader = leader;
        ProcessHandle.of(leader).ifPresent(members::add);
    }

    long leader() {
        return leader;
    }

    List<Long> known() {
        return members.stream().map(ProcessHandle::pid).toList();
    }

    void add(long pid) {
        ProcessHandle.of(pid).ifPresent(members::add);
    }

    void remove(long pid) {
        members.removeIf(member -> member.pid() == pid);
    }

    /** Returns a number that changes when a member uses the processor, starts or ends, as far as the system tells. */
    long signOfLife() {
        addDescendants();
        return members.stream()
                .mapToLong(member -> member.pid()
                        + member.info().totalCpuDuration().orElse(Duration.ZERO).toNanos())
                .sum();
    }

    /** Asks the members to end, and then kills those that have not. */
    void end() {
        if (!signal(ProcessHandle::destroy, Times.GRACE) && !signal(ProcessHandle::destroyForcibly, Times.KILL)) {
            throw new IllegalStateException("Cannot kill the processes " + members + ", which the test started");
        }
    }

    private boolean signal(Consumer<ProcessHandle> signal, long limit) {
        Set<ProcessHandle> signalled = new HashSet<>();
        long start = System.nanoTime();
        do {
            addSession();
            addDescendants();
            if (members.isEmpty()) {
                return true;
            }
            members.stream().filter(signalled::add).forEach(signal);
            LockSupport.parkNanos(Times.INTERVAL);
        } while (System.nanoTime() - start < limit);
        return false;
    }

    private void addDescendants() {
        members.removeIf(member -> !isRunning(member));
        List<ProcessHandle> roots = members.stream()
                .filter(member -> member.parent().filter(members::contains).isEmpty())
                .toList();
        roots.stream()
                .flatMap(ProcessHandle::descendants)
                .filter(ProcessFamily::isRunning)
                .forEach(members::add);
    }

    private void addSession() {
        Optional<ProcessHandle> holder = ProcessHandle.of(leader).filter(ProcessFamily::isRunning);
        boolean numberReused = holder.isPresent() && !members.contains(holder.get());
        if (!numberReused && ProcFs.isUsable()) {
            ProcessHandle.allProcesses()
                    .filter(process -> ProcFs.session(process.pid()) == leader)
                    .forEach(members::add);
        }
    }

    /** A zombie has ended, and in a container there may be nothing that ever collects it. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && !ProcFs.isZombie(process.pid());
    }
}
