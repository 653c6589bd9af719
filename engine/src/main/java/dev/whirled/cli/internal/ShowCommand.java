package dev.whirled.cli.internal;

import dev.whirled.cli.internal.picture.PictureOutput;
import dev.whirled.cli.internal.picture.PictureOutput.Format;
import dev.whirled.export.Html;
import dev.whirled.export.internal.SvgAnimation;
import dev.whirled.snapshot.internal.console.Viewer;
import dev.whirled.snapshot.internal.format.Content;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Print a .frame file in colour, or as a picture or a page.")
final class ShowCommand extends Subcommand {

    @Parameters(paramLabel = "FILE", description = "A .frame file.")
    Path file = Path.of("");

    @Option(
            names = "--frame",
            paramLabel = "N",
            description = "Take frame N of an animation. Without it, an SVG plays and a PNG is the last frame.")
    @Nullable
    Integer number;

    @Mixin
    final PictureOutput output = new PictureOutput();

    @Override
    protected void run(Options options) {
        output.check(this::misuse);
        Content content = chosen(FrameFiles.read(file, options));
        String title = String.valueOf(file.getFileName());
        Format format = output.format();
        if (format == Format.TEXT && !output.hasFile()) {
            Viewer.show(ResultsCommand.console(), content, false);
        } else if (format == Format.SVG && content.sequence()) {
            output.print(svg(content));
        } else if (format == Format.HTML && content.sequence()) {
            output.printPage(title, html(content));
        } else {
            output.print(title, content.shots().get(content.shots().size() - 1).screen());
        }
    }

    private Content chosen(Content content) {
        int frames = content.shots().size();
        if (number != null && (number < 1 || number > frames)) {
            throw new IllegalArgumentException(file + " has no frame " + number + ": it has " + frames);
        }
        return number == null || !content.sequence()
                ? content
                : Content.of(content.shots().get(number - 1).screen());
    }

    private static String svg(Content content) {
        SvgAnimation animation =
                new SvgAnimation(content.first().width(), content.first().height());
        content.shots().forEach(shot -> animation.add(shot.screen(), shot.duration()));
        return animation.finish().stripTrailing();
    }

    private static String html(Content content) {
        return content.shots().stream()
                .map(shot -> "<p>" + Html.of(shot.quotedName()) + " " + shot.durationText() + "</p>\n"
                        + Html.of(shot.screen()))
                .collect(Collectors.joining("\n"));
    }
}
