package dev.whirled.maven.internal;

import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugins.annotations.Mojo;

/** Lists the goals and their properties. */
@Mojo(name = "help", aggregator = true, threadSafe = true, requiresProject = false)
public final class HelpMojo extends WhirledMojo {
    /** Called by Maven. */
    public HelpMojo() {}

    @Override
    void perform() {
        StringBuilder help = new StringBuilder();
        for (MojoDescriptor goal :
                execution.getMojoDescriptor().getPluginDescriptor().getMojos()) {
            help.append("\nwhirled:")
                    .append(goal.getGoal())
                    .append("\n  ")
                    .append(oneLine(goal.getDescription()))
                    .append('\n');
            for (var parameter : goal.getParameters()) {
                String expression = goal.getMojoConfiguration()
                        .getChild(parameter.getName())
                        .getValue("");
                if (parameter.isEditable() && !parameter.getName().equals("skip")) {
                    help.append("    -D")
                            .append(expression, 2, expression.length() - 1)
                            .append(": ")
                            .append(oneLine(parameter.getDescription()))
                            .append('\n');
                }
            }
        }
        System.out.println(help + "\n-Dwhirled.skip makes any goal do nothing.");
    }

    private static String oneLine(String description) {
        return description.strip().replaceAll("\\s+", " ");
    }
}
