package dev.whirled.maven.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** A module's test classpath, with whatever the launcher needs besides, in the version of the module's own JUnit. */
final class TestClasspath {
    private static final String PLATFORM = "org.junit.platform";
    private static final String JUPITER = "org.junit.jupiter";

    private final RepositorySystem repositories;
    private final MavenSession session;
    private final MavenProject module;

    TestClasspath(RepositorySystem repositories, MavenSession session, MavenProject module) {
        this.repositories = repositories;
        this.session = session;
        this.module = module;
    }

    static Optional<Artifact> find(MavenProject module, String group, String name) {
        return module.getArtifacts().stream()
                .filter(artifact -> artifact.getGroupId().equals(group)
                        && artifact.getArtifactId().equals(name))
                .findFirst();
    }

    /** Returns the folders and jars in which Surefire looks for tests. */
    List<Path> scannedRoots(SurefireSettings surefire) {
        List<String> patterns = surefire.list("dependenciesToScan", "dependenciesToScan");
        Stream<Path> scanned = module.getArtifacts().stream()
                .filter(artifact ->
                        artifact.getFile() != null && patterns.stream().anyMatch(pattern -> matches(pattern, artifact)))
                .map(artifact -> artifact.getFile().toPath());
        return Stream.concat(Stream.of(Path.of(module.getBuild().getTestOutputDirectory())), scanned)
                .filter(Files::exists)
                .toList();
    }

    List<String> elements(SurefireSettings surefire, PluginDescriptor plugin) throws MojoFailureException {
        List<String> elements = new ArrayList<>(List.of(
                module.getBuild().getTestOutputDirectory(), module.getBuild().getOutputDirectory()));
        List<String> excluded = surefire.list("classpathDependencyExcludes", "maven.test.dependency.excludes");
        for (Artifact artifact : module.getArtifacts()) {
            if (artifact.getFile() != null
                    && artifact.getArtifactHandler().isAddedToClasspath()
                    && excluded.stream().noneMatch(pattern -> matches(pattern, artifact))) {
                elements.add(artifact.getFile().getPath());
            }
        }
        for (String extra : surefire.list("additionalClasspathElements", "maven.test.additionalClasspath")) {
            elements.add(module.getBasedir().toPath().resolve(extra).toString());
        }
        String jupiter = versionOf(JUPITER, "junit-jupiter-api");
        String platform = versionOf(PLATFORM, "junit-platform-commons");
        addIfMissing(JUPITER, "junit-jupiter-engine", jupiter, elements);
        addIfMissing(PLATFORM, "junit-platform-engine", platform, elements);
        addIfMissing(PLATFORM, "junit-platform-launcher", platform, elements);
        // These come last, so that the module's own JLine, if it has one, is the one that is used.
        plugin.getArtifacts().stream()
                .filter(artifact ->
                        List.of("org.apache.maven.surefire", "org.jline").contains(artifact.getGroupId()))
                .forEach(artifact -> elements.add(artifact.getFile().getPath()));
        return elements;
    }

    /** Takes {@code group:name}, with stars. */
    private static boolean matches(String pattern, Artifact artifact) {
        String regex = "\\Q" + pattern.replace("*", "\\E.*\\Q") + "\\E(:.*)?";
        return artifact.getId().matches(regex);
    }

    private String versionOf(String group, String name) throws MojoFailureException {
        return find(module, group, name)
                .map(Artifact::getBaseVersion)
                .orElseThrow(
                        () -> new MojoFailureException(
                                module.getArtifactId()
                                        + " has whirled-junit but no JUnit. Add org.junit.jupiter:junit-jupiter, 5.10 or later, in test scope."));
    }

    private void addIfMissing(String group, String name, String version, List<String> elements)
            throws MojoFailureException {
        if (find(module, group, name).isPresent()) {
            return;
        }
        ArtifactRequest request = new ArtifactRequest(
                new DefaultArtifact(group, name, "jar", version), module.getRemoteProjectRepositories(), null);
        try {
            elements.add(repositories
                    .resolveArtifact(session.getRepositorySession(), request)
                    .getArtifact()
                    .getFile()
                    .getPath());
        } catch (ArtifactResolutionException e) {
            throw new MojoFailureException(
                    "Running screen tests needs " + group + ":" + name + ":" + version + ". " + e.getMessage(), e);
        }
    }
}
