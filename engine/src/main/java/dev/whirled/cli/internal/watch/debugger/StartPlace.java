package dev.whirled.cli.internal.watch.debugger;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where watching starts: at a line of a file, or in a method.
 *
 * @param owner the file's or the class's name; empty for the main class's file, or for any class
 * @param line 0 for a method
 */
public record StartPlace(String owner, String method, int line) {
    private static final Pattern LINE =
            Pattern.compile("(?:(?:.*[/\\\\])?([^/\\\\]+?)(?:\\.java)?:)?([1-9][0-9]{0,8})");
    private static final Pattern METHOD = Pattern.compile(
            "(?:([\\p{javaJavaIdentifierPart}.]+)[.#])?(\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*)");

    /** Reads {@code 12}, {@code Sort.java:12}, {@code insert} or {@code Tree.insert}. */
    public static StartPlace parse(String text) {
        Matcher line = LINE.matcher(text);
        if (line.matches()) {
            return new StartPlace(
                    line.group(1) == null ? "" : line.group(1) + ".java", "", Integer.parseInt(line.group(2)));
        }
        Matcher method = METHOD.matcher(text);
        if (method.matches()) {
            return new StartPlace(Objects.toString(method.group(1), ""), method.group(2), 0);
        }
        throw new IllegalArgumentException("\"" + text
                + "\" is neither a method, such as insert or Tree.insert, nor a line, such as 12 or Tree.java:12");
    }

    /** A constructor has the name of its class. */
    boolean isMethod(String className, String methodName) {
        String dotted = "." + className.replace('$', '.');
        return line == 0
                && (owner.isEmpty() || dotted.endsWith("." + owner.replace('$', '.')))
                && (methodName.equals("<init>") ? dotted.endsWith("." + method) : methodName.equals(method));
    }

    boolean isInFile(String name, boolean isMainFile) {
        return line > 0 && (owner.isEmpty() ? isMainFile : owner.equals(name));
    }

    @Override
    public String toString() {
        return line == 0
                ? "the method " + (owner.isEmpty() ? "" : owner + ".") + method
                : "line " + line + (owner.isEmpty() ? "" : " of " + owner);
    }
}
