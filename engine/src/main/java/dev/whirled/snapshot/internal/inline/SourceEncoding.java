package dev.whirled.snapshot.internal.inline;

import dev.whirled.platform.internal.Encodings;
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
    private static final String NAME = "\\s*([\\w.:+${}-]+)\\s*";
    /** Comments, and what Gradle sets for the main sources alone. */
    private static final Pattern NOT_FOR_TESTS = Pattern.compile(
            "(?s)<!--.*?-->|(?m)^[ \t]*(?://[^\n]*|(?:tasks\\.)?compileJava\\s*(?:\\.options\\.encoding|\\{[^{}]*+}))");
    /** The strongest first. */
    private static final List<Pattern> DECLARATIONS = List.of(
            Pattern.compile(
                    "(?s)maven-compiler-plugin</artifactId>(?:(?!</plugin>|<encoding>).)*+<encoding>" + NAME + "<"),
            property("project.build.sourceEncoding"),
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
        Charset declared = declaredIn(buildsOf(module));
        if (declared != null) {
            return declared;
        }
        boolean showsUtf8 = !keeps(StandardCharsets.US_ASCII, source) && keeps(StandardCharsets.UTF_8, source);
        return showsUtf8 ? StandardCharsets.UTF_8 : Charset.defaultCharset();
    }

    /** Returns the build files of a module and the folders above it, the nearest first. */
    private static String buildsOf(Path module) {
        StringBuilder builds = new StringBuilder();
        for (Path folder = module; folder != null; folder = folder.getParent()) {
            for (String name : BUILD_FILES) {
                try {
                    String build = Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1);
                    builds.append(NOT_FOR_TESTS.matcher(build).replaceAll(""));
                } catch (IOException missing) {
                    // Most folders have none.
                }
            }
        }
        return builds.toString();
    }

    private static @Nullable Charset declaredIn(String builds) {
        for (Pattern declaration : DECLARATIONS) {
            String name = firstValue(declaration, builds);
            if (name.startsWith("${") && name.endsWith("}")) {
                name = firstValue(property(name.substring(2, name.length() - 1)), builds);
            }
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException missingOrUnknown) {
                // A weaker declaration may still tell.
            }
        }
        return null;
    }

    private static Pattern property(String name) {
        return Pattern.compile("<" + Pattern.quote(name) + ">" + NAME + "<");
    }

    private static String firstValue(Pattern declaration, String builds) {
        Matcher found = declaration.matcher(builds);
        return found.find() ? found.group(1) : "";
    }

    private static boolean keeps(Charset charset, byte[] bytes) {
        return charset.canEncode() && Arrays.equals(new String(bytes, charset).getBytes(charset), bytes);
    }
}
