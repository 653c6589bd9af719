package dev.whirled.junit.internal.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A child process and all that it has started.
 *
 * <p>A process whose parent has ended is no longer a descendant. So members are remembered once seen, and on Linux they
 * are also found by the session, which the child leads.
 */
final class ProcessFamily {
    private static final Path PROC = Path.of("/proc");
    private static final int STATE = 0;
    private static final int SESSION = 3;
    private static final Duration TO_END_BY_ITSELF = Duration.ofMillis(500);
    private static final Duration TO_BE_KILLED = Duration.ofSeconds(10);

    private final long leader;
    private final Set<ProcessHandle> members = new HashSet<>();

    ProcessFamily(long leader) {
        this.leader = leader;
        ProcessHandle.of(leader).ifPresent(members::add);
    }

    /** Tells whether a thread of any member is running or waiting for a disk. Only Linux says so. */
    boolean isBusy() {
        addDescendants();
        return members.stream().anyMatch(member -> {
            try (Stream<Path> threads = Files.list(folderOf(member).resolve("task"))) {
                return threads.anyMatch(thread -> status(thread, STATE).matches("[RD]"));
            } catch (IOException | UncheckedIOException ended) {
                return false;
            }
        });
    }

    /** Asks the members to end, and then kills those that have not. */
    void end() {
        if (!signal(ProcessHandle::destroy, TO_END_BY_ITSELF)
                && !signal(ProcessHandle::destroyForcibly, TO_BE_KILLED)) {
            throw new IllegalStateException("Cannot kill the processes " + members + ", which the test started");
        }
    }

    private boolean signal(Consumer<ProcessHandle> signal, Duration limit) {
        Set<ProcessHandle> signalled = new HashSet<>();
        long start = System.nanoTime();
        do {
            addSession();
            addDescendants();
            if (members.isEmpty()) {
                return true;
            }
            members.stream().filter(signalled::add).forEach(signal);
            LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
        } while (System.nanoTime() - start < limit.toNanos());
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
        if (!numberReused) {
            ProcessHandle.allProcesses()
                    .filter(process -> status(folderOf(process), SESSION).equals(Long.toString(leader)))
                    .forEach(members::add);
        }
    }

    /** A zombie has ended, and in a container there may be nothing that ever collects it. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && !status(folderOf(process), STATE).equals("Z");
    }

    private static Path folderOf(ProcessHandle process) {
        return PROC.resolve(Long.toString(process.pid()));
    }

    /** Returns a field of {@code stat}, counting from the one after the name, or nothing if there is no such file. */
    private static String status(Path folder, int field) {
        try {
            String stat = Files.readString(folder.resolve("stat"), StandardCharsets.ISO_8859_1);
            String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", field + 2);
            return field < fields.length ? fields[field] : "";
        } catch (IOException ended) {
            return "";
        }
    }
}
