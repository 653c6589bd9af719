package dev.whirled.golden.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.template.Template;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

class StartUpTest {
    @ScreenTest(width = 8, height = 3)
    void passes(Snapshot snapshot) {
        snapshot.verify(Template.of("peas").border());
    }

    @Test
    void aPassingTestLoadsNoFontTerminalDiffOrJsonClass(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("classes.txt");
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-verbose:class",
                        "-Dwhirled.output=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        StartUpTest.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();

        assertEquals(0, jvm.waitFor());
        List<String> loaded = Files.readAllLines(log).stream()
                .map(line -> line.replaceFirst(".*] (\\S+) source.*", "$1"))
                .toList();
        assertTrue(loaded.contains(Snapshot.class.getName()));
        assertEquals(
                List.of(),
                loaded.stream()
                        .filter(name ->
                                name.matches(".*(\\.font\\.|banana|jline|pty4j|\\.diff\\.|difflib|jackson|picocli).*"))
                        .toList());
    }

    public static void main(String[] args) {
        SummaryGeneratingListener summary = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectMethod(StartUpTest.class, "passes", Snapshot.class))
                                .build(),
                        summary);
        System.exit(summary.getSummary().getTestsSucceededCount() == 1 ? 0 : 1);
    }
}
