package dev.whirled.player.internal;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.export.internal.ScreenText;
import dev.whirled.player.internal.live.PlaySettings;
import dev.whirled.player.internal.live.PlayerLoop;
import dev.whirled.screen.Screen;
import dev.whirled.template.Component;
import dev.whirled.template.Elements;
import dev.whirled.template.Template;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** A visualization whose frames are ready-made screens, such as a recording's or a snapshot's. */
public interface ScreenSequence extends Visualization {
    /** A screen to show. */
    record TimedScreen(String name, Duration duration, Screen screen) {
        public void sendTo(Producer producer) {
            producer.send(Frame.of(name).with("screen", screen).duration(duration));
        }
    }

    /** Plays screens as {@code Player.play} does a visualization. */
    static void play(List<TimedScreen> screens) {
        int width =
                screens.stream().mapToInt(timed -> timed.screen().width()).max().orElse(1);
        int height = screens.stream()
                .mapToInt(timed -> timed.screen().height())
                .max()
                .orElse(1);
        ScreenSequence show = producer -> screens.forEach(timed -> timed.sendTo(producer));
        PlayerLoop.play(show, PlaySettings.of(Size.within(width, height), Set.of()));
    }

    /** A component, so that only the screens that are drawn cost anything. */
    @Override
    default Template template(Frame frame) {
        Component picture = availableWidth -> Elements.text(ScreenText.of(frame.get("screen", Screen.class)));
        return Template.of(picture);
    }
}
