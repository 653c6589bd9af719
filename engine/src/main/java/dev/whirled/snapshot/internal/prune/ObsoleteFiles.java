package dev.whirled.snapshot.internal.prune;

import dev.whirled.snapshot.internal.results.Owner;
import dev.whirled.snapshot.internal.results.TestResult;
import dev.whirled.snapshot.internal.results.Verdict;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges the files of one screens folder: in use, doubtful, or proved dead. In any doubt, a file is not dead. */
final class ObsoleteFiles {
    private static final String FREE_NAME = "a call of Snapshot.run may check it";

    private final Folders folders;
    private final Evidence evidence;

    // All in lower case, since by letter case alone a used file could look like an unused one.
    private final Set<String> used = new HashSet<>();
    private final Set<String> unproved = new HashSet<>();
    private final Map<String, MethodRuns> byMethod = new HashMap<>();
    private final Map<String, List<Owner>> byFolder = new HashMap<>();

    private final List<Unused> unused = new ArrayList<>();
    private final CompiledClasses compiled;
    private final Function<Path, Sources> sourcesOfModule;

    /** For each folder and snapshot name, the methods that checked it. */
    private final Map<String, Set<String>> checkers = new HashMap<>();

    /** The folders of classes in which a test that was skipped or failed has no file. */
    private final Set<String> withUnsavedTest = new HashSet<>();

    ObsoleteFiles(Folders folders, Evidence evidence, Function<Path, Sources> sourcesOfModule) {
        this.folders = folders;
        this.evidence = evidence;
        this.sourcesOfModule = sourcesOfModule;
        compiled = new CompiledClasses(folders.module, evidence.classPath());
        evidence.unproved().forEach(prefix -> unproved.add(lower(prefix)));
        evidence.classes().forEach(this::add);
        for (TestResult result : evidence.results()) {
            String method = lower(result.owner().folder() + FileNames.method(result.method()));
            if (result.verdict() != Verdict.SOUND) {
                unproved.add(method);
            } else if (folders.withScreens(result.origin().screens()).screens.equals(folders.screens)) {
                for (String path : byMethod.computeIfAbsent(method, key -> new MethodRuns())
                        .add(result)) {
                    GoldenName name = GoldenName.of(path);
                    used.add(lower(path));
                    checkers.computeIfAbsent(name.folder() + name.snapshot(), key -> new HashSet<>())
                            .add(method);
                }
            }
        }
    }

    /** Tells whether a screens folder is the innermost one around a file. */
    static boolean isHome(Path root, Path file, List<Path> roots) {
        return file.startsWith(root)
                && roots.stream()
                        .noneMatch(other -> file.startsWith(other) && other.getNameCount() > root.getNameCount());
    }

    /** Takes the real paths of all screens folders of the build. */
    List<Unused> find(List<Path> roots) throws IOException {
        // In a folder that holds the module itself, a .frame file could be anything.
        if (!Files.isDirectory(folders.screens)
                || folders.module.toRealPath().startsWith(folders.screens.toRealPath())) {
            return List.of();
        }
        Path root = folders.screens.toRealPath();
        List<GoldenName> names;
        try (Stream<Path> files = Files.walk(root)) {
            names = files.filter(
                            file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && isHome(root, file, roots))
                    .map(file -> Folders.slashed(root.relativize(file)))
                    .filter(FileNames::isGolden)
                    .sorted()
                    .map(GoldenName::of)
                    .toList();
        }
        Set<String> unsaved = new HashSet<>(unproved);
        names.forEach(name -> unsaved.remove(lower(name.folder() + name.method())));
        unsaved.stream()
                .filter(test -> !test.endsWith("/"))
                .forEach(test -> withUnsavedTest.add(test.substring(0, test.lastIndexOf('/') + 1)));
        boolean insideModule = root.startsWith(folders.module.toRealPath());
        for (GoldenName name : names) {
            if (!used.contains(lower(name.path()))) {
                judge(name, insideModule);
            }
        }
        for (Path target : unused.isEmpty() ? List.<Path>of() : sources().linkTargets()) {
            unused.removeIf(file ->
                    !root.startsWith(target) && root.resolve(file.path()).startsWith(target));
        }
        return unused;
    }

