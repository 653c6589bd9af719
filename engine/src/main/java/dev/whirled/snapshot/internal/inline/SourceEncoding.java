package dev.whirled.snapshot.internal.inline;

import dev.whirled.text.internal.Encodings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells how the compiler reads a source. The bytes alone do not: most sources are ASCII until a screen gets in. */
final class SourceEncoding {
    private static final String NAME = "\\s*([\\w.:+-]+)\\s*";
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->|(?m)^[ \t]*//[^\n]*");
    private static final List<Pattern> DECLARATIONS = List.of(
            Pattern.compile(
                    "(?s)maven-compiler-plugin</artifactId>(?:(?!</plugin>|<encoding>).)*+<encoding>" + NAME + "<"),
            Pattern.compile("<project\\.build\\.sourceEncoding>" + NAME + "<"),
            Pattern.compile("options\\*?\\.encoding\\s*=\\s*[\"']" + NAME + "[\"']"));
    private static final List<String> BUILD_FILES = List.of("pom.xml", "build.gradle", "build.gradle.kts");

    private SourceEncoding() {}

    /** Returns a charset in which the bytes become text and that text the same bytes again. */
    static Charset of(byte[] source, Syntax syntax, Path module) {
        Charset likely = syntax instanceof KotlinSyntax ? StandardCharsets.UTF_8 : ofJava(source, module);
        return keeps(likely, source) ? likely : StandardCharsets.ISO_8859_1;
    }

    /** Tells whether a file in this charset may hold any character. Into others, only ASCII is written. */
    static boolean isUnicode(Charset charset) {
        return charset.name().startsWith("UTF-");
    }

    private static Charset ofJava(byte[] source, Path module) {
        Charset marked = Encodings.of(source);
        if (!marked.equals(StandardCharsets.UTF_8)) {
            return marked;
        }
        for (Path folder = module; folder != null; folder = folder.getParent()) {
            for (String name : BUILD_FILES) {
                Charset declared = declaredIn(folder.resolve(name));
                if (declared != null) {
                    return declared;
                }
            }
        }
        boolean showsUtf8 = !keeps(StandardCharsets.US_ASCII, source) && keeps(StandardCharsets.UTF_8, source);
        return showsUtf8 ? StandardCharsets.UTF_8 : Charset.defaultCharset();
    }

    private static @Nullable Charset declaredIn(Path buildFile) {
        try {
            String build = COMMENT.matcher(Files.readString(buildFile, StandardCharsets.ISO_8859_1))
                    .replaceAll("");
            for (Pattern declaration : DECLARATIONS) {
                Matcher found = declaration.matcher(build);
                if (found.find()) {
                    return Charset.forName(found.group(1));
                }
            }
            return null;
        } catch (IOException | IllegalArgumentException missingOrUnknown) {
            return null;
        }
    }

    private static boolean keeps(Charset charset, byte[] bytes) {
        return charset.canEncode() && Arrays.equals(new String(bytes, charset).getBytes(charset), bytes);
    }
}
