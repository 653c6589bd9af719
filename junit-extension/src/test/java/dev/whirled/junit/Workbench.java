package dev.whirled.junit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.diff.Repertoire;
import dev.whirled.snapshot.internal.report.Tool;
import dev.whirled.snapshot.internal.results.Journal;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.tools.Approver;
import dev.whirled.snapshot.internal.tools.ResultTools;
import dev.whirled.text.Output;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs screen tests through JUnit, with their files in a temporary folder. */
final class Workbench {
    private static final ThreadLocal<Consumer<Snapshot>> BODY = new ThreadLocal<>();

    final Path screens;
    final Path output;
    final Map<String, String> parameters = new HashMap<>();

    /** A test whose body the caller supplies. */
    static class Sample {
        @ScreenTest(width = 12, height = 4)
        void test(Snapshot snapshot) {
            BODY.get().accept(snapshot);
        }
    }

    Workbench(Path folder) {
        screens = folder.resolve("screens");
        output = folder.resolve("output");
        parameters.put("whirled.screens", screens.toString());
        parameters.put("whirled.output", output.toString());
    }

    /** Returns the failures of some test classes. */
    List<Throwable> run(boolean update, Class<?>... classes) {
        return run(String.valueOf(update), classes).stream()
                .map(TestExecutionSummary.Failure::getException)
                .toList();
    }

    /** Runs them with no {@code whirled.update} among the system properties. */
    List<TestExecutionSummary.Failure> run(Class<?>... classes) {
        return run((String) null, classes);
    }

    private List<TestExecutionSummary.Failure> run(String update, Class<?>[] classes) {
        String before = System.getProperty("whirled.update");
        System.getProperties().compute("whirled.update", (name, value) -> update);
        try {
            return launch(classes);
        } finally {
            System.getProperties().compute("whirled.update", (name, value) -> before);
        }
    }

    private List<TestExecutionSummary.Failure> launch(Class<?>[] classes) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(Stream.of(classes)
                                        .map(DiscoverySelectors::selectClass)
                                        .toList())
                                .filters(EngineFilter.excludeEngines("jqwik"))
                                .configurationParameters(parameters)
                                .build(),
                        listener);
        return listener.getSummary().getFailures();
    }

    List<Throwable> run(boolean update, Consumer<Snapshot> body) {
        BODY.set(body);
        return run(update, Sample.class);
    }

    void approve(Consumer<Snapshot> body) {
        assertEquals(List.of(), run(true, body));
    }

    void assertPasses(Consumer<Snapshot> body) {
        assertEquals(List.of(), run(false, body));
    }

    Throwable failure(Consumer<Snapshot> body) {
        List<Throwable> failures = run(false, body);
        assertEquals(1, failures.size(), failures::toString);
        return failures.get(0);
    }

    /** Returns a file of {@link Sample}. */
    Path golden(String name) {
        return screens.resolve("dev/whirled/junit/Workbench/Sample").resolve(name);
    }

    Path golden(Class<?> type, String name) {
        return screens.resolve(FileNames.folder(type.getName())).resolve(name);
    }

    /** Makes the results so far those of an earlier build, as if the runs to come were in another JVM. */
    void endBuild() {
        Path journal = output.resolve(Journal.FILE);
        if (Files.exists(journal)) {
            assertDoesNotThrow(
                    () -> Files.writeString(journal, Files.readString(journal).replace("\nrun\t", "\nrun\tearlier")));
        }
    }

    /** Does what the accept goal does, and returns what that prints. */
    String accept() {
        return accept(false);
    }

    String accept(boolean upgrade) {
        StringWriter printed = new StringWriter();
        Folders folders = new Folders(Path.of(""), screens.toString(), output.toString());
        ResultTools.use(
                new Console(Output.of(printed), Repertoire.UNICODE, false, screens, Tool.MAVEN),
                List.of(folders),
                null,
                "",
                tools -> tools.approve(new Approver.Options(Approver.Asking.NOBODY, false, upgrade)));
        return printed.toString();
    }

    /** Returns the golden files, from the folder of the outermost class. */
    List<String> files() {
        Path root = screens.resolve("dev/whirled/junit");
        try (Stream<Path> files = Files.exists(screens) ? Files.walk(screens) : Stream.empty()) {
            return files.filter(Files::isRegularFile)
                    .map(file ->
                            root.relativize(file).toString().replace('\\', '/').replaceFirst("^\\w+/", ""))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
