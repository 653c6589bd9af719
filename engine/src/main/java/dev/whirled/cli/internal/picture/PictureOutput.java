package dev.whirled.cli.internal.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.whirled.export.Html;
import dev.whirled.export.Svg;
import dev.whirled.export.internal.ScreenText;
import dev.whirled.player.internal.DraftFile;
import dev.whirled.player.internal.Size;
import dev.whirled.screen.Screen;
import dev.whirled.text.Output;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say in which format a command prints a screen, and where to. */
public final class PictureOutput {
    /** The ways to print a screen. */
    public enum Format {
        TEXT,
        SVG,
        HTML,
        PNG
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), svg, html or png.")
    @Nullable
    Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this .png, .svg, .html or .txt file.")
    @Nullable
    Path file;

    @Mixin
    final PixelOptions pixels = new PixelOptions();

    /** Takes the format from the file's name, and throws what {@code misuse} makes of options that do not fit. */
    public void check(Function<String, RuntimeException> misuse) {
        Format named = file == null ? null : formatOf(file);
        if (file != null && (named == null ? format == null : format != null && format != named)) {
            throw misuse.apply(
                    named == null
                            ? "Cannot tell what to write to " + file + ": end its name with .png, .svg, .html or .txt"
                            : "--format does not fit the name " + file + ": leave it out");
        }
        format = named == null ? format : named;
        if (pixels.isGiven() && format != Format.PNG) {
            throw misuse.apply("--cell-width is for a PNG");
        } else if (format == Format.PNG && file == null && Output.stdout().isTerminal()) {
            throw misuse.apply("A terminal cannot show a PNG: name a file with --output NAME.png");
        }
    }

    public Format format() {
        return format == null ? Format.TEXT : format;
    }

    public boolean hasFile() {
        return file != null;
    }

    public void print(String title, Screen screen) {
        switch (format()) {
            case TEXT -> print(ScreenText.of(screen));
            case SVG -> print(Svg.of(screen));
            case HTML -> printPage(title, Html.of(screen));
            case PNG -> {
                ScreenPixels painter = pixels.forPng(new Size(screen.width(), screen.height()));
                write(Png.of(painter.draw(screen), painter.width(), painter.height()));
                pixels.warn();
            }
        }
    }

    /** Prints a whole page around some HTML. */
    public void printPage(String title, String body) {
        print("<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>" + Html.of(title) + "</title>\n" + body);
    }

    public void print(CharSequence text) {
        if (file == null) {
            Output.stdout().println(text);
        } else {
            write((text + "\n").getBytes(UTF_8));
        }
    }

    private void write(byte[] bytes) {
        if (file == null) {
            System.out.writeBytes(bytes);
            if (System.out.checkError()) {
                throw new UncheckedIOException("Cannot write to standard output", new IOException());
            }
            return;
        }
        try (DraftFile draft = new DraftFile(file)) {
            draft.write(bytes);
            draft.finish();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file + ": " + e, e);
        }
        Output.stdout().println("Wrote " + file);
    }

    private static @Nullable Format formatOf(Path file) {
        return switch (file.toString().replaceFirst("(?s).*\\.", ".").toLowerCase(Locale.ROOT)) {
            case ".txt" -> Format.TEXT;
            case ".svg" -> Format.SVG;
            case ".html" -> Format.HTML;
            case ".png" -> Format.PNG;
            default -> null;
        };
    }
}
