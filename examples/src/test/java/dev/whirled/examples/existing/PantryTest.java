package dev.whirled.examples.existing;

import static dev.whirled.junit.ScreenAssert.assertScreen;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.junit.CapturedOutput;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import org.junit.jupiter.api.function.Executable;
import picocli.CommandLine;
import picocli.CommandLine.Help;

class PantryTest {
    // doc:existing-picocli
    @ScreenTest(width = 60, height = 7)
    void help(Snapshot snapshot) {
        snapshot.verifyOutput(() -> pantry().execute("--help"));
    }

    private static CommandLine pantry() {
        return new CommandLine(new Pantry()).setColorScheme(Help.defaultColorScheme(Help.Ansi.ON));
    }
    // doc:end

    // doc:existing-writer
    @ScreenTest(width = 64, height = 8)
    void badCount(Snapshot snapshot) {
        CapturedOutput errors = snapshot.capture();
        assertEquals(2, pantry().setErr(errors.writer()).execute("--count", "many", "peas"));
        snapshot.verify(errors.screen());
    }
    // doc:end

    // doc:existing-replace
    @ScreenTest(width = 24, height = 2)
    void progress(Snapshot snapshot) {
        CapturedOutput output = snapshot.capture().run(() -> pantry().execute("-n", "5", "peas"));
        snapshot.verify(output.replaceAll("\\d+ ms", "N ms").screen());
    }
    // doc:end

    @ScreenTest(width = 60, height = 7)
    void seesATerminalOnlyWhereThereIsOne(Snapshot snapshot) {
        Executable help = () -> new CommandLine(new Pantry()).execute("--help");
        assertScreen(snapshot.capture().run(help).screen()).hasStyle("pantry", Style.NONE);
        assertScreen(snapshot.terminal().run(help)).hasStyle("pantry", Style.NONE.bold());
    }

    // doc:existing-main
    @ScreenTest(width = 60, height = 9)
    void exitsWithAnErrorCode(Snapshot snapshot) {
        VirtualTerminal terminal = snapshot.terminal().launch(Pantry.class);
        assertEquals(2, terminal.awaitExit());
        assertScreen(terminal)
                .hasRow(0, "Missing required parameter: '<food>'")
                .hasStyle("Missing", Style.NONE.color(Color.RED).bold())
                .doesNotContain("Exception");
    }
    // doc:end
}
