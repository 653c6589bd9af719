package dev.whirled.player.internal;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.screen.Screen;
import dev.whirled.template.Component;
import dev.whirled.template.Elements;
import dev.whirled.template.Template;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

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
        Session.play(show, Size.within(width, height));
    }

    /** Returns a screen as lines of text, without the plain blanks at the right and at the bottom. */
    static StyledText text(Screen screen) {
        List<CharSequence> parts = new ArrayList<>();
        int used = 0;
        for (int y = 0; y < screen.height(); y++) {
            StyledText row = screen.row(y);
            List<StyledText.Span> spans = row.spans();
            StyledText.Span last = spans.get(spans.size() - 1);
            int end = row.length();
            while (last.style().equals(Style.NONE)
                    && end > row.length() - last.text().length()
                    && row.charAt(end - 1) == ' ') {
                end--;
            }
            parts.add(y == 0 ? "" : "\n");
            parts.add(row.subSequence(0, end));
            used = end > 0 ? parts.size() : used;
        }
        return StyledText.of(parts.subList(0, used).toArray(CharSequence[]::new));
    }

    /** A component, so that only the screens that are drawn cost anything. */
    @Override
    default Template template(Frame frame) {
        Component picture = availableWidth -> Elements.text(text(frame.get("screen", Screen.class)));
        return Template.of(picture);
    }
}
