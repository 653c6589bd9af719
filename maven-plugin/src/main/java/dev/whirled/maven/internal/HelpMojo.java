package dev.whirled.maven.internal;

import org.apache.maven.plugin.descriptor.MojoDescriptor;
import dev.whirled.junit.internal.review.GoalException;
import dev.whirled.junit.internal.review.Goals;
import dev.whirled.junit.internal.run.Mode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Lists the goals and their properties. */
@Mojo(name = "help", aggregator = true, threadSafe = true, requiresProject = false)
public final class HelpMojo extends WhirledMojo {
    /** Called by Maven. */
    public HelpMojo() {}

    @Override
    void perform() {
        StringBuilder help = new StringBuilder();
        for (MojoDescriptor goal : execution.getMojoDescriptor().getPluginDescriptor().getMojos()) {
            help.append("\nwhirled:").append(goal.getGoal()).append("\n  ").append(oneLine(goal.getDescription())).append('\n');
            for (var parameter : goal.getParameters()) {
                String expression = goal.getMojoConfiguration().getChild(parameter.getName()).getValue("");
                if (parameter.isEditable() && !parameter.getName().equals("skip")) {
                    help.append("    -D").append(expression, 2, expression.length() - 1).append(": ").append(oneLine(parameter.getDescription())).append('\n');
                }
            }
        }
        System.out.println(help + "\n-Dwhirled.skip makes any goal do nothing.");
    }

    private static String oneLine(String description) {
        return description.strip().replaceAll("\\s+", " ");
    }
}
