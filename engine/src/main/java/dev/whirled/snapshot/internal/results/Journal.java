package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The file that lists the results in a folder. Runs append to it, which costs a passing one next to nothing, and the
 * {@link LatestResults} works out what still holds. Writers in other processes are kept apart by a lock.
 */
public final class Journal {
    public static final String FILE = Folders.JOURNAL;

    private static final int MOST_BYTES = 64 << 20;

    /** Past this size, the file is rid of replaced results each time it has doubled. */
    private static final int ROOMY = 1 << 20;

    interface Work {
        void run() throws IOException;
    }

    private Journal() {}

    public static boolean exists(Path folder) {
        return Files.isRegularFile(folder.resolve(FILE));
    }

    /** Reads a folder's results, for a tool: a journal that cannot be trusted is an error. */
    public static List<TestResult> read(Path folder, String name) {
        try {
            if (!exists(folder)) {
                return List.of();
            }
            String header = header(folder);
            if (header.startsWith(JournalLines.MAGIC) && !header.equals(JournalLines.HEADER)) {
                throw new IOException("a later Whirled wrote them. Upgrade, or run the tests again");
            } else if (Files.size(folder.resolve(FILE)) > MOST_BYTES) {
                throw new IOException(FILE + " is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
            }
            LatestResults latest = load(folder);
            if (latest.isDamaged()) {
                throw new IOException(FILE + " is damaged or cut off. Delete it, and run the tests again");
            }
            return latest.results();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot use the results in " + name + ": " + e.getMessage() + ".", e);
        }
    }

    /** Reads a folder's results, for a run: it starts afresh on a journal that it cannot read. */
    public static List<TestResult> readLeniently(Path folder) {
        List<TestResult> results = new ArrayList<>();
        write(folder, () -> results.addAll(load(folder).results()));
        return results;
    }

    public static void append(Path folder, List<TestResult> results) {
        append(folder, JournalLines.of(results));
    }

    /** Withdraws what earlier builds left of a test at once, in case this run never ends. An empty method is all. */
    public static void start(Path folder, Origin origin, String className, String method) {
        append(folder, JournalLines.ofStart(origin, className, method));
    }

    /** Adds results, and replaces all that then hold by what a function makes of them. */
    public static void rewrite(Path folder, List<TestResult> added, UnaryOperator<List<TestResult>> change) {
        write(folder, () -> {
            LatestResults latest = load(folder);
            added.forEach(latest::add);
            save(folder, change.apply(latest.results()));
        });
    }

    @SuppressWarnings("try") // The lock is held for its effect.
    static synchronized void locked(Path folder, Work work) throws IOException {
        try (RandomAccessFile file = openLock(folder);
                FileLock lock = file.getChannel().lock()) {
            work.run();
        }
    }

    static UncheckedIOException cannotWrite(Path folder, IOException e) {
        return new UncheckedIOException(
                "Cannot write the results in " + Folders.slashed(folder) + ": " + AtomicFiles.cause(e), e);
    }

    @SuppressWarnings("try") // As in locked, whose lambda would cost a cold JVM more than all the rest.
    private static synchronized void append(Path folder, String lines) {
        File journal = folder.resolve(FILE).toFile();
        try (RandomAccessFile file = openLock(folder);
                FileLock lock = file.getChannel().lock()) {
            boolean goesOn = journal.isFile() && header(folder).equals(JournalLines.HEADER);
            long before = goesOn ? journal.length() : 0;
            try (OutputStream out = new FileOutputStream(journal, goesOn)) {
                out.write((goesOn ? lines : JournalLines.HEADER + lines).getBytes(StandardCharsets.UTF_8));
            }
            long after = journal.length();
            if (after > ROOMY && before > 0 && Long.highestOneBit(after) > before) {
                save(folder, load(folder).results());
            }
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    private static RandomAccessFile openLock(Path folder) throws IOException {
        if (!folder.toFile().isDirectory()) {
            Files.createDirectories(folder);
        }
        return new RandomAccessFile(folder.resolve(".lock").toFile(), "rw");
    }

    private static void write(Path folder, Work work) {
        try {
            locked(folder, work);
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    private static String header(Path folder) throws IOException {
        try (InputStream in = new FileInputStream(folder.resolve(FILE).toFile())) {
            return new String(in.readNBytes(JournalLines.HEADER.length()), StandardCharsets.UTF_8);
        }
    }

    private static LatestResults load(Path folder) throws IOException {
        LatestResults latest = new LatestResults();
        if (exists(folder)) {
            try (BufferedReader in = new BufferedReader(
                    new InputStreamReader(Files.newInputStream(folder.resolve(FILE)), StandardCharsets.UTF_8))) {
                if (JournalLines.HEADER.strip().equals(in.readLine())) {
                    JournalLines.read(in, latest);
                } else {
                    latest.markDamaged();
                }
            }
        }
        return latest;
    }

    private static void save(Path folder, List<TestResult> results) {
        AtomicFiles.write(
                folder.resolve(FILE),
                (JournalLines.HEADER + JournalLines.of(results)).getBytes(StandardCharsets.UTF_8),
                folder);
    }
}
