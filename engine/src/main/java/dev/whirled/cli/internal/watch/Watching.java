package dev.whirled.cli.internal.watch;

import dev.whirled.animation.Visualization;
import dev.whirled.cli.internal.app.App;
import dev.whirled.cli.internal.app.CompiledSource;
import dev.whirled.cli.internal.watch.debugger.Launch;
import dev.whirled.cli.internal.watch.debugger.SourcePath;
import dev.whirled.cli.internal.watch.debugger.StartPlace;
import dev.whirled.cli.internal.watch.view.ArrayLook;
import java.io.File;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user has asked of a watch.
 *
 * @param variables the names of the variables to show; empty for all
 * @param from the method or line at which to start
 * @param input the program's standard input, as text
 * @param stdin the program's standard input, as a file, or {@code -} for ours
 * @param sourcePath the folders of the program's sources, written as a class path is
 */
public record Watching(
        List<String> variables,
        @Nullable String from,
        List<String> input,
        @Nullable String stdin,
        @Nullable String sourcePath,
        @Nullable ArrayLook arrays) {
    public static final Watching DEFAULTS = new Watching(List.of(), null, List.of(), null, null, null);

    private static final List<String> SOURCE_FOLDERS = List.of("", "src", "src/main/java", "src/test/java");
    /** From {@code build/classes/java/main} up to the project. */
    private static final int LEVELS_ABOVE_CLASSES = 4;

    /** Tells whether there is an option that only a watched program takes. The Maven goals always give the sources. */
    public boolean hasOptions() {
        return !variables.isEmpty() || from != null || !input.isEmpty() || stdin != null || arrays != null;
    }

    /** Returns the visualization of a program. Its JVM starts when the driver does. */
    public Visualization open(App app, List<String> arguments) {
        if (Stream.of("jdk.jdi", "jdk.jdwp.agent", "java.instrument")
                        .anyMatch(module -> ModuleFinder.ofSystem().find(module).isEmpty())
                || ModuleLayer.boot().findModule("jdk.jdi").isEmpty()) {
            throw new IllegalArgumentException("Watching " + app.type().getName()
                    + " needs the debugger of a JDK (the module jdk.jdi), which the Java in "
                    + System.getProperty("java.home")
                    + " lacks. Run Whirled with a full JDK");
        }
        return new WatchedProgram(launch(app, arguments), arrays == null ? ArrayLook.AUTO : arrays);
    }

    /** Returns what the child JVM is to run. */
    public Launch launch(App app, List<String> arguments) {
        CompiledSource source = app.source();
        List<Path> classPath = new ArrayList<>(app.classPath().entries());
        classPath.addAll(paths(System.getProperty("java.class.path")));
        return new Launch(
                app.type().getName(),
                source == null ? Map.of() : source.classFiles(),
                classPath,
                new SourcePath(source == null ? Map.of() : source.sourceFiles(), roots(app)),
                arguments,
                standardInput(),
                Optional.ofNullable(from).map(StartPlace::parse),
                variables.stream()
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private List<Path> roots(App app) {
        if (sourcePath != null) {
            return paths(sourcePath);
        }
        Set<Path> projects = new LinkedHashSet<>();
        for (Path entry : app.classPath().entries()) {
            Path folder = entry.toAbsolutePath().normalize();
            for (int level = 0; folder != null && level <= LEVELS_ABOVE_CLASSES; level++, folder = folder.getParent()) {
                projects.add(folder);
            }
        }
        projects.add(Path.of("").toAbsolutePath());
        return projects.stream()
                .flatMap(project -> SOURCE_FOLDERS.stream().map(project::resolve))
                .filter(Files::isDirectory)
                .toList();
    }

    private Launch.Input standardInput() {
        if (stdin == null) {
            return Launch.Input.of(input.stream().map(line -> line + "\n").collect(Collectors.joining()));
        } else if (!input.isEmpty()) {
            throw new IllegalArgumentException("Give the program's input with --input or with --stdin, not with both");
        } else if (stdin.equals("-")) {
            return folder -> ProcessBuilder.Redirect.INHERIT;
        }
        Path file = Path.of(stdin);
        if (!Files.isReadable(file) || Files.isDirectory(file)) {
            throw new IllegalArgumentException("--stdin needs a file to read, and there is none at " + file
                    + ". To give the text itself, use --input");
        }
        return folder -> ProcessBuilder.Redirect.from(file.toFile());
    }

    private static List<Path> paths(String text) {
        return Stream.of(text.split(File.pathSeparator, -1)).map(Path::of).toList();
    }
}
