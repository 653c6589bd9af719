package dev.whirled.cli.internal;

import dev.whirled.animation.Visualization;
import dev.whirled.cli.internal.app.App;
import dev.whirled.cli.internal.app.ClassPath;
import dev.whirled.cli.internal.app.Programs;
import dev.whirled.cli.internal.recording.Recording;
import dev.whirled.cli.internal.watch.Watching;
import dev.whirled.player.internal.Size;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The options that may stand before or after any command, and the APP that they lead to. */
public final class Options {
    public static final String APP = "A class name or a .java file; by default the only one in the -cp folders.";
    public static final String APP_OR_RECORDING = "A class name, a .java file, or a .cast or .wpz recording.";

    @Option(
            names = {"-cp", "--class-path"},
            paramLabel = "PATH",
            scope = ScopeType.INHERIT,
            description = "The folders and jars that hold APP and what it needs.")
    @Nullable
    String classPath;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            scope = ScopeType.INHERIT,
            converter = SizeConverter.class,
            description = "The screen's columns and rows, such as 80x24.")
    @Nullable
    public Size size;

    @Option(
            names = "--arg",
            paramLabel = "TEXT",
            scope = ScopeType.INHERIT,
            description = "An argument for APP's constructor or main method; repeat it for more.")
    List<String> arguments = new ArrayList<>();

    Watching watching = Watching.DEFAULTS;

    static final class SizeConverter implements ITypeConverter<Size> {
        @Override
        public Size convert(String text) {
            Matcher size = Pattern.compile("([0-9]{1,9})[xX]([0-9]{1,9})").matcher(text);
            if (!size.matches()) {
                throw new TypeConversionException("\"" + text + "\" is not columns by rows, such as 80x24");
            }
            try {
                return new Size(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    public Size sizeOr(Size fallback) {
        return size == null ? fallback : size;
    }

    /** Returns the user's program. */
    public Visualization program(@Nullable String app) {
        if (app != null && isRecording(app)) {
            throw new IllegalArgumentException(
                    app
                            + " is neither a class nor a .java file. Only play, frames, record and still --frame take a recording");
        }
        App found = Programs.find(app, new ClassPath(classPath), arguments);
        if (found.isWatched()) {
            return watching.open(found, arguments);
        }
        refuseWatching(found.type().getName());
        return Programs.instantiate(found, arguments);
    }

    /** Returns the user's program, or a recording, which is drawn at a fallback size if it stores none. */
    public Visualization programOrRecording(@Nullable String app, Size fallback) {
        if (app == null || !isRecording(app)) {
            return program(app);
        } else if (!arguments.isEmpty()) {
            throw new IllegalArgumentException(app + " is a recording, which takes no arguments: leave --arg out");
        }
        refuseWatching(app);
        return Recording.open(Path.of(app), sizeOr(fallback));
    }

    private void refuseWatching(String app) {
        if (watching.hasOptions()) {
            throw new IllegalArgumentException(
                    "--vars, --from, --input, --stdin and --arrays are for a program with a main method that is no Visualization, which "
                            + app + " is not: leave them out");
        }
    }

    private static boolean isRecording(String app) {
        String name = app.toLowerCase(Locale.ROOT);
        return !name.endsWith(".java")
                && (name.endsWith(".cast")
                        || name.endsWith(".wpz")
                        || name.contains("/")
                        || (name.contains(".") && Files.isRegularFile(Path.of(app))));
    }
}
