package dev.whirled.cli.internal.recording;

import dev.whirled.animation.Producer;
import dev.whirled.emulator.Emulator;
import dev.whirled.player.internal.Size;
import dev.whirled.player.internal.Slides.Slide;
import dev.whirled.screen.Screen;
import dev.whirled.template.Display;
import dev.whirled.text.ColorDepth;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** Turns terminal output and pauses into frames: one for each screen that stays for some time. */
final class Reel {
    /** The largest screen that a recording may ask for, since the player keeps several. */
    static final Size LARGEST = new Size(1000, 300);

    private final Producer producer;
    private Emulator emulator;
    private boolean written;
    private @Nullable Screen showing;
    private double seconds;

    Reel(Size size, Producer producer) {
        this.producer = producer;
        emulator = new Emulator(size.width(), size.height());
    }

    void write(byte[] output) {
        emulator.write(output, 0, output.length);
        written = true;
    }

    /** Carries the picture and the cursor over to a terminal of another size. */
    void resize(Size size) {
        Screen before = emulator.screen();
        ByteArrayOutputStream picture = new ByteArrayOutputStream();
        new Display(picture, size.width(), size.height(), ColorDepth.TRUE_COLOR).draw(before);
        emulator = new Emulator(size.width(), size.height());
        write(picture.toByteArray());
        before.cursor().ifPresent(at -> emulator.write("\u001b[" + (at.row() + 1) + ";" + (at.column() + 1) + "H"));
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
            Screen screen = emulator.screen().withoutCursor();
            if (!screen.equals(showing)) {
                send();
                showing = screen;
                seconds = 0;
            }
            written = false;
        }
    }

    private void send() {
        if (showing != null) {
            new Slide("screen", Seconds.toDuration(seconds), showing).sendTo(producer);
        }
    }
}
