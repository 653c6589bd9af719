package dev.whirled.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Runs each program's tests as many times as {@code -Dsoak} says, for a machine that is busy with something else. */
@EnabledIfSystemProperty(named = "soak", matches = "[1-9]\\d*")
class SoakTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "examples.existing.HarvestTest",
                "examples.existing.PantryTest",
                "programs.ConsoleUiTest",
                "programs.VimTest",
                "programs.LessTest",
                "programs.DialogTest",
                "programs.JansiTest",
                "programs.NodePromptTest",
                "programs.MordantTest",
                "programs.SpringShellTest"
            })
    void passesEachTime(String name) {
        int failed = 0;
        StringWriter failures = new StringWriter();
        for (int run = 0; run < Integer.getInteger("soak"); run++) {
            SummaryGeneratingListener listener = new SummaryGeneratingListener();
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(DiscoverySelectors.selectClass("dev.whirled." + name))
                                    .configurationParameter(
                                            "whirled.screens",
                                            (name.startsWith("examples") ? "../" : "") + "src/test/screens")
                                    .configurationParameter("whirled.output", "target/soak/" + name)
                                    .build(),
                            listener);
            assertNotEquals(0, listener.getSummary().getTestsStartedCount());
            failed += listener.getSummary().getTotalFailureCount() == 0 ? 0 : 1;
            listener.getSummary().printFailuresTo(new PrintWriter(failures), 8);
        }
        assertEquals(0, failed, () -> "Runs of " + name + " failed:\n" + failures);
    }
}
