package dev.whirled.cli.internal;

import static dev.whirled.template.Elements.box;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.template.Template;
import dev.whirled.text.Color;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The program that the command line's tests run, and that the recordings among the fixtures show. */
class Counter implements Visualization {
    @Override
    public void drive(Producer producer) {
        producer.send(Frame.of("count").with("n", 1).with("tags", List.of("豆", true)));
        producer.send(Frame.of("count").with("n", 2).duration(Duration.ofHours(1)));
        producer.send(Frame.of("done").with("n", 3).duration(Duration.ofMillis(500)));
    }

    @Override
    public Template template(Frame frame) {
        return Template.of(box("豆 ", frame.getInt("n")).border().color(Color.rgb(1, 200, 3)));
    }

    @Override
    public Optional<Template> loading(Duration elapsed) {
        return Optional.of(Template.of("waited " + elapsed.toSeconds()));
    }
}
