package dev.whirled.player.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.whirled.export.internal.SvgAnimation;
import dev.whirled.screen.Screen;
import java.time.Duration;

/** Turns screens of one size into a file. Each method returns the bytes that come next. */
public interface RecordingFormat {
    byte[] add(String name, Screen screen, Duration start, Duration duration);

    byte[] end(Duration length);

    /** Returns an asciicast; with markers, one stands wherever the frames' name changes. */
    static RecordingFormat cast(Size size, boolean markers) {
        return new CastFormat(size, markers);
    }

    static RecordingFormat svg(Size size) {
        SvgAnimation animation = new SvgAnimation(size.width(), size.height());
        return new RecordingFormat() {
            @Override
            public byte[] add(String name, Screen screen, Duration start, Duration duration) {
                animation.add(screen, duration);
                return new byte[0];
            }

            @Override
            public byte[] end(Duration length) {
                return animation.finish().getBytes(UTF_8);
            }
        };
    }
}
