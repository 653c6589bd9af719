package dev.whirled.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Runs a {@link Project} by other means than this system's Maven. A property names the command of each. */
final class Rigs {
    /** A Windows {@code java} that can be started from here, as under Wine. */
    static final String WINDOWS_JAVA = "whirled.windowsJava";

    static final String GRADLE = "whirled.gradle";

    private Rigs() {}

    /** From now on Maven runs on the Windows JVM. That has no compiler, so it takes the classes as they are. */
    static void moveToWindows(Project project) throws IOException {
        replaceMaven(project, """
                home='%s'
                exec '%s' -XX:TieredStopAtLevel=1 -cp "$(echo "$home"/boot/*.jar)" "-Dclassworlds.conf=$home/bin/m2.conf" \\
                    "-Dmaven.home=$home" "-Dmaven.multiModuleProjectDirectory=$PWD" \\
                    org.codehaus.plexus.classworlds.launcher.Launcher -o -Dmaven.compiler.useIncrementalCompilation=false "$@"
                """.formatted(System.getProperty("it.otherMaven"), System.getProperty(WINDOWS_JAVA)));
    }

    /** From now on the arguments go to Gradle, whose mavenLocal() is the project's repository. */
    static void moveToGradle(Project project) throws IOException {
        replaceMaven(project, """
                for word; do shift; [ "$word" = -B ] || set -- "$@" "$word"; done
                exec '%s' "$@"
                """.formatted(System.getProperty(GRADLE)));
    }

    private static void replaceMaven(Project project, String script) throws IOException {
        Path home = project.root.resolveSibling("rig");
        Path command = Files.createDirectories(home.resolve("bin")).resolve("mvn");
        Files.writeString(command, "#!/bin/sh\n" + script);
        Files.setPosixFilePermissions(command, PosixFilePermissions.fromString("rwx------"));
        project.maven = home.toString();
    }
}
