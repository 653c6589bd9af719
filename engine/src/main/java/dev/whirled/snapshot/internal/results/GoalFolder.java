package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A temporary folder through which a Maven goal directs the JVMs that it starts, and learns which journals they write.
 * It holds no results. Its name is the build's name in the journals.
 */
public final class GoalFolder {
    /** The system property that names the folder. Not for users. */
    public static final String PROPERTY = "whirled.internal.goal";

    /** What a goal can ask of the tests. */
    public enum Request {
        /** Keep each template's tree. */
        TREES,
        /** Leave no test out. */
        ALL_TESTS,
        /** Fail for a changed screen, since Surefire will run the test again. */
        RERUNS
    }

    private static final String JOURNAL = ".journal";
    private static final String RUNNING = ".running";

    public final Path folder;

    public GoalFolder(Path folder) {
        this.folder = folder;
    }

    /** Returns the goal that started this JVM, if any. */
    public static @Nullable GoalFolder ofThisJvm() {
        String folder = System.getProperty(PROPERTY);
        return folder == null ? null : new GoalFolder(Path.of(folder));
    }

    public String build() {
        return String.valueOf(folder.getFileName());
    }

    public void set(Request request, boolean on) {
        set(request.name(), on);
    }

    public boolean has(Request request) {
        return Files.exists(folder.resolve(request.name()));
    }

    /** Notes that a launcher has begun or has ended its tests. */
    public void setRunning(UUID launcher, boolean running) {
        set(launcher + RUNNING, running);
    }

    public boolean hasUnendedTests() {
        return !files(RUNNING).isEmpty();
    }

    /** Names a journal. Only the tests know all of the settings that can move it. */
    public void addJournal(Folders folders) {
        byte[] text = (folders.module + "\0" + folders.output).getBytes(StandardCharsets.UTF_8);
        Path file = folder.resolve(UUID.nameUUIDFromBytes(text) + JOURNAL);
        if (!Files.exists(file)) {
            AtomicFiles.write(file, text, folder);
        }
    }

    /** Returns the folders of each journal that was named. */
    private List<Folders> journals() throws IOException {
        List<Folders> journals = new ArrayList<>();
        for (File file : files(JOURNAL)) {
            String[] paths = Files.readString(file.toPath()).split("\0", 2);
            journals.add(new Folders(Path.of(paths[0]), null, paths[1]));
        }
        journals.sort(Comparator.comparing(folders -> folders.output));
        return journals;
    }

    /** Returns the same, and forgets them before the next module's tests. */
    public List<Folders> takeJournals() throws IOException {
        List<Folders> journals = journals();
        for (File file : files(JOURNAL)) {
            Files.delete(file.toPath());
        }
        return journals;
    }

    /** Counts the tests in those journals that this goal's test runner holds for failed. */
    public long failedTests() throws IOException {
        return journals().stream()
                .flatMap(folders -> Journal.read(folders.output, folders.show(folders.output)).stream())
                .filter(test -> test.origin().build().equals(build()))
                .filter(test -> test.isVerdictOnly()
                        ? test.verdict() == Verdict.FAILED
                        : has(Request.RERUNS) && test.asksForARerun())
                .count();
    }

    private void set(String name, boolean on) {
        try {
            if (on) {
                Files.write(folder.resolve(name), new byte[0]);
            } else {
                Files.deleteIfExists(folder.resolve(name));
            }
        } catch (IOException e) {
            throw Journal.cannotWrite(folder, e);
        }
    }

    private List<File> files(String ending) {
        File[] files = folder.toFile().listFiles(file -> file.getName().endsWith(ending));
        return files == null ? List.of() : List.of(files);
    }
}
