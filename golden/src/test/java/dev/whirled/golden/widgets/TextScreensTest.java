package dev.whirled.golden.widgets;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.export.Html;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.template.BorderStyle;
import dev.whirled.template.Flow;
import dev.whirled.template.Template;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import dev.whirled.text.ColorDepth;
import dev.whirled.text.Insets;
import dev.whirled.text.Markup;
import dev.whirled.text.Style;
import dev.whirled.text.StyleNames;
import dev.whirled.text.StyledText;
import dev.whirled.text.Truncation;
import dev.whirled.text.Wrapping;
import java.util.List;

class TextScreensTest {
    @ScreenTest(width = 30, height = 2)
    void styles(Snapshot snapshot) {
        // doc:styles
        Style calm = Style.NONE.color(Color.GREEN);
        Style alarm = StyleNames.STANDARD.alias("alarm", "red bold").parse("alarm underline");
        StyledText line = calm.apply("12 pods, ", alarm.apply("3 empty"), ", 9 full");
        StyledText loud = line.replace("pods", "crates").toUpperCase();
        // doc:end
        snapshot.verify(Template.of(text(line), text(loud)).flow(Flow.T2B));
    }

    @ScreenTest(width = 30, height = 1)
    void markup(Snapshot snapshot) {
        // doc:markup
        String name = "[red]<Meteor>";
        StyledText line = Markup.parse("[b]Sown:[/b] [green]" + Markup.quote(name) + "[/]");
        String ansi = line.toAnsi(ColorDepth.ANSI_16);
        String html = Html.of(line);
        // doc:end
        assertEquals("Sown: [red]&lt;Meteor&gt;", html.replaceAll("<[^>]*>", ""));
        snapshot.verifyOutput(ansi);
    }

    @ScreenTest(width = 24, height = 10)
    void shaping(Snapshot snapshot) {
        // doc:shaping
        StyledText note = Markup.parse("Sow [green]豌豆 in rows[/] as soon as the soil thaws");
        StyledText path = StyledText.of("garden/beds/north/peas/meteor.txt");
        List<StyledText> results = List.of(
                note.wrap(18).align(20, Align.CENTER).pad(Insets.of(1, 2), "·"),
                note.truncate(24),
                note.truncate(24, Truncation.MIDDLE.omission(" [...] ")),
                note.truncate(24, Truncation.ENDS.separator(" ")),
                path.truncate(24, Truncation.START.separator("/").omission("…/")),
                StyledText.of("one\n\tline").fold());
        // doc:end
        snapshot.verify(Template.of(text(StyledText.join("\n", results))));
    }

    @ScreenTest(width = 20, height = 3)
    void cjk(Snapshot snapshot) {
        // doc:cjk
        StyledText lines = StyledText.of("春になったら豆をまく。品種はMeteorです。").wrap(20, Wrapping.CJK);
        // doc:end
        snapshot.verify(Template.of(lines));
    }

    @ScreenTest(width = 20, height = 2)
    void link(Snapshot snapshot) {
        // doc:link
        Style link = Style.NONE.underline().link("https://example.com/peas");
        StyledText line = StyledText.of("Before sowing, see ", link.apply("the guide"));
        // doc:end
        snapshot.verifyOutput(line.wrap(20).toAnsi(ColorDepth.ANSI_16));
    }

    @ScreenTest(width = 36, height = 6)
    void textElements(Snapshot snapshot) {
        String note = "Sow peas in rows as soon as the soil thaws";
        // doc:text-elements
        Template template = Template.of(
                box(text(note).width(14).wrap()).border(BorderStyle.LIGHT),
                box(text(note).truncate(Truncation.END)).border(BorderStyle.LIGHT));
        // doc:end
        snapshot.verify(template);
    }

    @ScreenTest(width = 16, height = 5)
    void wrapsToTheScreenAndAligns(Snapshot snapshot) {
        snapshot.verify(Template.of(text(Markup.parse("[u]one two 港雨港雨港雨港雨港[/] 🌱 three"))
                        .wrap()
                        .align(Align.RIGHT))
                .padding(Insets.of(0, 1)));
    }
}
