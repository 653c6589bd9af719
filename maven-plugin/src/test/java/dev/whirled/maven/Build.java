package dev.whirled.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.junit.Snapshot;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.console.ToolException;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.project.TestClassPath;
import dev.whirled.snapshot.internal.report.Tool;
import dev.whirled.snapshot.internal.results.GoalFolder;
import dev.whirled.snapshot.internal.results.ModuleResults;
import dev.whirled.snapshot.internal.results.TestPatterns;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.Modules;
import dev.whirled.snapshot.internal.tools.Approver;
import dev.whirled.snapshot.internal.tools.Goals;
import dev.whirled.snapshot.internal.tools.ResultTools;
import dev.whirled.text.Output;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.opentest4j.TestAbortedException;

/**
 * Builds a {@link Project} without Maven, for the tests of rules that Maven has no part in. It compiles the tests, runs
 * them through JUnit's launcher, and calls what the goals call. It takes goals without their prefix, and {@code -D}s.
 * {@code -Dtests} selects tests, since {@code -Dtest} may be set by the build that runs this.
 */
final class Build {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    /** No more than is needed, since the compiler opens every jar. */
    private static final List<Path> LIBRARIES = Stream.of(
                    Snapshot.class, Screen.class, Test.class, ParameterizedTest.class, TestAbortedException.class)
            .map(Modules::locationOf)
            .toList();

    private final Project project;

    Build(Project project) {
        this.project = project;
    }

    /** Runs in a JVM of its own, for {@link #forked}. */
    public static void main(String[] arguments) throws Exception {
        System.exit(perform(Path.of("").toAbsolutePath(), List.of(arguments)) ? 0 : 1);
    }

    Project.Log passes(String... arguments) throws IOException {
        return run(true, arguments);
    }

    Project.Log fails(String... arguments) throws IOException {
        return run(false, arguments);
    }

    /** Returns the command for the same in a new JVM. Arguments that start with {@code -D} or {@code -X} are the JVM's. */
    List<String> forked(String... arguments) throws IOException {
        compile();
        return java(Build.class.getName(), arguments);
    }

    /** Returns the command for Whirled's command line. */
    List<String> commandLine(String... arguments) throws IOException {
        compile();
        return java("dev.whirled.cli.internal.Main", arguments);
    }

    private List<String> java(String main, String[] arguments) {
        List<String> command = new ArrayList<>(project.wrapper);
        command.add(Path.of(project.environment.get("JAVA_HOME"), "bin", "java").toString());
        command.addAll(List.of(Project.QUICK_JVM.split(" ")));
        Stream.of(arguments).filter(word -> word.matches("-[DX].*")).forEach(command::add);
        command.addAll(List.of("-cp", CLASS_PATH + File.pathSeparator + classes(project.root), main));
        Stream.of(arguments).filter(word -> !word.matches("-[DX].*")).forEach(command::add);
        return command;
    }

    private Project.Log run(boolean passes, String[] arguments) throws IOException {
        compile();
        Path journal = project.root.resolve("target/whirled/results.txt");
        if (Files.exists(journal)) {
            // This JVM counts as one build, so the results so far must become those of another.
            Files.writeString(journal, Files.readString(journal).replace("\nrun\t", "\nrun\tearlier"));
        }
        Properties before = (Properties) System.getProperties().clone();
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        boolean passed;
        try (PrintStream printed = new PrintStream(log, true, UTF_8)) {
            System.setOut(printed);
            System.setErr(printed);
            System.clearProperty("whirled.update");
            System.setProperty("whirled.module", project.root.toString());
            for (String word : arguments) {
                if (word.startsWith("-D")) {
                    String[] parts = word.substring(2).split("=", 2);
                    System.setProperty(parts[0], parts.length > 1 ? parts[1] : "true");
                }
            }
            passed = perform(
                    project.root,
                    Stream.of(arguments).filter(word -> !word.startsWith("-D")).toList());
        } finally {
            System.setProperties(before);
            System.setOut(out);
            System.setErr(err);
        }
        assertEquals(passes, passed, log.toString(UTF_8));
        return new Project.Log(log.toString(UTF_8));
    }

