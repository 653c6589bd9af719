package dev.whirled.benchmarks;

import dev.whirled.junit.Snapshot;
import dev.whirled.junit.WithScreen;
import dev.whirled.template.Template;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary.Failure;

/** Any number of screen tests, run in this JVM. */
final class ManySnapshots {
    private static int count;

    static IntStream numbers() {
        return IntStream.range(0, count);
    }

    @WithScreen
    @ParameterizedTest
    @MethodSource("numbers")
    void shows(int number, Snapshot snapshot) {
        snapshot.verify(Template.of("Test ", number).border());
    }

    static long run(int tests, Path folder, boolean approve) {
        count = tests;
        System.setProperty("whirled.update", String.valueOf(approve));
        SummaryGeneratingListener summary = new SummaryGeneratingListener();
        // Without Selfie's listener, which is on this class path.
        LauncherFactory.create(LauncherConfig.builder()
                        .enableTestExecutionListenerAutoRegistration(false)
                        .build())
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(ManySnapshots.class))
                                .configurationParameter(
                                        "whirled.screens",
                                        folder.resolve("screens").toString())
                                .configurationParameter(
                                        "whirled.output",
                                        folder.resolve("output").toString())
                                .build(),
                        summary);
        if (summary.getSummary().getTestsSucceededCount() != tests) {
            throw new IllegalStateException(
                    "Not all of " + tests + " tests passed",
                    summary.getSummary().getFailures().stream()
                            .map(Failure::getException)
                            .findFirst()
                            .orElse(null));
        }
        return tests;
    }
}
