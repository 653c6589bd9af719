package dev.whirled.junit.internal.launcher;

import dev.whirled.junit.internal.run.TestClass;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.surefire.api.testset.TestListResolver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;

/** Chooses the screen tests to run, by Surefire's own patterns, and remembers all that it saw. */
final class Selection implements PostDiscoveryFilter {
    private final Request request;
    private final TestListResolver included;
    private final TestListResolver notExcluded;
    private final List<PostDiscoveryFilter> tags = new ArrayList<>();
    private final List<String> classFiles = new ArrayList<>();
    private final Set<String> candidates;
    private final Map<Class<?>, Boolean> sharedSnapshot = new HashMap<>();
    private final List<TestName> selected = new ArrayList<>();
    private final List<TestName> others = new ArrayList<>();
    private final Map<String, Class<?>> classes = new HashMap<>();
    private boolean narrowed;

    Selection(Request request) throws IOException {
        this.request = request;
        List<String> patterns = entries(request.test());
        included = new TestListResolver(
                patterns.stream().filter(pattern -> !pattern.startsWith("!")).toList());
        notExcluded = isFiltered()
                ? new TestListResolver(patterns.stream()
                        .filter(pattern -> pattern.startsWith("!"))
                        .toList())
                : new TestListResolver(List.of(), List.of(request.excludes()));
        if (!request.groups().isBlank()) {
            tags.add(TagFilter.includeTags(entries(request.groups())));
        }
        if (!request.excludedGroups().isBlank()) {
            tags.add(TagFilter.excludeTags(entries(request.excludedGroups())));
        }
        for (Path root : request.roots()) {
            try (FileSystem jar = Files.isDirectory(root) ? null : FileSystems.newFileSystem(root)) {
                addClassFiles(jar == null ? root : jar.getPath("/"));
            }
        }
        // Loading every class is slow in a large module. An inherited nested class has no file to match, though.
        narrowed = isFiltered() && !request.test().contains("$");
        candidates = classFiles.stream()
                .filter(file -> narrowed && included.shouldRun(file, ""))
                .map(file -> outermost(file.substring(0, file.lastIndexOf('.')).replace('/', '.')))
                .collect(Collectors.toSet());
    }

    private void addClassFiles(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            files.map(file -> Folders.slashed(root.relativize(file)))
                    .filter(file -> file.endsWith(".class"))
                    .forEach(classFiles::add);
        }
    }

    /** Returns the classes that run here but that neither Surefire nor Failsafe would pick. */
    List<String> unknownToSurefire() {
        TestListResolver known = new TestListResolver(
                request.includes().isBlank() ? "Test*,*Test,*Tests,*TestCase" : request.includes());
        return selected.stream()
                .map(test -> test.classes().get(0))
                .distinct()
                .filter(type -> !known.shouldRun(type, "") && !TestClass.isForFailsafe(type.getSimpleName()))
                .map(Class::getName)
                .toList();
    }

    boolean isFiltered() {
        return !request.test().isBlank();
    }

    boolean isNarrowed() {
        return narrowed;
    }

    void widen() {
        narrowed = false;
    }

    List<TestName> selected() {
        return selected;
    }

    /** Returns the screen tests that were seen and left out. */
    List<TestName> others() {
        return others;
    }

    /** Returns the folders of the classes in which JUnit found tests of any kind. */
    Set<String> classFolders() {
        return classes.keySet();
    }

    /** Tells whether a class still has a method for a file, which JUnit passes over if it is private or has lost its annotation. */
    boolean hasMethod(String folder, String fileName) {
        Class<?> type = classes.get(folder);
        return type != null
                && ReflectionSupport.findMethods(type, TestClass::takesSnapshot, HierarchyTraversalMode.TOP_DOWN)
                        .stream()
                        .anyMatch(method -> FileNames.method(method.getName()).equals(fileName));
    }

    /** Returns the folders that the compiled classes would have, whether JUnit could load them or not. */
    Set<String> compiledFolders() {
        return classFiles.stream()
                .map(file -> FileNames.folder(file.substring(0, file.lastIndexOf('.'))))
                .collect(Collectors.toSet());
    }

    FilterResult filterClass(String name) {
        return FilterResult.includedIf(!narrowed || candidates.contains(outermost(name)));
    }

    @Override
    public FilterResult apply(TestDescriptor descriptor) {
        TestName name = TestName.of(descriptor, TestDescriptor::getParent, TestDescriptor::getSource);
        Method method = name.method();
        if (method == null) {
            return FilterResult.included("holds tests");
        }
        for (int depth = 1; depth <= name.classes().size(); depth++) {
            classes.put(
                    FileNames.folder(name.classes().subList(0, depth)),
                    name.classes().get(depth - 1));
        }
        if (!TestClass.takesSnapshot(method) && name.classes().stream().noneMatch(this::hasSharedSnapshot)) {
            return FilterResult.excluded("not a screen test");
        }
        // Failsafe's tests may need the packaged project, so they run only when they are named.
        boolean chosen = matches(name, method.getName())
                && (isFiltered()
                        || !TestClass.isForFailsafe(name.classes().get(0).getSimpleName()))
                && tags.stream().allMatch(tag -> tag.apply(descriptor).included());
        (chosen ? selected : others).add(name);
        return FilterResult.includedIf(chosen);
    }

    /** A nested test goes by the name of each class around it, and by the name of its own class file. */
    private boolean matches(TestName name, String method) {
        List<String> files = new ArrayList<>();
        StringBuilder chain = new StringBuilder();
        for (Class<?> type : name.classes()) {
            chain.append(chain.isEmpty() ? type.getName().replace('.', '/') : "$" + type.getSimpleName());
            files.add(chain + ".class");
            files.add(TestListResolver.toClassFileName(type));
        }
        return files.stream().anyMatch(file -> included.shouldRun(file, method))
                && files.stream().allMatch(file -> notExcluded.shouldRun(file, method));
    }

    private boolean hasSharedSnapshot(Class<?> type) {
        return sharedSnapshot.computeIfAbsent(
                type,
                unused -> Stream.of(BeforeEach.class, AfterEach.class)
                        .flatMap(kind ->
                                AnnotationSupport.findAnnotatedMethods(type, kind, HierarchyTraversalMode.TOP_DOWN)
                                        .stream())
                        .anyMatch(TestClass::takesSnapshot));
    }

    private static List<String> entries(String commaSeparated) {
        return Stream.of(commaSeparated.split(",", -1))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    private static String outermost(String className) {
        int nested = className.indexOf('$');
        return nested < 0 ? className : className.substring(0, nested);
    }
}
