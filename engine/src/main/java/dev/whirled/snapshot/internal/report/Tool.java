package dev.whirled.snapshot.internal.report;

import dev.whirled.snapshot.internal.results.OwningClass;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.snapshot.internal.store.Modules;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a user works with, and how its commands are written. A command pastes into bash, zsh, PowerShell and cmd: its
 * options are in double quotes, and hold nothing that one of those shells reads there.
 */
public enum Tool {
    MAVEN,
    GRADLE,
    COMMAND_LINE;

    private static final Pattern UNSAFE = Pattern.compile("[$`\"'\\\\!%^&|<>\\p{C}\u2018-\u201e]");

    /** Returns the tool that runs a module's tests. No runner tells, so this is a guess. It only words the suggested commands. */
    public static Tool of(Folders folders) {
        boolean gradle = System.getProperty("org.gradle.test.worker") != null
                || (!folders.maven && Modules.isGradle(folders.module));
        return gradle ? GRADLE : folders.maven ? MAVEN : COMMAND_LINE;
    }

    /** Returns the command for a verb such as {@code review}, with no option. */
    public String command(String verb) {
        return switch (this) {
            case MAVEN -> "mvn whirled:" + verb;
            case GRADLE -> gradle(Path.of("").toAbsolutePath(), verb);
            case COMMAND_LINE -> "java -jar whirled-cli.jar " + verb;
        };
    }

    /** Returns the command for the tests that some patterns select. Patterns that would not paste are left out. */
    public String command(String verb, String patterns) {
        String pasteable = patterns.replace('$', '?');
        return command(verb)
                + (patterns.isBlank() || UNSAFE.matcher(pasteable).find() ? "" : " " + option("test", pasteable));
    }

    /** Returns the command for one test's screens. */
    public String command(String verb, ResolvedCheck check) {
        return command(verb, List.of(check));
    }

    /** Returns the command for the screens of some tests of one module. */
    String command(String verb, List<ResolvedCheck> checks) {
        Folders folders = checks.get(0).folders();
        String test = checks.stream().map(Tool::pattern).distinct().collect(Collectors.joining(","));
        if (this == GRADLE) {
            return gradle(folders.module, verb) + " " + option("test", test);
        }
        String output = folders.show(folders.output);
        Path testClasses = folders.output.resolveSibling("test-classes");
        boolean moved = !folders.output.equals(
                Folders.ofTool(folders.module, Files.isDirectory(testClasses) ? testClasses : null, null, null).output);
        String module = folders.moduleName().isEmpty() ? "." : folders.moduleName();
        boolean twins = this == MAVEN
                && !UNSAFE.matcher(module).find()
                && checks.stream()
                        .anyMatch(check -> DuplicateClassNames.inOtherModules(
                                folders, check.result().owner()));
        return command(verb) + (twins ? " -pl \"" + module + "\"" : "") + " " + option("test", test)
                + (moved && !UNSAFE.matcher(output).find() ? " " + option("output", output) : "");
    }

    /** Returns how a switch such as {@code doubtful} is written. */
    public String option(String name) {
        return this == COMMAND_LINE ? "--" + name : (this == MAVEN ? "\"-D" : "\"-P") + "whirled." + name + "\"";
    }

    public String option(String name, String value) {
        return switch (this) {
            case MAVEN -> "\"-D" + (name.equals("test") ? "" : "whirled.") + name + "=" + value + "\"";
            case GRADLE -> "\"-Pwhirled." + name + "=" + value + "\"";
            case COMMAND_LINE -> "--" + name + " \"" + value + "\"";
        };
    }

    private static String pattern(ResolvedCheck check) {
        OwningClass owner = check.result().owner();
        return wildcards(
                        DuplicateClassNames.inOtherPackages(check.folders(), owner) ? owner.name() : owner.simpleName())
                + "#" + wildcards(check.result().method());
    }

    private static String wildcards(String name) {
        return UNSAFE.matcher(name).replaceAll("?").replaceAll("[,+#*]|^ | $", "?");
    }

    private static String gradle(Path module, String verb) {
        // Windows takes .\gradlew in both its shells.
        String wrapper = "." + File.separator + "gradlew";
        return (Files.exists(Modules.rootOf(module).resolve("gradlew")) ? wrapper : "gradle") + " whirled"
                + Character.toUpperCase(verb.charAt(0)) + verb.substring(1);
    }
}
