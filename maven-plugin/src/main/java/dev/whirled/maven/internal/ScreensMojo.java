package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.report.Tool;
import dev.whirled.snapshot.internal.review.Console;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.text.Output;
import dev.whirled.text.internal.ColorSupport;
import dev.whirled.text.internal.RawStdout;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** A goal that works on screens. */
abstract class ScreensMojo extends WhirledMojo {
    /** The tests, as in Surefire: GreetingTest, Greet*#greets or !SlowTest. */
    @Parameter(property = "test")
    @Nullable
    String test;

    final String patterns() {
        return test == null ? "" : test;
    }

    /** Returns a module's folders. Its tests get the settings from the same places. */
    final Folders foldersOf(MavenProject module) {
        return Folders.ofTool(
                module.getBasedir().toPath(),
                setting(module, Folders.SCREENS_PROPERTY),
                setting(module, Folders.OUTPUT_PROPERTY));
    }

    final Console console() {
        boolean interactive = session.getRequest().isInteractiveMode() && Console.hasSomeoneToAsk();
        ColorChoice choice = colorChoice();
        boolean styled = choice == ColorChoice.ALWAYS
                || (choice == ColorChoice.AUTO && ColorSupport.writesStyles(System.getenv(), interactive));
        // Maven's own stream rewrites escapes as it sees fit, so styled text goes around it.
        Output out = styled
                ? Output.of(RawStdout.stream()).colorDepth(ColorSupport.depth(System.getenv()))
                : Output.stdout().plain();
        return new Console(
                out,
                Console.repertoireOfStdout(),
                interactive,
                Path.of(session.getExecutionRootDirectory()),
                Tool.MAVEN);
    }

    private @Nullable String setting(MavenProject module, String name) {
        String given = session.getUserProperties().getProperty(name);
        if (given != null) {
            return given;
        }
        return module.getBuildPlugins().stream()
                .flatMap(plugin -> plugin.getExecutions().stream())
                .map(execution -> execution.getConfiguration() instanceof Xpp3Dom dom
                        ? dom.getChild("systemPropertyVariables")
                        : null)
                .filter(properties -> properties != null && properties.getChild(name) != null)
                .map(properties ->
                        Objects.requireNonNullElse(properties.getChild(name).getValue(), ""))
                .findFirst()
                .orElse(null);
    }
}
