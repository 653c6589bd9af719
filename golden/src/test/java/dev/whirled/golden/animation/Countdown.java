package dev.whirled.golden.animation;

import static dev.whirled.template.Elements.text;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.player.Player;
import dev.whirled.template.Template;
import java.time.Duration;

// doc:countdown
public class Countdown implements Visualization {
    @Override
    public void drive(Producer producer) {
        for (int left = 3; left > 0; left--) {
            producer.send(Frame.of("tick").with("left", left).duration(Duration.ofSeconds(1)));
        }
    }

    @Override
    public Template template(Frame frame) {
        return Template.of(text(frame.getInt("left")).titleFont());
    }

    public static void main(String[] args) {
        Player.play(new Countdown());
    }
}
// doc:end