    private void compile() throws IOException {
        List<String> sources = files(project.root.resolve("src"), ".java").stream()
                .map(Path::toString)
                .toList();
        StringBuilder text = new StringBuilder();
        for (String source : sources) {
            text.append(project.read(source));
        }
        Path stamp = project.root.resolve("target/compiled.txt");
        if (sources.isEmpty() || (Files.exists(stamp) && Files.readString(stamp).contentEquals(text))) {
            return;
        }
        AtomicFiles.deleteTree(classes(project.root));
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-nowarn",
                "-encoding",
                "UTF-8",
                "-d",
                classes(project.root).toString(),
                "-cp"));
        arguments.add(LIBRARIES.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        arguments.addAll(sources);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exitCode = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertEquals(0, exitCode, errors.toString(UTF_8));
        Files.writeString(stamp, text);
    }

    private static boolean perform(Path root, List<String> steps) throws IOException {
        try {
            for (String step : steps) {
                Console console =
                        new Console(Output.of(System.out).plain(), Repertoire.ofConsole(), false, root, Tool.MAVEN);
                Folders folders = Folders.ofTool(root, System.getProperty("whirled.screens"), null);
                if (step.equals("accept")) {
                    ResultTools.use(console, List.of(folders), null, patterns(), tools -> tools.approve(options()));
                } else if (!step.equals("test")) {
                    goal(step, console, folders);
                } else if (!launch(root)) {
                    return false;
                }
            }
            return true;
        } catch (ToolException | IllegalArgumentException | UncheckedIOException e) {
            System.out.println(e.getMessage());
            return false;
        }
    }

    private static void goal(String name, Console console, Folders folders) throws IOException {
        TestClassPath classes = new TestClassPath(List.of(classes(folders.module)));
        GoalFolder goal = new GoalFolder(Files.createTempDirectory(folders.module.getParent(), "goal"));
        goal.set(GoalFolder.Request.TREES, name.equals("debug"));
        goal.set(GoalFolder.Request.ALL_TESTS, classes.mayCallSnapshotRun());
        System.setProperty(GoalFolder.PROPERTY, goal.folder.toString());
        launch(folders.module);
        System.clearProperty(GoalFolder.PROPERTY);
        Goals goals = new Goals(console, goal.build(), List.of(ModuleResults.of(folders, classes)), patterns());
        switch (name) {
            case "run" -> goals.run(Boolean.getBoolean("whirled.strict"), Boolean.getBoolean("whirled.doubtful"));
            case "view" -> goals.view(false);
            case "debug" -> goals.debug();
            case "save" -> goals.approve(options());
            case "prune" -> goals.prune(Boolean.getBoolean("whirled.dryRun"), Boolean.getBoolean("whirled.doubtful"));
            default -> throw new AssertionError(name);
        }
    }

    /** Runs the classes named *Test, but for the tests that are tagged slow. */
    private static boolean launch(Path root) throws IOException {
        TestPatterns patterns = new TestPatterns(patterns());
        PostDiscoveryFilter selected =
                test -> FilterResult.includedIf(!(test.getSource().orElse(null) instanceof MethodSource method)
                        || patterns.matches(method.getClassName(), method.getMethodName()));
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes(root).toUri().toURL()}, Build.class.getClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            LauncherDiscoveryRequestBuilder request =
                    LauncherDiscoveryRequestBuilder.request().filters(selected, TagFilter.excludeTags("slow"));
            for (Path file : files(classes(root), "Test.class")) {
                request.selectors(DiscoverySelectors.selectClass(
                        "app." + file.getFileName().toString().replace(".class", "")));
            }
            LauncherFactory.create().execute(request.build(), listener);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
        if (GoalFolder.ofThisJvm() == null) {
            listener.getSummary().getFailures().forEach(failure -> System.out.println(failure.getException()));
        }
        return listener.getSummary().getFailures().isEmpty();
    }

    private static Approver.Options options() {
        return new Approver.Options(Approver.Asking.NOBODY, Boolean.getBoolean("whirled.dryRun"), false);
    }

    private static String patterns() {
        return System.getProperty("tests", "");
    }

    private static Path classes(Path root) {
        return root.resolve("target/test-classes");
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
