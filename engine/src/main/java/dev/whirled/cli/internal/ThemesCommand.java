package dev.whirled.cli.internal;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.graph;
import static dev.whirled.template.Elements.text;

import dev.whirled.export.internal.ScreenText;
import dev.whirled.template.Flow;
import dev.whirled.template.Template;
import dev.whirled.template.Theme;
import dev.whirled.text.Insets;
import dev.whirled.text.Output;
import picocli.CommandLine.Command;

@Command(name = "themes", description = "Show the built-in themes.")
final class ThemesCommand implements Runnable {
    @Override
    public void run() {
        show("NONE", Theme.NONE);
        show("BRIGHT", Theme.BRIGHT);
        show("DARK", Theme.DARK);
    }

    private static void show(String name, Theme theme) {
        Template sample = Template.of(
                        box(
                                        text("Theme." + name).bold(),
                                        "Text",
                                        text("Highlight").highlight())
                                .flow(Flow.T2B)
                                .width(13)
                                .padding(Insets.of(0, 1))
                                .border(),
                        " ",
                        graph(5, 1, 4, 2, 6, 3, 8).width(20))
                .padding(Insets.of(0, 1))
                .theme(theme);
        Output.stdout().println(ScreenText.of(sample.render(40, 5)));
    }
}
