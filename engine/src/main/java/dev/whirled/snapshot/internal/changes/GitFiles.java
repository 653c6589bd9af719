package dev.whirled.snapshot.internal.changes;

import dev.whirled.snapshot.internal.format.Quoting;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Pairs the golden files of a commit with those of the working tree. It changes nothing in the repository. */
final class GitFiles implements AutoCloseable {
    private static final int SHORT_ID = 7;

    private final Path base;
    private final Path root;
    private final Git git;
    private final String commit;
    private final String remark;

    /** Files are named from {@code base}, which is any folder of the repository. */
    GitFiles(String program, Path base, String revision) {
        this.base = real(base);
        try (Git here = new Git(program, base)) {
            Git.Result place = here.attempt("rev-parse", "--is-inside-work-tree", "--show-cdup");
            List<String> lines = place.out().lines().toList();
            if (place.exitCode() != 0 || lines.size() < 2 || !lines.get(0).equals("true")) {
                throw new IllegalArgumentException(Folders.slashed(base) + " is in no working tree that Git can read."
                        + " Run this in your checkout, or compare two folders.\n" + place.err());
            }
            root = this.base.resolve(lines.get(1)).normalize();
        }
        git = new Git(program, root);
        String named = commitOf(revision);
        // What the revision has gained since this branch left it is not this branch's doing.
        Git.Result fork = git.attempt("merge-base", named, "HEAD");
        commit = fork.exitCode() == 0 ? fork.out().strip() : named;
        String id = commit.substring(0, SHORT_ID);
        if (fork.exitCode() != 0) {
            remark = "Compared with commit " + id + ". This clone has no history that joins it to this branch, so what"
                    + " changed there shows here in reverse.";
        } else {
            remark = "Compared with commit " + id + (commit.equals(named) ? "." : ", where this branch left it.");
        }
    }

    /** Says which commit is compared. */
    String remark() {
        return remark;
    }

    /** Returns the files that may differ, in some folders and outside others. New ones count unless Git ignores them. */
    List<FilePair> pairs(List<Path> included, List<Path> excluded) {
        Map<String, Optional<String>> oldIds = new TreeMap<>();
        for (String path : fields(git.run("ls-files", "-z", "--others", "--exclude-standard"))) {
            oldIds.put(path, Optional.empty());
        }
        // Each change is ":old-mode new-mode old-id new-id status", and then its path.
        List<String> changes = fields(git.run("diff-index", "-z", "--raw", "--no-renames", commit, "--"));
        for (int i = 0; i + 1 < changes.size(); i += 2) {
            String id = changes.get(i).split(" ", -1)[2];
            oldIds.put(changes.get(i + 1), id.matches("0+") ? Optional.empty() : Optional.of(id));
        }
        List<Path> inside = included.stream().map(GitFiles::real).toList();
        List<Path> outside = excluded.stream().map(GitFiles::real).toList();
        List<FilePair> pairs = new ArrayList<>();
        oldIds.keySet().removeIf(path -> !path.endsWith(FileNames.EXTENSION));
        oldIds.forEach((path, id) -> {
            Path file = resolve(path);
            if (inside.stream().anyMatch(file::startsWith) && outside.stream().noneMatch(file::startsWith)) {
                String name = Folders.slashed(base.relativize(file));
                GoldenFile before =
                        id.map(old -> new GoldenFile(name, () -> git.blob(old))).orElse(null);
                GoldenFile after = inWorkingTree(name, file);
                if (before != null || after != null) {
                    pairs.add(new FilePair(before, after));
                }
            }
        });
        return pairs;
    }

    boolean isWholeTree(Path folder) {
        return root.startsWith(real(folder));
    }

    /** Tells whether a file or folder is in the working tree or in the commit. */
    boolean knows(Path path) {
        Path file = real(path);
        return file.startsWith(root)
                && (Files.exists(file)
                        || git.attempt("cat-file", "-e", commit + ":" + Folders.slashed(root.relativize(file)))
                                        .exitCode()
                                == 0);
    }

    @Override
    public void close() {
        git.close();
    }

    private String commitOf(String revision) {
        if (revision.isBlank()) {
            throw new IllegalArgumentException(
                    "The revision is empty. Name a branch, a tag or a commit, such as origin/main.");
        }
        // Git would take the first for an option, and the second for a commit to leave out.
        if (!revision.startsWith("-") && !revision.startsWith("^")) {
            Git.Result found = git.attempt("rev-parse", "--verify", "--quiet", revision + "^{commit}");
            if (found.exitCode() == 0) {
                return found.out().strip();
            }
        }
        boolean shallow =
                git.run("rev-parse", "--is-shallow-repository").strip().equals("true");
        throw new IllegalArgumentException("Git knows no commit " + Quoting.quote(revision) + " here. "
                + (shallow
                        ? "This clone is shallow: fetch the history, as with fetch-depth: 0 for GitHub's checkout action."
                        : "Name one branch, tag or commit, such as origin/main, and fetch it first."));
    }

    private Path resolve(String path) {
        try {
            return root.resolve(path);
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException(
                    "Java cannot open " + Quoting.quote(path)
                            + " here. Use a UTF-8 locale, such as LC_ALL=C.UTF-8, or rename the file.",
                    e);
        }
    }

    /** A link is read as Git stores it. Following it could put any file of a CI server into a public comment. */
    private static @Nullable GoldenFile inWorkingTree(String name, Path file) {
        try {
            if (Files.isSymbolicLink(file)) {
                byte[] target = Folders.slashed(Files.readSymbolicLink(file)).getBytes(StandardCharsets.UTF_8);
                return new GoldenFile(name, () -> target);
            }
            return Files.isRegularFile(file) ? GoldenFile.at(name, file) : null;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + name + ": " + AtomicFiles.cause(e), e);
        }
    }

    private static List<String> fields(String output) {
        return output.isEmpty() ? List.of() : List.of(output.split("\0"));
    }

    /** Resolves the links in a path that need not exist, since Git's paths have none. */
    private static Path real(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        try {
            return absolute.toRealPath();
        } catch (IOException absent) {
            Path parent = absolute.getParent();
            return parent == null ? absolute : real(parent).resolve(parent.relativize(absolute));
        }
    }
}
