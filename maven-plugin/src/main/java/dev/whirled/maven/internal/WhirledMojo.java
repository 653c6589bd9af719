package dev.whirled.maven.internal;

import dev.whirled.snapshot.internal.review.ToolException;
import dev.whirled.snapshot.internal.store.Switches;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugins.annotations.Component;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What all goals share. Each runs once for the whole build, so that a review or a summary covers every module. */
@SuppressWarnings({"NullAway.Init", "deprecation"}) // Maven injects the fields; @Component needs no index to do so.
abstract class WhirledMojo extends AbstractMojo {
    /** Does nothing. As a property of one module, leaves that module out. */
    @Parameter(property = "whirled.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    @Component
    ToolchainManager toolchains;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        try {
            checkSwitches();
            if (skip) {
                getLog().info("Skipped, because whirled.skip is set.");
                return;
            }
            perform();
        } catch (ToolException | IllegalArgumentException e) {
            throw new MojoFailureException(e.getMessage(), e);
        } catch (IOException | UncheckedIOException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }

    abstract void perform() throws IOException, MojoFailureException;

    /** Returns the modules of this build as they are once compiled. */
    final List<MavenProject> modules() {
        return session.getProjects().stream()
                .filter(module ->
                        !Switches.isOn("whirled.skip", module.getProperties().getProperty("whirled.skip")))
                .toList();
    }

    /** Returns the {@code java} of a module's toolchain, or null where it has none. */
    final @Nullable String toolchainJava(MavenProject module) {
        Toolchain jdk = toolchains.getToolchainFromBuildContext("jdk", sessionOf(module));
        return jdk == null ? null : jdk.findTool("java");
    }

    final MavenSession sessionOf(MavenProject module) {
        MavenSession own = session.clone();
        own.setCurrentProject(module);
        return own;
    }

    final ColorChoice colorChoice() {
        return ColorChoice.of(session);
    }

    /** Maven reads any word but true as false, and so would take dryRun=yes for leave to delete. */
    private void checkSwitches() throws MojoExecutionException {
        PluginParameterExpressionEvaluator evaluator = new PluginParameterExpressionEvaluator(session, execution);
        for (var parameter : execution.getMojoDescriptor().getParameters()) {
            Xpp3Dom setting = execution.getConfiguration().getChild(parameter.getName());
            if (parameter.getType().equals("boolean") && setting != null) {
                try {
                    Object value = evaluator.evaluate(setting.getValue());
                    Switches.isOn("whirled." + parameter.getName(), value == null ? null : value.toString());
                } catch (ExpressionEvaluationException e) {
                    throw new MojoExecutionException(e.getMessage(), e);
                }
            }
        }
    }
}
