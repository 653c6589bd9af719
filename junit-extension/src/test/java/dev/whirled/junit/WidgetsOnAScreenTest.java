package dev.whirled.junit;

import static dev.whirled.junit.ScreenAssert.assertScreen;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.player.Player;
import dev.whirled.template.Template;
import dev.whirled.text.Output;
import dev.whirled.text.Style;
import dev.whirled.widget.Panel;
import dev.whirled.widget.ProgressBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A program that prints through Whirled sees the test's screen, and not what the build runs in. */
class WidgetsOnAScreenTest {
    @RegisterExtension
    final Terminals terminals = new Terminals();

    @Test
    void aCaptureGivesItsWidthAndColours() {
        CapturedOutput output = Terminals.capture(8)
                .run(() -> Panel.of(Style.parse("#010203").apply("sweet peas")).print());
        assertScreen(output.screen())
                .hasRow(1, "│sweet │")
                .hasRow(2, "│peas  │")
                .hasStyle("peas", Style.parse("#010203"));
    }

    @Test
    void anOutputThatWasKeptFollowsEachTest() {
        Output kept = Output.stderr();
        for (int width : new int[] {9, 12}) {
            CapturedOutput output = Terminals.capture(width).run(() -> kept.print("" + kept.width()));
            assertEquals("" + width, output.screen().toString());
        }
    }

    @Test
    void aProgressBarShowsOnAVirtualTerminalAndFollowsItsSize() {
        VirtualTerminal terminal = terminals.open(9, 2).rawMode().run(() -> {
            try (ProgressBar bar = ProgressBar.of(2).format("{bar}").show()) {
                System.in.read();
                bar.advance(1);
            }
        });
        assertScreen(terminal.screen()).hasRow(0, "░░░░░░░░");
        terminal.resize(5, 2).type("x").awaitExit();
        assertScreen(terminal.screen()).hasRow(0, "██░░");
    }

    @Test
    void thePlayerLeavesTheBuildsTerminalAlone() {
        Visualization show = new Visualization() {
            @Override
            public void drive(Producer producer) {
                producer.send(Frame.of("peas"));
            }

            @Override
            public Template template(Frame frame) {
                return Template.of(frame.name());
            }
        };
        assertScreen(Terminals.capture(70).run(() -> Player.play(show)).screen())
                .contains("no terminal to play on")
                .hasRow(1, "peas");
    }
}
