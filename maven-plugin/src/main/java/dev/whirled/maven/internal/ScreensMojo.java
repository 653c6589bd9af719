package dev.whirled.maven.internal;

import dev.whirled.platform.internal.RawStdout;
import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.report.Tool;
import dev.whirled.snapshot.internal.store.Folders;
import dev.whirled.text.Output;
import dev.whirled.text.internal.style.ColorSupport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** A goal that works on screens. */
abstract class ScreensMojo extends WhirledMojo {
    /** Returns a module's folders: first those of its usual tests, then those of executions with their own. */
    final List<Folders> foldersOf(MavenProject module) {
        Xpp3Dom usual = null;
        List<Xpp3Dom> others = new ArrayList<>();
        for (Plugin plugin : module.getBuildPlugins()) {
            for (PluginExecution run : plugin.getExecutions()) {
                Xpp3Dom properties =
                        run.getConfiguration() instanceof Xpp3Dom dom ? dom.getChild("systemPropertyVariables") : null;
                if (run.getId().equals("default-test")) {
                    usual = properties;
                } else if (properties != null) {
                    others.add(properties);
                }
            }
        }
        Map<Path, Folders> byOutput = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(foldersOf(module, usual), foldersOf(module, null)),
                        others.stream().map(properties -> foldersOf(module, properties)))
                .forEach(folders -> byOutput.putIfAbsent(folders.output, folders));
        return List.copyOf(byOutput.values());
    }

    /** Warns of tests that stop running, without a word, once a module has JUnit 5. */
    final void warnOfMissingEngines(MavenProject module) {
        MissingEngines.in(module).forEach(getLog()::warn);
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

    /** Returns a parameter's value. Maven takes an empty one for none, but it mostly comes from a variable that is not set. */
    final @Nullable String given(String property, @Nullable String value) {
        if (value == null ? session.getUserProperties().containsKey(property) : value.isBlank()) {
            throw new IllegalArgumentException(property + " is empty. Give it a value, or leave it out.");
        }
        return value;
    }

    private Folders foldersOf(MavenProject module, @Nullable Xpp3Dom properties) {
        return Folders.ofTool(
                module.getBasedir().toPath(),
                Path.of(module.getBuild().getTestOutputDirectory()),
                setting(properties, Folders.SCREENS_PROPERTY),
                setting(properties, Folders.OUTPUT_PROPERTY));
    }

    private @Nullable String setting(@Nullable Xpp3Dom properties, String name) {
        Xpp3Dom set = properties == null ? null : properties.getChild(name);
        return session.getUserProperties()
                .getProperty(name, set == null ? null : Objects.requireNonNullElse(set.getValue(), ""));
    }
}
