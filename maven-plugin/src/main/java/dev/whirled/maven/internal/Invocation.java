package dev.whirled.maven.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** One call of Whirled's command line, on Maven's terminal. */
final class Invocation {
    private static final int INTERRUPTED = 130;

    private final WhirledMojo goal;
    private final List<String> options = new ArrayList<>();
    private final List<String> words = new ArrayList<>();

    Invocation(WhirledMojo goal, String command) {
        this.goal = goal;
        options.add(command);
    }

    Invocation option(String name, @Nullable String value) {
        return flag(name + "=" + value, value != null);
    }

    Invocation flag(String name, boolean on) {
        if (on) {
            options.add(name);
        }
        return this;
    }

    Invocation word(@Nullable String word) {
        if (word != null) {
            words.add(word);
        }
        return this;
    }

    /** Runs with nothing of the project. */
    void run() throws IOException, MojoFailureException {
        start(List.of());
    }

    /** Runs with the classes of the module that has the app, or of all modules if it is not known which. */
    void runIn(@Nullable String app) throws IOException, MojoFailureException {
        List<MavenProject> owners = goal.modules().stream()
                .filter(module -> app != null && hasClass(module, app))
                .limit(1)
                .toList();
        List<MavenProject> modules = owners.isEmpty() ? goal.modules() : owners;
        List<String> searched =
                modules.stream().flatMap(Invocation::searchedFolders).distinct().toList();
        option("--class-path", searched.isEmpty() ? null : String.join(File.pathSeparator, searched));
        option(
                "--source-path",
                goal.modules().stream()
                        .flatMap(module -> Stream.concat(
                                module.getCompileSourceRoots().stream(), module.getTestCompileSourceRoots().stream()))
                        .collect(Collectors.joining(File.pathSeparator)));
        start(modules);
    }

    private void start(List<MavenProject> modules) throws IOException, MojoFailureException {
        List<Artifact> own =
                goal.execution.getMojoDescriptor().getPluginDescriptor().getArtifacts();
        CommandLineJvm jvm = new CommandLineJvm(
                modules.isEmpty() ? null : goal.toolchainJava(modules.get(0)),
                goal.session.getUserProperties(),
                classPath(modules, own),
                jars(own.stream()).toList());
        List<String> arguments = new ArrayList<>(options);
        arguments.add("--");
        arguments.addAll(words);
        int exitCode = jvm.run(arguments, goal.colorChoice());
        if (exitCode != 0) {
            throw new MojoFailureException(
                    exitCode == INTERRUPTED
                            ? "Interrupted."
                            : "whirled:" + goal.execution.getGoal() + " ended with exit code " + exitCode
                                    + "; see above.");
        }
    }

    /** The engine is the plugin's, so that it knows these options. Of all else, the project's version is the only one. */
    private static List<String> classPath(List<MavenProject> modules, List<Artifact> own) {
        Set<String> theirGroups = modules.stream()
                .flatMap(module -> module.getArtifacts().stream())
                .map(Artifact::getGroupId)
                .filter(group -> !group.equals("dev.whirled"))
                .collect(Collectors.toSet());
        return Stream.of(
                        jars(own.stream().filter(Invocation::isEngine)),
                        modules.stream()
                                .flatMap(
                                        module -> Stream.concat(folders(module), jars(module.getArtifacts().stream()))),
                        jars(own.stream().filter(artifact -> !theirGroups.contains(artifact.getGroupId()))))
                .flatMap(entries -> entries)
                .distinct()
                .toList();
    }

    /** A module that has the engine for its tests only keeps its visualizations among them. Any may have a program. */
    private static Stream<String> searchedFolders(MavenProject module) {
        boolean amongTests = module.getArtifacts().stream()
                .anyMatch(artifact -> isEngine(artifact) && Artifact.SCOPE_TEST.equals(artifact.getScope()));
        return amongTests ? folders(module) : Stream.of(module.getBuild().getOutputDirectory());
    }

    private static boolean isEngine(Artifact artifact) {
        return artifact.getGroupId().equals("dev.whirled")
                && artifact.getArtifactId().equals("whirled-engine");
    }

    private static boolean hasClass(MavenProject module, String name) {
        return name.matches("[\\p{javaJavaIdentifierPart}.]+")
                && folders(module).anyMatch(folder -> Files.exists(Path.of(folder, name.replace('.', '/') + ".class")));
    }

    private static Stream<String> folders(MavenProject module) {
        return Stream.of(
                module.getBuild().getOutputDirectory(), module.getBuild().getTestOutputDirectory());
    }

    private static Stream<String> jars(Stream<Artifact> artifacts) {
        return artifacts
                .filter(artifact -> artifact.getFile() != null
                        && artifact.getArtifactHandler().isAddedToClasspath())
                .map(artifact -> artifact.getFile().getPath());
    }
}
