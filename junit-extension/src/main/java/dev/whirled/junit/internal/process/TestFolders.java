package dev.whirled.junit.internal.process;

import dev.whirled.junit.internal.replace.Replacement;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** One test's temporary folders: its workspace, its home, and what its children need. Each is made on first use. */
public final class TestFolders {
    private static final String WORKSPACE = "workspace";
    private static final String HOME = "home";

    private final @Nullable TestFolders factory;
    private volatile @Nullable Path root;
    private @Nullable Path workspace;
    private @Nullable Path home;
    private int made;
    private boolean hasChildren;
    private boolean closed;

    /** A dynamic test's workspace starts as a copy of its factory's. */
    public TestFolders(@Nullable TestFolders factory) {
        this.factory = factory;
    }

    public synchronized Path workspace() {
        if (workspace == null) {
            workspace = make(WORKSPACE);
            Path inherited = factory == null ? null : factory.workspaceIfMade();
            if (inherited != null) {
                FileTrees.copy(inherited, workspace);
            }
        }
        return workspace;
    }

    /** Copies what a folder holds into the workspace. */
    public Path workspace(Path fixture) {
        if (!Files.isDirectory(fixture)) {
            throw new IllegalArgumentException("There is no fixture folder " + fixture.toAbsolutePath()
                    + ". A relative path starts at the folder that the tests run in.");
        }
        FileTrees.copy(fixture, workspace());
        return workspace();
    }

    public synchronized @Nullable Path workspaceIfMade() {
        return workspace;
    }

    /** Returns the home that the test's commands share. */
    public synchronized Path home() {
        if (home == null) {
            home = make(HOME);
        }
        return home;
    }

    /** Returns another empty home, which snapshots name as they do the test's. */
    public synchronized Path newHome() {
        return make(HOME + ++made);
    }

    /** Returns a new folder for the files that start one child. */
    public synchronized Path newScratch() {
        hasChildren = true;
        return make("start" + ++made);
    }

    /** Returns the replacements that give the folders their fixed names: none if no folder was made. */
    public List<Replacement> names() {
        Path own = root;
        List<Replacement> names = new ArrayList<>(factory == null ? List.of() : factory.names());
        if (own != null) {
            names.addAll(FolderNames.of(own.toString(), File.separatorChar));
        }
        return names;
    }

    /** Ends the processes that the test's commands have left running, as far as the system tells of them. */
    public void endProcesses() {
        Path own = root;
        if (own != null) {
            Processes.endAllThatName(String.valueOf(own.getFileName()));
        }
    }

    public synchronized void close() {
        closed = true;
        Path own = root;
        if (own != null) {
            if (hasChildren) {
                endProcesses();
            }
            FileTrees.delete(own);
        }
    }

    private Path make(String name) {
        if (closed) {
            throw new IllegalStateException(
                    "The test is over, and its folders are gone. Use each test's own Snapshot.");
        }
        try {
            Path own = root == null ? newRoot() : root;
            root = own;
            return Files.createDirectory(own.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make the test's temporary folder: " + AtomicFiles.cause(e), e);
        }
    }

    /** The name has one length, so that a program that pads or wraps a path does so alike in each run. */
    private static Path newRoot() throws IOException {
        String digits = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), 12);
        Path folder = Path.of(System.getProperty("java.io.tmpdir")).toRealPath().resolve("whirled-" + digits);
        return Launch.WINDOWS
                ? Files.createDirectory(folder)
                : Files.createDirectory(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
}
