package dev.whirled.cli.internal;

import dev.whirled.export.Html;
import dev.whirled.export.Svg;
import dev.whirled.export.internal.SvgAnimation;
import dev.whirled.snapshot.internal.console.Viewer;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.text.Output;
import java.nio.file.Path;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Print a .frame file in colour, or as a picture or a page.")
final class ShowCommand extends Subcommand {

    @Parameters(paramLabel = "FILE", description = "A .frame file.")
    Path file = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, svg or html. The SVG of an animation plays.")
    PictureFormat format = PictureFormat.TEXT;

    @Override
    protected void run(Options options) {
        Content content = FrameFiles.read(file, options);
        if (format == PictureFormat.TEXT) {
            Viewer.show(ResultsCommand.console(), content, false);
        } else {
            Output.stdout().plain().println(format == PictureFormat.SVG ? svg(content) : page(content));
        }
    }

    private static String svg(Content content) {
        if (!content.sequence()) {
            return Svg.of(content.first());
        }
        SvgAnimation animation =
                new SvgAnimation(content.first().width(), content.first().height());
        content.shots().forEach(shot -> animation.add(shot.screen(), shot.duration()));
        return animation.finish().stripTrailing();
    }

    private String page(Content content) {
        return PictureFormat.page(
                String.valueOf(file.getFileName()),
                content.shots().stream()
                        .map(shot -> (content.sequence()
                                        ? "<p>" + Html.of(shot.quotedName()) + " " + shot.durationText() + "</p>\n"
                                        : "")
                                + Html.of(shot.screen()))
                        .collect(Collectors.joining("\n")));
    }
}
