package dev.whirled.snapshot.internal.prune;

import dev.whirled.snapshot.internal.compare.Status;
import dev.whirled.snapshot.internal.project.Sources;
import dev.whirled.snapshot.internal.project.TestClassPath;
import dev.whirled.snapshot.internal.results.Check;
import dev.whirled.snapshot.internal.results.ModuleResults;
import dev.whirled.snapshot.internal.results.OwningClass;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.results.Verdict;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges the files of one screens folder. A file is obsolete only if its class or method is gone. Any other that a
 * passing test did not check is doubtful. The rest are kept.
 */
final class UnusedFileFinder {
    private static final Pattern SYSTEM = Pattern.compile(
            "(?i)windows|linux|macos|darwin|unix|posix|bsd|solaris|sunos|(?<![a-z])(win|mac|osx|aix)(?![a-z])");

    private final Folders folders;
    private final TestClassPath classes;
    private final Supplier<Sources> sources;
    private final List<UnusedFile> unused = new ArrayList<>();

    // These ignore letter case, by which alone a used file could look like an unused one.
    private final Set<String> used = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> unfinished = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, List<TestResult>> passed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Set<OwningClass>> owners = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    UnusedFileFinder(Folders folders, ModuleResults module, Supplier<Sources> sources) {
        this.folders = folders;
        this.sources = sources;
        classes = module.classPath();
        for (TestResult test : module.tests()) {
            String prefix = test.owner().folder() + (test.method().isEmpty() ? "" : FileNames.method(test.method()));
            if (test.verdict() != Verdict.SOUND) {
                unfinished.add(prefix);
            } else if (!test.isVerdictOnly()
                    && folders.withScreens(test.origin().screens()).screens.equals(folders.screens)) {
                passed.computeIfAbsent(prefix, key -> new ArrayList<>()).add(test);
                owners.computeIfAbsent(test.owner().folder(), key -> new HashSet<>())
                        .add(test.owner());
                checked(test).forEach(check -> used.add(check.path()));
            }
        }
    }

    /** Tells whether a screens folder is the innermost one around a file. */
    static boolean isInnermost(Path root, Path file, List<Path> roots) {
        return file.startsWith(root)
                && roots.stream()
                        .noneMatch(other -> file.startsWith(other) && other.getNameCount() > root.getNameCount());
    }

    /** Takes the real paths of all screens folders of the build, and whether only some tests were asked for. */
    List<UnusedFile> find(List<Path> roots, boolean filtered) throws IOException {
        // In a folder that holds the module itself, a .frame file could be anything.
        if (!Files.isDirectory(folders.screens)
                || folders.module.toRealPath().startsWith(folders.screens.toRealPath())) {
            return List.of();
        }
        Path root = folders.screens.toRealPath();
        boolean insideModule = root.startsWith(folders.module.toRealPath());
        try (Stream<Path> files = Files.walk(root)) {
            files.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && isInnermost(root, file, roots))
                    .map(file -> Folders.slashed(root.relativize(file)))
                    .filter(path -> FileNames.isGolden(path) && !used.contains(path))
                    .sorted()
                    .map(GoldenName::of)
                    .filter(name -> !unfinished.contains(name.test())
                            && name.enclosing().stream().noneMatch(unfinished::contains))
                    .forEach(name -> {
                        List<TestResult> tests = passed.get(name.test());
                        if (tests != null) {
                            judgeByItsTests(name, tests);
                        } else if (!filtered) {
                            judgeByItsClass(name, insideModule);
                        }
                    });
        }
        unused.removeIf(file -> sources.get().linkTargets().stream()
                .anyMatch(target ->
                        !root.startsWith(target) && root.resolve(file.path()).startsWith(target)));
        return unused;
    }

    private void judgeByItsTests(GoldenName name, List<TestResult> tests) {
        boolean allChecked =
                tests.stream().allMatch(test -> test.dynamic() || !checked(test).isEmpty());
        // A snapshot for one system may stand in for the unnamed one, which the other systems check.
        boolean replaced = !name.variant().contains(".")
                && tests.stream()
                        .flatMap(test -> test.checks().stream())
                        .anyMatch(check -> isForASystem(GoldenName.of(check.path())));
        if (allChecked && !replaced && !isForASystem(name)) {
            add(name, "its test passed without checking it");
        }
    }

    private void judgeByItsClass(GoldenName name, boolean insideModule) {
        TestClassPath.Presence presence = classes.find(name.folder(), name.method());
        Set<OwningClass> ran = owners.getOrDefault(name.folder(), Set.of());
        if (ran.stream().anyMatch(owner -> owner.hasMember(name.method()))) {
            return;
        } else if (presence == TestClassPath.Presence.CLASS_ONLY) {
            if (!namesAreFree()) {
                add(
                        name,
                        sources.get().name(name.folder(), name.method(), false)
                                ? "a source of its class still declares the method"
                                : null);
            } else if (name.enclosing().stream()
                    .noneMatch(folder -> sources.get().name(folder, name.method(), true))) {
                add(name, "a call of Snapshot.run may check it");
            }
        } else if (!ran.isEmpty() && !namesAreFree()) {
            add(name, "its class has no screen test of that name");
        } else if (presence == TestClassPath.Presence.NOTHING
                && insideModule
                && name.enclosing().stream()
                        .noneMatch(folder ->
                                owners.containsKey(folder) || sources.get().declare(folder))) {
            judgeWithoutAClass(name);
        }
    }

    /** A class that is neither compiled nor declared is gone, unless the folder was never a class's, or the class is elsewhere. */
    private void judgeWithoutAClass(GoldenName name) {
        Sources all = sources.get();
        String doubt = null;
        for (String prefix : name.enclosing().subList(0, name.enclosing().size() - 1)) {
            String folder = folders.screens.getFileName() + "/" + prefix.substring(0, prefix.length() - 1);
            if (all.buildFilesHave(Pattern.quote(folder) + "(?![\\w.-])")
                    || prefix.endsWith(Folders.USUAL_SCREENS + "/")) {
                return;
            } else if (GoldenName.of(name.path().substring(prefix.length())).enclosing().stream()
                    .anyMatch(all::declare)) {
                doubt = prefix + " may be the screens folder of another profile";
            }
        }
        if (!name.folder().matches("(.*/)?[^a-z/][^/]*/")) {
            doubt = "its folder is not named like a class";
        } else if (!all.areComplete()) {
            doubt = "some of the project's files cannot be read";
        } else if (all.buildFilesHave("dependenciesToScan|testClassesDirs")) {
            doubt = "its class may be in a dependency";
        }
        add(name, doubt);
    }

    private boolean namesAreFree() {
        return owners.values().stream().flatMap(Set::stream).anyMatch(owner -> owner.members() == null)
                || sources.get().callSnapshotRun()
                || classes.mayCallSnapshotRun();
    }

    private static List<Check> checked(TestResult test) {
        return test.checks().stream()
                .filter(check -> check.status() != Status.UNCHECKED)
                .toList();
    }

    /** The name is a hint that only keeps a file: no one machine can run the tests of every system. */
    private static boolean isForASystem(GoldenName name) {
        return SYSTEM.matcher(name.variant()).find();
    }

    private void add(GoldenName name, @Nullable String doubt) {
        unused.add(new UnusedFile(folders, name.path(), doubt));
    }
}
