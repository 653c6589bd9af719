package dev.whirled.maven.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;

/** Plays a visualization or a recording in the terminal. */
@Mojo(name = "play", aggregator = true, threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class PlayMojo extends AppMojo {
    /** Called by Maven. */
    public PlayMojo() {}

    /** Stays on the last frame until q, so that one can rewind. */
    @Parameter(property = "whirled.hold")
    boolean hold;

    /** Starts paused on the first frame. */
    @Parameter(property = "whirled.paused")
    boolean paused;

    /** Restarts after the last frame, until q. */
    @Parameter(property = "whirled.loop")
    boolean loop;

    /** Shows the frame's number and name while playing too. */
    @Parameter(property = "whirled.position")
    boolean position;

    /** Plays again whenever the source file of whirled.app is saved. */
    @Parameter(property = "whirled.reload")
    boolean reload;

    @Override
    void perform() throws IOException, MojoFailureException {
        String named = app;
        if (reload) {
            app = watchedFile();
        }
        invocation("play")
                .flag("--hold", hold)
                .flag("--paused", paused)
                .flag("--loop", loop)
                .flag("--position", position)
                .flag("--reload", reload)
                .runIn(named);
    }

    /** Returns the file that the app stands for, which the command line compiles itself after each change. */
    private String watchedFile() throws IOException, MojoFailureException {
        if (app == null) {
            throw new MojoFailureException("Name the class to reload with -Dwhirled.app=CLASS.");
        } else if (Files.isRegularFile(Path.of(app))) {
            return app;
        }
        String ending = app.replace('.', '/') + ".java";
        List<Path> found = new ArrayList<>();
        for (MavenProject module : modules()) {
            List<String> roots = new ArrayList<>(module.getCompileSourceRoots());
            roots.addAll(module.getTestCompileSourceRoots());
            for (Path root :
                    roots.stream().map(Path::of).filter(Files::isDirectory).toList()) {
                try (Stream<Path> files = Files.walk(root)) {
                    files.filter(file -> file.endsWith(ending)).forEach(found::add);
                }
            }
        }
        if (found.size() != 1) {
            throw new MojoFailureException("Cannot tell which file to reload: " + found.size() + " are called " + ending
                    + ". Give its path as -Dwhirled.app=FILE.java.");
        }
        return found.get(0).toString();
    }
}
