package dev.whirled.golden.animation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.animation.Easing;
import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.export.Html;
import dev.whirled.export.Svg;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.screen.Screen;
import dev.whirled.template.Template;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The samples of the page on visualizations. */
class CountdownTest {
    // doc:countdown-test
    @ScreenTest(width = 10, height = 6)
    void countsDown(Snapshot snapshot) {
        snapshot.verify("all", new Countdown());
        snapshot.verify("last", new Countdown(), frame -> frame.getInt("left") == 1);
        snapshot.verify("nine", new Countdown().template(Frame.of("tick").with("left", 9)));
    }
    // doc:end

    @Test
    void aFramesetSpeedsUp() {
        List<Long> millis = new ArrayList<>();
        Producer producer = frame -> millis.add(frame.duration().orElseThrow().toMillis());
        // doc:frameset
        List<Frame> fall = IntStream.range(0, 4)
                .mapToObj(row -> Frame.of("fall").with("row", row))
                .toList();
        producer.sendFrameset(Duration.ofSeconds(1), Easing.QUADRATIC_IN, fall);
        // doc:end
        assertEquals(List.of(500L, 207L, 158L, 133L), millis);
    }

    @Test
    void aScreenExports() {
        // doc:export
        Screen screen = Template.of("Hello, peas").render(32, 6);
        String svg = Svg.of(screen);
        String html = Html.of(screen);
        // doc:end
        assertTrue(svg.contains(">Hello, peas</text>") && html.contains("Hello, peas"));
    }
}
