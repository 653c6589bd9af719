package dev.whirled.player.internal;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.export.internal.ScreenText;
import dev.whirled.screen.Screen;
import dev.whirled.template.Component;
import dev.whirled.template.Elements;
import dev.whirled.template.Template;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** A visualization whose frames are ready-made screens, such as a recording's or a snapshot's. */
public interface Slides extends Visualization {
    /** A screen to show. */
    record Slide(String name, Duration duration, Screen screen) {
        public void sendTo(Producer producer) {
            producer.send(Frame.of(name).with("screen", screen).duration(duration));
        }
    }

    /** Plays screens as {@code Player.play} does a visualization. */
    static void play(List<Slide> slides) {
        int width =
                slides.stream().mapToInt(slide -> slide.screen().width()).max().orElse(1);
        int height =
                slides.stream().mapToInt(slide -> slide.screen().height()).max().orElse(1);
        Slides show = producer -> slides.forEach(slide -> slide.sendTo(producer));
        Show.play(show, Size.within(width, height), Set.of());
    }

    /** A component, so that only the screens that are drawn cost anything. */
    @Override
    default Template template(Frame frame) {
        Component picture = availableWidth -> Elements.text(ScreenText.of(frame.get("screen", Screen.class)));
        return Template.of(picture);
    }
}
