package dev.whirled.junit.internal.terminal.child;

import dev.whirled.junit.internal.terminal.program.ProcFs;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a sleeping thread on Linux waits for.
 *
 * @param readsTty whether a key could wake it, as far as can be told
 * @param mayWake whether anything else could, apart from the program's own threads and processes
 */
record SystemCall(boolean readsTty, boolean mayWake) {
    private static final SystemCall UNKNOWN = new SystemCall(true, true);
    private static final int MOST_FILES = 1024;
    private static final int POLLIN = 1;
    private static final boolean X86 = System.getProperty("os.arch", "").equals("amd64");
    private static final boolean KNOWN =
            X86 || System.getProperty("os.arch", "").equals("aarch64");

    private enum Kind {
        READ(0, 63),
        SELECT(23, -2),
        PSELECT(270, 72),
        POLL(7, -2),
        PPOLL(271, 73),
        EPOLL_WAIT(232, -2),
        EPOLL_PWAIT(281, 22),
        FUTEX(202, 98),
        WAIT4(61, 260),
        WAITID(247, 95),
        SIGSUSPEND(130, 133),
        NANOSLEEP(35, 101),
        CLOCK_NANOSLEEP(230, 115);

        private static final Map<String, Kind> BY_NUMBER = Arrays.stream(values())
                .collect(Collectors.toMap(kind -> kind.number, kind -> kind, (one, other) -> one));

        private final String number;

        Kind(int onX86, int onArm) {
            number = Integer.toString(X86 ? onX86 : onArm);
        }
    }

    /** Takes the thread's folder in {@code /proc}, whose file {@code syscall} has the call's number and arguments. */
    static SystemCall of(String task, String tty) {
        List<String> words = ProcFs.words(task + "/syscall");
        Kind kind = KNOWN && words.size() >= 7 ? Kind.BY_NUMBER.get(words.get(0)) : null;
        if (kind == null) {
            return UNKNOWN;
        }
        long[] arguments = words.subList(1, 7).stream()
                .mapToLong(word -> Long.parseUnsignedLong(word.substring(2), 16))
                .toArray();
        try {
            return switch (kind) {
                case READ -> on(List.of((int) arguments[0]), false, task, tty);
                case SELECT, PSELECT ->
                    on(selected(task, arguments[1], (int) arguments[0]), arguments[4] != 0, task, tty);
                case POLL -> on(polled(task, arguments[0], (int) arguments[1]), (int) arguments[2] >= 0, task, tty);
                case PPOLL -> on(polled(task, arguments[0], (int) arguments[1]), arguments[2] != 0, task, tty);
                case EPOLL_WAIT, EPOLL_PWAIT ->
                    on(watched(task, (int) arguments[0]), (int) arguments[3] >= 0, task, tty);
                case FUTEX -> new SystemCall(false, arguments[3] != 0);
                case WAIT4, WAITID, SIGSUSPEND -> new SystemCall(false, false);
                case NANOSLEEP, CLOCK_NANOSLEEP -> new SystemCall(false, true);
            };
        } catch (IOException endedOrNotAllowed) {
            return UNKNOWN;
        }
    }

    /** Only the program itself writes to a pipe with no name, or to an eventfd. */
    private static SystemCall on(List<Integer> descriptors, boolean timed, String task, String tty) {
        boolean readsTty = false;
        boolean mayWake = timed;
        for (int descriptor : descriptors) {
            String file = ProcFs.link(task + "/fd/" + descriptor);
            boolean isTty = file.equals(tty) || file.equals("/dev/tty");
            readsTty |= isTty || file.isEmpty();
            mayWake |= !isTty && !file.startsWith("pipe:") && !file.equals("anon_inode:[eventfd]");
        }
        return new SystemCall(readsTty, mayWake);
    }

    private static List<Integer> selected(String task, long address, int count) throws IOException {
        BitSet bits = BitSet.valueOf(memory(task, address, address == 0 ? 0 : (Math.min(count, MOST_FILES) + 7) / 8));
        return bits.stream().filter(descriptor -> descriptor < count).boxed().toList();
    }

    /** A {@code struct pollfd} is an int and two shorts. */
    private static List<Integer> polled(String task, long address, int count) throws IOException {
        ByteBuffer requests = memory(task, address, 8 * Math.min(count, MOST_FILES));
        return IntStream.range(0, requests.limit() / 8)
                .filter(i -> requests.getInt(8 * i) >= 0 && (requests.getShort(8 * i + 4) & POLLIN) != 0)
                .mapToObj(i -> requests.getInt(8 * i))
                .toList();
    }

    private static List<Integer> watched(String task, int epoll) {
        return ProcFs.read(task + "/fdinfo/" + epoll)
                .lines()
                .filter(line -> line.startsWith("tfd:"))
                .map(line -> Integer.valueOf(line.split("\\s+", 3)[1]))
                .toList();
    }

    private static ByteBuffer memory(String task, long address, int length) throws IOException {
        byte[] bytes = new byte[Math.max(0, length)];
        try (RandomAccessFile memory = new RandomAccessFile(task + "/mem", "r")) {
            memory.seek(address);
            memory.readFully(bytes);
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
