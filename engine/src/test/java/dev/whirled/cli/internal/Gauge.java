package dev.whirled.cli.internal;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.template.Template;
import dev.whirled.widget.ProgressBar;
import java.time.Duration;
import java.util.stream.Stream;

/** A program with arguments, and a bar that it keeps. */
class Gauge implements Visualization {
    private final double[] readings;
    private final ProgressBar bar;

    Gauge(String... arguments) {
        readings = Stream.of(arguments).mapToDouble(Double::parseDouble).toArray();
        bar = ProgressBar.of(readings.length).format("{rate} {elapsed} {eta}");
    }

    @Override
    public void drive(Producer producer) {
        for (double reading : readings) {
            bar.advance(1);
            producer.send(Frame.of("read").with("value", reading).duration(Duration.ofSeconds(2)));
        }
    }

    @Override
    public Template template(Frame frame) {
        return Template.of(frame.getDouble("value"), " ", bar);
    }
}
