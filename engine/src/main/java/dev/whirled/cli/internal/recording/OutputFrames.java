package dev.whirled.cli.internal.recording;

import dev.whirled.animation.Producer;
import dev.whirled.emulator.internal.Parser;
import dev.whirled.emulator.internal.TerminalState;
import dev.whirled.player.internal.RecordingWriter;
import dev.whirled.player.internal.ScreenSequence.TimedScreen;
import dev.whirled.player.internal.Seconds;
import dev.whirled.player.internal.Size;
import dev.whirled.screen.Screen;
import org.jspecify.annotations.Nullable;

/** Turns terminal output and pauses into frames: one for each screen that stays for some time. */
final class OutputFrames {
    /** The largest screen that a recording may ask for, since the player keeps several. */
    static final Size LARGEST = RecordingWriter.LARGEST;

    private final Producer producer;
    private final TerminalState terminal;
    private final Parser parser;
    private boolean written;
    private @Nullable Screen showing;
    private String showingName = "";
    private String name = "screen";
    private double seconds;

    OutputFrames(Size size, Producer producer) {
        this.producer = producer;
        terminal = TerminalState.scrolling(size.width(), size.height());
        parser = new Parser(terminal, reply -> {});
    }

    void write(byte[] output) {
        parser.write(output, 0, output.length);
        written = true;
    }

    void resize(Size size) {
        terminal.resize(size.width(), size.height());
        written = true;
    }

    /** Names the frames from here on. */
    void mark(String label) {
        String plain = label.replaceAll("\\p{Cc}", " ").strip();
        name = plain.isEmpty() ? "marker" : plain;
        written = true;
    }

    void pause(double pause) {
        if (pause > 0) {
            look();
            seconds += pause;
        }
    }

    void end() {
        look();
        send();
    }

    private void look() {
        if (written) {
            Screen screen = terminal.screen().withoutCursor();
            if (!screen.equals(showing) || !name.equals(showingName)) {
                send();
                showing = screen;
                showingName = name;
                seconds = 0;
            }
            written = false;
        }
    }

    private void send() {
        if (showing != null) {
            new TimedScreen(showingName, Seconds.toDuration(seconds), showing).sendTo(producer);
        }
    }
}
