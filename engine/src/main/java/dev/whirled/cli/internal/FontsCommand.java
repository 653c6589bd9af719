package dev.whirled.cli.internal;

import dev.whirled.font.TitleFont;
import dev.whirled.text.Output;
import dev.whirled.text.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fonts", aliases = "title_fonts", description = "Show the title fonts.")
final class FontsCommand implements Runnable {
    @Parameters(paramLabel = "FONT", description = "The fonts to show; by default all.")
    List<String> fonts = new ArrayList<>();

    @Option(names = "--text", paramLabel = "TEXT", description = "The sample; by default each font's name.")
    @Nullable
    String text;

    @Option(names = "--names", description = "Print the names only.")
    boolean namesOnly;

    @Override
    public void run() {
        Output out = Output.stdout();
        for (String name : fonts.isEmpty() ? TitleFont.names() : fonts) {
            TitleFont font = TitleFont.named(name);
            out.println(Style.NONE.bold().apply(font.name()));
            if (!namesOnly) {
                out.println(String.join("\n", font.render(text == null ? font.name() : text))
                                .stripTrailing() + "\n");
            }
        }
    }
}