    private void judge(GoldenName name, boolean insideModule) throws IOException {
        String method = lower(name.folder() + name.method());
        if (unproved.contains(method)
                || name.enclosing().stream().anyMatch(folder -> unproved.contains(lower(folder)))) {
            return;
        }
        MethodRuns tests = byMethod.get(method);
        if (tests != null) {
            judgeByItsTests(name, tests);
        } else if (!evidence.filtered() && byFolder.containsKey(lower(name.folder()))) {
            judgeByItsClass(name);
        } else if (!evidence.filtered() && insideModule) {
            judgeWithoutAClass(name);
        }
    }

    private void judgeByItsTests(GoldenName name, MethodRuns runs) {
        Boolean unchecked = runs.stems.get(lower(name.stem()));
        boolean reported = name.snapshot().isEmpty() && unchecked != null && unchecked;
        if (FileNames.namesASystem(name.stem().substring(name.method().length()) + " " + name.snapshot())) {
            return;
        } else if (runs.silent) {
            // It may have returned early, on this system only.
            addIf(reported, name, "its test checked nothing");
        } else if (runs.dynamic) {
            add(name, "another run may have other dynamic tests");
        } else if (unchecked == null) {
            // A test that ran once has no numbered file, and one that is numbered has no other.
            boolean certain = countMembers(name.folder(), name.method()) == 1
                    && !runs.keyed
                    && (name.stem().equals(name.method()) || (name.stem().matches(".*-\\d+") && !runs.suffixed));
            add(name, certain ? null : "another system or profile may supply its argument or key");
        } else if (reported) {
            add(name, null);
        } else if (name.snapshot().isEmpty()) {
            addIf(
                    runs.snapshots.stream().noneMatch(FileNames::namesASystem),
                    name,
                    "its test checks a snapshot named after a setting's value, so another run may check this one");
        } else {
            add(name, doubtAboutItsName(name, runs));
        }
    }

    /** A passing test did not check a named snapshot, but it may do so in other surroundings. */
    private @Nullable String doubtAboutItsName(GoldenName name, MethodRuns runs) {
        List<SourceWords> words = sources().ofTest(name);
        long mentions = words.stream()
                .mapToLong(source -> source.literals().getOrDefault(name.snapshot(), 0L))
                .sum();
        String spelled = Pattern.quote(name.snapshot().replace('+', ' '));
        if (!knowsMembers(name.folder())) {
            return "another call of Snapshot.run may check it";
        } else if (words.isEmpty()) {
            return "its test's source is not in this project, so another run may check it";
        } else if (sources().helpersOf(words).stream()
                .anyMatch(helper -> helper.literals().containsKey(name.snapshot()))) {
            return "its name is in a class that its test uses, so another run may check it";
        } else if (mentions
                        > checkers.getOrDefault(name.folder() + name.snapshot(), Set.of())
                                .size()
                || sources().buildFilesHave("(?m)[>\"'=]" + spelled + "([<\"' ]|$)(?<!<scope>test<)")) {
            return "its name is still in the test or the build, so another run may check it";
        }
        boolean computed = runs.snapshots.stream()
                .anyMatch(other ->
                        words.stream().noneMatch(source -> source.literals().containsKey(other)));
        // No name that was checked can have come from the call that computes one, so that call did not run.
        computed |= words.stream()
                .anyMatch(source -> source.computing().contains(name.method())
                        && source.plainNames().containsAll(runs.snapshots));
        return computed ? "its test computes its snapshots' names, so another run may check it" : null;
    }

    private void judgeByItsClass(GoldenName name) {
        if (countMembers(name.folder(), name.method()) > 0) {
            return;
        }
        boolean mentioned = sources().ofClass(name).stream()
                .anyMatch(source -> source.methods().contains(name.method()));
        if (!knowsMembers(name.folder())) {
            addIf(!mentioned, name, FREE_NAME);
        } else if (mentioned) {
            add(name, "a source of its class still has the name");
        } else {
            add(
                    name,
                    withUnsavedTest.contains(lower(name.folder()))
                            ? "it may be the baseline of a renamed test that was skipped or failed"
                            : freeNames());
        }
    }

