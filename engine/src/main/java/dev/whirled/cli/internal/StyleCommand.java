package dev.whirled.cli.internal;

import dev.whirled.text.ColorDepth;
import dev.whirled.text.Markup;
import dev.whirled.text.Output;
import dev.whirled.text.Style;
import dev.whirled.text.StyleNames;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.style.ColorSupport;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "style",
        description = "Print text in a style, or list the styles.",
        footer = "%nAliases come from WHIRLED_COLOR_ALIASES, as in alarm=red,calm=on_green.")
final class StyleCommand implements Runnable {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "STYLE",
            description = "Names such as red,on_blue,bold, or plain. Without STYLE, the names are listed.")
    @Nullable
    String styleNames;

    @Parameters(index = "1..*", paramLabel = "TEXT", description = "The text; by default standard input.")
    List<String> words = new ArrayList<>();

    @Option(names = "--markup", description = "Read tags such as [b] and [red] in the text.")
    boolean markup;

    @Option(names = "--force", description = "Write the styles even into a pipe or a file.")
    boolean force;

    @Option(names = "-n", description = "Do not end the line after TEXT.")
    boolean noLineEnd;

    @Override
    public void run() {
        StyleNames names = StyleNames.fromEnvironment();
        Output out = force ? Output.stdout().colorDepth(forcedDepth()) : Output.stdout();
        if (styleNames == null) {
            names.names()
                    .forEach(name -> out.println(
                            StyledText.of(name, "\t", names.parse(name).apply("sample"))));
            return;
        }
        Style style = names.parse(styleNames);
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        if (words.isEmpty() && !markup) {
            copyLines(in, style, out);
            return;
        }
        String text = words.isEmpty() ? in.lines().collect(Collectors.joining("\n")) : String.join(" ", words);
        out.print(style.apply(markup ? Markup.parse(text, names) : text, noLineEnd ? "" : "\n"));
    }

    /** Prints each line as it comes, until the input ends or nothing reads the output any more. */
    private static void copyLines(BufferedReader in, Style style, Output out) {
        try {
            String stillOn = "";
            for (String line; !System.out.checkError() && (line = in.readLine()) != null; ) {
                StyledText text = StyledText.of(stillOn + line + "\n");
                stillOn = text.styleAt(text.length() - 1).toAnsi(ColorDepth.TRUE_COLOR);
                out.print(style.apply(text));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read standard input: " + e.getMessage(), e);
        }
    }

    private static ColorDepth forcedDepth() {
        Map<String, String> env = new HashMap<>(System.getenv());
        env.put("FORCE_COLOR", "1");
        return ColorSupport.depth(env);
    }
}
