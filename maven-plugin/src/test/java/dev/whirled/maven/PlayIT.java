package dev.whirled.maven;

import dev.whirled.junit.Key;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import dev.whirled.junit.WithScreen;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The player through Maven: its keys, and the terminal after each way out. */
@WithScreen(width = 120, height = 60)
class PlayIT extends MavenIT {
    @BeforeEach
    void addVisualization() throws IOException {
        project.main("Steps", """
                public class Steps implements Visualization {
                    static final String END = System.getProperty("end", "wait");
                    public void drive(Producer producer) throws Exception {
                        java.nio.file.Files.writeString(java.nio.file.Path.of("pid"), "" + ProcessHandle.current().pid());
                        System.out.println("printed by the driver");
                        var duration = java.time.Duration.ofMillis(END.equals("wait") ? 3_600_000 : 100);
                        for (String name : "one two three".split(" ")) producer.send(Frame.of(name).duration(duration));
                        if (END.equals("exit")) { Thread.sleep(500); System.exit(3); }
                        if (END.equals("driver")) throw new IllegalStateException("no peas");
                    }
                    public Template template(Frame frame) {
                        if (END.equals("factory") && frame.name().equals("two")) throw new IllegalStateException("no peas");
                        Component room = width -> text("step " + frame.name() + " in " + width);
                        return Template.of(room);
                    }
                }
                """);
    }

    @ScreenTest
    void keysAndResize(Snapshot snapshot) {
        VirtualTerminal terminal = inTerminal(snapshot, "", "whirled:play").await("step one in 120");
        terminal.type(" ")
                .await("paused")
                .press(Key.RIGHT)
                .await("step two")
                .press(Key.LEFT)
                .await("step one");
        terminal.type("+")
                .await("2x")
                .type("--")
                .await("0.5x")
                .type("?")
                .await("quit")
                .type(" ");
        terminal.resize(100, 60).await("step one in 100").type("q");
        awaitEnd(terminal, 0).has("step one in 100", "printed by the driver");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"normally; 0; step three", "driver; 1; \"three\"", "factory; 1; \"two\""})
    void theProgramEnds(String end, int exitCode, String told, Snapshot snapshot) throws IOException {
        awaitEnd(inTerminal(snapshot, "", build.commandLine("-Dend=" + end, "play", "app.Steps")), exitCode)
                .has(told, "printed by the driver");
    }

    @ScreenTest
    @Slow
    void theProgramExits(Snapshot snapshot) {
        awaitEnd(inTerminal(snapshot, "", "whirled:play", "-Dend=exit"), 1).has("exit code 3", "printed by the driver");
    }

    @ScreenTest
    void ctrlC(Snapshot snapshot) {
        awaitEnd(inTerminal(snapshot, "", "whirled:play").await("step one").press(Key.ctrl('c')), 1)
                .has("Interrupted.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Slow
    void sigterm(boolean toMaven, Snapshot snapshot) throws IOException {
        VirtualTerminal terminal = toMaven
                ? inTerminal(snapshot, "", "whirled:play")
                : inTerminal(snapshot, "", build.commandLine("play", "app.Steps"));
        terminal.await("step one");
        ProcessHandle player =
                ProcessHandle.of(Long.parseLong(project.read("pid"))).orElseThrow();
        (toMaven ? player.parent().orElseThrow() : player).destroy();
        awaitEnd(terminal, 143).has("printed by the driver");
    }
}