    private void judgeWithoutAClass(GoldenName name) throws IOException {
        for (String folder : name.enclosing()) {
            if (byFolder.containsKey(lower(folder))) {
                String inner = name.folder().substring(folder.length()).split("/", 2)[0] + "/";
                addIf(knowsMembers(folder) && countMembers(folder, inner) == 0, name, freeNames());
                return;
            } else if (!folder.isEmpty() && compiled.has(folder)) {
                addIf(
                        isMissingFromItsSources(name),
                        name,
                        "its class had no screen test in this run, and its source lacks the name");
                return;
            }
        }
        if (name.enclosing().stream().noneMatch(sources()::hasClass)) {
            judgeAsAnotherScreensFolder(name);
        }
    }

    private boolean isMissingFromItsSources(GoldenName name) {
        List<SourceWords> words = sources().ofClass(name);
        return !words.isEmpty()
                && !sources().namesTestsFreely()
                && words.stream()
                        .noneMatch(
                                source -> source.inherits() || source.methods().contains(name.method()));
    }

    /** A profile may keep its screens in a folder of this one, where they look like those of an unknown package. */
    private void judgeAsAnotherScreensFolder(GoldenName name) {
        Sources all = sources();
        String doubt = null;
        for (String prefix : name.enclosing().subList(0, name.enclosing().size() - 1)) {
            String folder = folders.screens.getFileName() + "/" + prefix.substring(0, prefix.length() - 1);
            if (all.buildFilesHave(Pattern.quote(folder) + "(?![\\w.-])")
                    || folders.screens.resolve(prefix).endsWith(Folders.USUAL_SCREENS)) {
                return;
            } else if (GoldenName.of(name.path().substring(prefix.length())).enclosing().stream()
                    .anyMatch(all::hasClass)) {
                doubt = prefix + " may be the screens folder of another profile";
            }
        }
        if (doubt != null) {
            add(name, doubt);
        } else if (!name.folder().matches("(.*/)?[^a-z/][^/]*/")) {
            add(name, "its folder is not named like a class");
        } else if (all.classesWithTest(name.method())
                .anyMatch(classes ->
                        classes.stream().map(folders.screens::resolve).noneMatch(Files::isDirectory))) {
            add(name, "it may be the baseline of a renamed class that has no screens yet");
        } else if (!all.isComplete()) {
            add(name, "some of the project's files cannot be read");
        } else if (all.buildFilesHave("dependenciesToScan|testClassesDirs")
                && (evidence.classPath() == null || all.buildFilesHave("<profile>"))) {
            add(name, "its class may be in a dependency");
        } else {
            add(name, null);
        }
    }

    private @Nullable String freeNames() {
        return sources().namesTestsFreely() ? FREE_NAME : null;
    }

    /** Tells whether all that can own files in a class's folder is known. */
    private boolean knowsMembers(String folder) {
        List<Owner> owners = byFolder.getOrDefault(lower(folder), List.of());
        return !owners.isEmpty() && owners.stream().allMatch(owner -> owner.members() != null);
    }

    /** Counts a class's known members of one name, which overloads share. */
    private long countMembers(String folder, String member) {
        if (!knowsMembers(folder)) {
            return 0;
        }
        return Objects.requireNonNull(byFolder.get(lower(folder))).stream()
                .mapToLong(owner -> Objects.requireNonNull(owner.members()).stream()
                        .filter(member::equalsIgnoreCase)
                        .count())
                .max()
                .orElseThrow();
    }

    private void add(Owner owner) {
        byFolder.computeIfAbsent(lower(owner.folder()), key -> new ArrayList<>())
                .add(owner);
    }

    private void add(GoldenName name, @Nullable String doubt) {
        unused.add(new Unused(folders, name.path(), doubt));
    }

    private void addIf(boolean condition, GoldenName name, @Nullable String doubt) {
        if (condition) {
            add(name, doubt);
        }
    }

    private Sources sources() {
        return sourcesOfModule.apply(folders.module);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
