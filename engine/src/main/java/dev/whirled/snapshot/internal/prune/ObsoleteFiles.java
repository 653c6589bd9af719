package dev.whirled.snapshot.internal.prune;

import dev.whirled.snapshot.internal.results.Check;
import dev.whirled.snapshot.internal.results.Owner;
import dev.whirled.snapshot.internal.results.Status;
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
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges the files of one screens folder: in use, doubtful, or proved dead. In any doubt, a file is not dead. */
final class ObsoleteFiles {
    private final Folders folders;
    private final Evidence evidence;

    // All in lower case, since by letter case alone a used file could look like an unused one.
    private final Set<String> used = new HashSet<>();
    private final Set<String> unproved = new HashSet<>();
    private final Map<String, List<TestResult>> byMethod = new HashMap<>();
    private final Map<String, List<Owner>> byFolder = new HashMap<>();

    private final List<Unused> unused = new ArrayList<>();
    private final CompiledClasses compiled;
    private @Nullable Sources sources;

    /** The parts of a golden file's path, as in {@code folder/method-2.name.frame}. */
    private record Name(String path, String folder, String method, String stem, String snapshot) {
        static Name of(String path) {
            String folder = path.substring(0, path.lastIndexOf('/') + 1);
            String name = path.substring(folder.length(), path.length() - FileNames.EXTENSION.length());
            String[] parts = name.split("\\.", 2);
            return new Name(path, folder, parts[0].split("-", 2)[0], parts[0], parts.length > 1 ? parts[1] : "");
        }

        /** Returns the folder and all that hold it, down to the empty one. */
        List<String> enclosing() {
            List<String> folders = new ArrayList<>(List.of(""));
            for (int slash = folder.indexOf('/'); slash >= 0; slash = folder.indexOf('/', slash + 1)) {
                folders.add(0, folder.substring(0, slash + 1));
            }
            return folders;
        }
    }

    ObsoleteFiles(Folders folders, Evidence evidence) {
        this.folders = folders;
        this.evidence = evidence;
        compiled = new CompiledClasses(folders.module, evidence.classPath());
        evidence.unproved().forEach(prefix -> unproved.add(lower(prefix)));
        evidence.classes().forEach(this::add);
        for (TestResult result : evidence.results()) {
            String method = lower(result.owner().folder() + FileNames.method(result.method()));
            if (result.verdict() != Verdict.SOUND) {
                unproved.add(method);
            } else if (folders.withScreens(result.origin().screens()).screens.equals(folders.screens)) {
                byMethod.computeIfAbsent(method, key -> new ArrayList<>()).add(result);
                checked(result).forEach(check -> used.add(lower(check.path())));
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
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.sorted().toList()) {
                String path = Folders.slashed(root.relativize(file));
                if (!used.contains(lower(path))
                        && FileNames.isGolden(path)
                        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                        && isHome(root, file, roots)) {
                    judge(Name.of(path), root.startsWith(folders.module.toRealPath()));
                }
            }
        }
        for (Path target : unused.isEmpty() ? List.<Path>of() : sources().linkTargets()) {
            unused.removeIf(file ->
                    !root.startsWith(target) && root.resolve(file.path()).startsWith(target));
        }
        return unused;
    }

    private void judge(Name name, boolean insideModule) throws IOException {
        String method = lower(name.folder + name.method);
        if (unproved.contains(method)
                || name.enclosing().stream().anyMatch(folder -> unproved.contains(lower(folder)))) {
            return;
        }
        List<TestResult> tests = byMethod.get(method);
        if (tests != null) {
            judgeByItsTests(name, tests);
        } else if (!evidence.filtered() && byFolder.containsKey(lower(name.folder))) {
            judgeByItsClass(name);
        } else if (!evidence.filtered() && insideModule) {
            judgeWithoutAClass(name);
        }
    }

    private void judgeByItsTests(Name name, List<TestResult> tests) throws IOException {
        List<TestResult> own = tests.stream()
                .filter(test -> test.stem().equalsIgnoreCase(name.stem))
                .toList();
        boolean silent = tests.stream()
                .anyMatch(test -> !test.dynamic() && checked(test).findAny().isEmpty());
        boolean reported = !own.isEmpty()
                && own.stream()
                        .allMatch(test -> test.checks().stream()
                                .anyMatch(check -> check.path().equals(name.path)));
        if (FileNames.namesASystem(name.stem.substring(name.method.length()) + " " + name.snapshot)) {
            return;
        } else if (silent) {
            // It may have returned early, on this system only.
            addIf(reported, name, "its test checked nothing");
        } else if (tests.stream().anyMatch(TestResult::dynamic)) {
            add(name, "another run may have other dynamic tests");
        } else if (own.isEmpty()) {
            // A test that ran once has no numbered file, and one that is numbered has no other.
            boolean certain = members(name.folder).stream()
                                    .filter(name.method::equalsIgnoreCase)
                                    .count()
                            == 1
                    && tests.stream().allMatch(test -> test.stem().equals(test.id()))
                    && (name.stem.equals(name.method)
                            || (name.stem.matches(".*-\\d+")
                                    && tests.stream()
                                            .noneMatch(test -> test.stem().contains("-"))));
            add(name, certain ? null : "another system or profile may supply its argument or key");
        } else if (name.snapshot.isEmpty()) {
            addIf(reported, name, null);
        } else {
            add(
                    name,
                    members(name.folder).isEmpty()
                            ? "another call of Snapshot.run may check it"
                            : isMentioned(name)
                                    ? "its name is still in the test or the build, so another run may check it"
                                    : null);
        }
    }

