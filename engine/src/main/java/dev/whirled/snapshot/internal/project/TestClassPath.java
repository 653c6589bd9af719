package dev.whirled.snapshot.internal.project;

import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The folders and jars that a module's tests load classes from. */
public final class TestClassPath {
    /** What there is of a test method. */
    public enum Presence {
        METHOD,
        /** A class file on the way to it is missing or unreadable. */
        UNKNOWN,
        /** Its outermost class is there, without the method or the nested class. */
        CLASS_ONLY,
        NOTHING
    }

    private static final String SNAPSHOT = "dev/whirled/junit/Snapshot";

    /** A class that calls {@code Snapshot.run} has this descriptor among its constants. */
    private static final String RUN =
            "(Ljava/lang/Class;Ljava/lang/String;IILorg/junit/jupiter/api/function/ThrowingConsumer;)V";

    /** The classes that declare that method and look for it. */
    private static final Pattern OWN = Pattern.compile("dev/whirled/(junit/Snapshot|[\\w/]+/TestClassPath)\\.class$");

    private final List<Path> entries;
    private @Nullable Boolean callsRun;

    public TestClassPath(List<Path> entries) {
        this.entries = entries;
    }

    /** Returns the folders that Maven and Gradle compile to, for a tool that has no build to ask. */
    public static TestClassPath usual(Folders folders) {
        List<Path> entries = new ArrayList<>();
        for (Path build : List.of(
                folders.output.resolveSibling(""), folders.module.resolve("target"), folders.module.resolve("build"))) {
            entries.add(build.resolve("test-classes"));
            entries.add(build.resolve("classes"));
            // Gradle has classes/LANGUAGE/SOURCE_SET.
            folders(build.resolve("classes")).flatMap(TestClassPath::folders).forEach(entries::add);
        }
        return new TestClassPath(
                entries.stream().distinct().filter(Files::isDirectory).toList());
    }

    /**
     * Tells whether any class here may call {@code Snapshot.run}. Any test may reach such a class, so then none is known
     * to be no screen test, and a golden file need not be named after a method.
     */
    public boolean mayCallSnapshotRun() {
        if (callsRun == null) {
            // Groovy binds a call as it runs, so there the class's name is all that shows.
            callsRun = anyClass(bytes -> bytes.contains(RUN)
                    || (bytes.contains("groovy/lang/")
                            && bytes.replace('.', '/').contains(SNAPSHOT)));
        }
        return callsRun;
    }

    /** Tells whether a class here may name a type, such as {@code org/junit/Test}: in a descriptor, or as a constant, which starts with its length. */
    public boolean mayUse(String type) {
        return anyClass(bytes -> bytes.contains("L" + type + ";") || bytes.contains((char) type.length() + type));
    }

    /** Looks for the method of a golden file. Both names are spelled as in the file's path. */
    public Presence find(String classFolder, String method) {
        try {
            for (int end = classFolder.indexOf('/'); end >= 0; end = classFolder.indexOf('/', end + 1)) {
                ClassFile outermost = read(classFolder.substring(0, end));
                if (outermost != null) {
                    return find(outermost, classFolder.substring(end + 1), method);
                }
            }
            return Presence.NOTHING;
        } catch (IOException | IndexOutOfBoundsException unreadable) {
            return Presence.UNKNOWN;
        }
    }

    /** Returns the tests in the first folder that look like screen tests, as {@code -Dtest=} names them. For messages only. */
    public List<String> likelyScreenTests() {
        List<String> tests = new ArrayList<>();
        try (Stream<Path> files = Files.walk(entries.get(0))) {
            for (Path file : files.filter(TestClassPath::isClass).toList()) {
                byte[] bytes = Files.readAllBytes(file);
                if (new String(bytes, StandardCharsets.ISO_8859_1).contains(SNAPSHOT)) {
                    ClassFile type = ClassFile.read(new ByteArrayInputStream(bytes));
                    Map<Boolean, List<ClassFile.Member>> bySnapshot = type.methods().stream()
                            .filter(ClassFile.Member::annotated)
                            .collect(Collectors.partitioningBy(
                                    method -> method.descriptor().contains(SNAPSHOT)));
                    bySnapshot
                            .getOrDefault(
                                    !bySnapshot.getOrDefault(true, List.of()).isEmpty(), List.of())
                            .forEach(method -> tests.add(type.name().replaceFirst(".*/", "") + "#" + method.name()));
                }
            }
        } catch (IOException notCompiled) {
            // The message does without the rest.
        }
        return tests;
    }

    private Presence find(@Nullable ClassFile type, String nested, String method) throws IOException {
        if (type == null) {
            return Presence.UNKNOWN;
        } else if (nested.isEmpty()
                && type.methods().stream()
                        .anyMatch(own -> FileNames.method(own.name()).equalsIgnoreCase(method))) {
            return Presence.METHOD;
        }
        EnumSet<Presence> found = EnumSet.of(Presence.CLASS_ONLY);
        for (String inner : type.innerClasses()) {
            String folder = FileNames.folder(inner.substring(type.name().length() + 1));
            if (nested.regionMatches(true, 0, folder, 0, folder.length())) {
                found.add(find(read(inner), nested.substring(folder.length()), method));
            }
        }
        for (String supertype : type.supertypes()) {
            found.add(supertype.startsWith("java/") ? Presence.CLASS_ONLY : find(read(supertype), nested, method));
        }
        return Collections.min(found);
    }

    private @Nullable ClassFile read(String name) throws IOException {
        for (Path entry : entries) {
            if (Files.isRegularFile(entry)) {
                try (ZipFile jar = new ZipFile(entry.toFile())) {
                    ZipEntry file = jar.getEntry(name + ".class");
                    if (file != null) {
                        return ClassFile.read(jar.getInputStream(file));
                    }
                }
            } else if (new File(entry.toFile(), name + ".class").isFile()) {
                try (InputStream in = Files.newInputStream(entry.resolve(name + ".class"))) {
                    return ClassFile.read(in);
                }
            }
        }
        return null;
    }

    private boolean anyClass(Predicate<String> test) {
        return entries.parallelStream().filter(Files::exists).anyMatch(entry -> anyClass(entry, test));
    }

    private static boolean anyClass(Path entry, Predicate<String> test) {
        try (FileSystem jar = Files.isDirectory(entry) ? null : FileSystems.newFileSystem(entry);
                Stream<Path> files = Files.walk(jar == null ? entry : jar.getPath("/"), FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(TestClassPath::isClass).toList()) {
                if (!OWN.matcher(Folders.slashed(file)).find()
                        && test.test(new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1))) {
                    return true;
                }
            }
            return false;
        } catch (IOException | UncheckedIOException | ProviderNotFoundException unreadable) {
            return true;
        }
    }

    private static boolean isClass(Path file) {
        return file.toString().endsWith(".class");
    }

    private static Stream<Path> folders(Path parent) {
        File[] folders = parent.toFile().listFiles(File::isDirectory);
        return folders == null ? Stream.empty() : Stream.of(folders).map(File::toPath);
    }
}
