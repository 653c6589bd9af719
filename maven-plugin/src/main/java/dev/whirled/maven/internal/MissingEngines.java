package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.project.TestClassPath;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;

/** Finds the tests of JUnit 4 and TestNG that Surefire passes over in a module with JUnit 5, for want of an engine. */
final class MissingEngines {
    /** From this version on, Surefire adds the engines itself. */
    private static final ComparableVersion ADDS_ENGINES = new ComparableVersion("3.6.0");

    private record Framework(String name, String annotation, String engine) {}

    private static final List<Framework> FRAMEWORKS = List.of(
            new Framework("JUnit 4", "org/junit/Test", "org.junit.vintage:junit-vintage-engine"),
            new Framework("JUnit 3", "junit/framework/TestCase", "org.junit.vintage:junit-vintage-engine"),
            new Framework("TestNG", "org/testng/annotations/Test", "org.junit.support:testng-engine"));

    private MissingEngines() {}

    /** Returns a warning for each framework. A goal that runs no test knows only the dependencies that the pom declares. */
    static List<String> in(MavenProject module) {
        Plugin surefire = module.getPlugin(SurefireInvoker.SUREFIRE);
        if (surefire == null
                || surefire.getVersion() == null
                || new ComparableVersion(surefire.getVersion()).compareTo(ADDS_ENGINES) >= 0) {
            return List.of();
        }
        Set<String> libraries = new HashSet<>(module.getArtifactMap().keySet());
        Stream.concat(module.getDependencies().stream(), surefire.getDependencies().stream())
                .forEach(dependency -> libraries.add(dependency.getGroupId() + ":" + dependency.getArtifactId()));
        boolean platform = Stream.of(
                        "jupiter:junit-jupiter", "jupiter:junit-jupiter-engine", "platform:junit-platform-commons")
                .anyMatch(library -> libraries.contains("org.junit." + library));
        // A project that names Surefire's providers has chosen how each framework runs.
        if (!platform
                || libraries.stream().anyMatch(library -> library.startsWith("org.apache.maven.surefire:surefire-"))) {
            return List.of();
        }
        TestClassPath tests =
                new TestClassPath(List.of(Path.of(module.getBuild().getTestOutputDirectory())));
        return FRAMEWORKS.stream()
                .filter(framework -> !libraries.contains(framework.engine) && tests.mayUse(framework.annotation))
                .map(framework -> "The " + framework.name + " tests of " + module.getArtifactId()
                        + " do not run, not under mvn test either: with JUnit 5, Surefire needs an engine for them. Add "
                        + framework.engine + " in test scope.")
                .toList();
    }
}