    /** Tells whether a snapshot's name is in a build file, or in its class more often than other tests explain. */
    private boolean isMentioned(Name name) throws IOException {
        String words = Pattern.quote(name.snapshot.replace('+', ' '));
        String ending = lower("." + name.snapshot + FileNames.EXTENSION);
        long explained = used.stream()
                .filter(path -> path.startsWith(lower(name.folder)) && path.endsWith(ending))
                .map(path -> Name.of(path).folder + Name.of(path).method)
                .distinct()
                .count();
        long mentions = 0;
        for (String folder : name.enclosing()) {
            mentions = Math.max(mentions, sources().count(folder, "\"" + words + "\""));
        }
        return mentions > explained || sources().buildFilesHave("(?m)[>\"'=]" + words + "([<\"' ]|$)(?<!<scope>test<)");
    }

    private void judgeByItsClass(Name name) throws IOException {
        List<String> members = members(name.folder);
        if (members.isEmpty() || members.stream().anyMatch(name.method::equalsIgnoreCase)) {
            return;
        }
        String method = Pattern.quote(name.method.replace('+', ' '));
        boolean mentioned = false;
        for (String folder : name.enclosing()) {
            mentioned |= sources().count(folder, "\\b" + method + "`?\\s*\\([^)]*Snapshot") > 0;
        }
        add(name, mentioned ? "a source of its class still has the method" : freeNames());
    }

    private void judgeWithoutAClass(Name name) throws IOException {
        for (String folder : name.enclosing()) {
            if (byFolder.containsKey(lower(folder))) {
                String inner = name.folder.substring(folder.length()).split("/", 2)[0] + "/";
                List<String> members = members(folder);
                addIf(!members.isEmpty() && members.stream().noneMatch(inner::equalsIgnoreCase), name, freeNames());
                return;
            } else if (!folder.isEmpty() && compiled.has(folder)) {
                return;
            }
        }
        if (name.enclosing().stream().noneMatch(sources()::hasClass)) {
            judgeAsAnotherScreensFolder(name);
        }
    }

    /** A profile may keep its screens in a folder of this one, where they look like those of an unknown package. */
    private void judgeAsAnotherScreensFolder(Name name) throws IOException {
        Sources all = sources();
        String doubt = null;
        for (String prefix : name.enclosing().subList(0, name.enclosing().size() - 1)) {
            String folder = folders.screens.getFileName() + "/" + prefix.substring(0, prefix.length() - 1);
            if (all.buildFilesHave(Pattern.quote(folder) + "(?![\\w.-])")
                    || folders.screens.resolve(prefix).endsWith(Folders.USUAL_SCREENS)) {
                return;
            } else if (Name.of(name.path.substring(prefix.length())).enclosing().stream()
                    .anyMatch(all::hasClass)) {
                doubt = prefix + " may be the screens folder of another profile";
            }
        }
        if (doubt != null) {
            add(name, doubt);
        } else if (!name.folder.matches("(.*/)?[^a-z/][^/]*/")) {
            add(name, "its folder is not named like a class");
        } else if (!all.isComplete()) {
            add(name, "some of the project's files cannot be read");
        } else if (evidence.classPath() == null && all.buildFilesHave("dependenciesToScan|testClassesDirs")) {
            add(name, "its class may be in a dependency");
        } else {
            add(name, null);
        }
    }

    private @Nullable String freeNames() throws IOException {
        return sources().namesTestsFreely() ? "a call of Snapshot.run may check it" : null;
    }

    /** Returns what can own files in a class's folder, or nothing where that is unknown. */
    private List<String> members(String folder) {
        List<String> members = new ArrayList<>();
        for (Owner owner : byFolder.getOrDefault(lower(folder), List.of())) {
            if (owner.members() == null) {
                return List.of();
            }
            // The marker tells a class with no such member from an unknown one.
            members = new ArrayList<>(owner.members());
            members.add("");
        }
        return members;
    }

    private void add(Owner owner) {
        byFolder.computeIfAbsent(lower(owner.folder()), key -> new ArrayList<>())
                .add(owner);
    }

    private void add(Name name, @Nullable String doubt) {
        unused.add(new Unused(folders, name.path, doubt));
    }

    private void addIf(boolean condition, Name name, @Nullable String doubt) {
        if (condition) {
            add(name, doubt);
        }
    }

    private Sources sources() throws IOException {
        if (sources == null) {
            sources = new Sources(folders.module);
        }
        return sources;
    }

    private static Stream<Check> checked(TestResult result) {
        return result.checks().stream().filter(check -> check.status() != Status.UNCHECKED);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
