package dev.whirled.maven.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.project.MavenProject;
import org.apache.maven.surefire.shared.utils.cli.CommandLineException;
import org.apache.maven.surefire.shared.utils.cli.CommandLineUtils;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** How a module has Surefire start its tests, so that the goals render what {@code mvn test} renders. */
final class SurefireSettings {
    private static final Pattern REFERENCE = Pattern.compile("[$@]\\{([^}]+)}");

    private final MavenSession session;
    private final MavenProject module;
    private final PluginParameterExpressionEvaluator evaluator;
    private final Xpp3Dom configuration;

    /** Takes a session whose current project is the module. */
    SurefireSettings(MavenSession session, MojoExecution execution) {
        this.session = session;
        module = session.getCurrentProject();
        evaluator = new PluginParameterExpressionEvaluator(session, execution);
        Plugin surefire = module.getPlugin("org.apache.maven.plugins:maven-surefire-plugin");
        PluginExecution usual =
                surefire == null ? null : surefire.getExecutionsAsMap().get("default-test");
        Object found = usual != null ? usual.getConfiguration() : surefire != null ? surefire.getConfiguration() : null;
        configuration = found instanceof Xpp3Dom dom ? dom : new Xpp3Dom("configuration");
    }

    /** Returns a setting, or failing that the property that Surefire reads for it, or an empty text. */
    String value(String setting, String property) {
        Xpp3Dom set = configuration.getChild(setting);
        return set != null && set.getValue() != null ? resolve(set.getValue(), true) : property(property);
    }

    String property(String name) {
        return resolve("${" + name + "}", true);
    }

    List<String> list(String setting, String property) {
        List<String> items = children(setting)
                .map(item -> resolve(String.valueOf(item.getValue()), true))
                .toList();
        return Stream.concat(
                        items.stream(),
                        items.isEmpty() ? Stream.of(value(setting, property).split(",", -1)) : Stream.empty())
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    List<String> jvmOptions() throws MojoFailureException {
        List<String> options = new ArrayList<>(
                value("enableAssertions", "enableAssertions").equals("false") ? List.of() : List.of("-ea"));
        String argLine = value("argLine", "argLine");
        try {
            options.addAll(List.of(CommandLineUtils.translateCommandline(argLine.replaceAll("\\s", " "))));
        } catch (CommandLineException e) {
            throw new MojoFailureException(
                    "Cannot read Surefire's argLine of " + module.getArtifactId() + ": " + e.getMessage(), e);
        }
        return options;
    }

    Path workingDirectory() {
        return module.getBasedir().toPath().resolve(value("workingDirectory", "basedir"));
    }

    Map<String, String> environment() {
        return map("environmentVariables");
    }

    /** Later sources outrank earlier ones, in Surefire's order. */
    Map<String, String> systemProperties() throws IOException {
        Properties all = new Properties();
        all.putAll(properties("systemProperties"));
        String file = value("systemPropertiesFile", "surefire.systemPropertiesFile");
        if (!file.isEmpty() && Files.exists(module.getBasedir().toPath().resolve(file))) {
            try (InputStream in =
                    Files.newInputStream(module.getBasedir().toPath().resolve(file))) {
                all.load(in);
            }
        }
        all.putAll(map("systemPropertyVariables"));
        all.putAll(session.getUserProperties());
        all.put("basedir", module.getBasedir().getAbsolutePath());
        all.put("localRepository", session.getLocalRepository().getBasedir());
        return asMap(all);
    }

    Map<String, String> junitParameters() throws IOException {
        Properties parameters = new Properties();
        parameters.load(new StringReader(properties("properties").getOrDefault("configurationParameters", "")));
        return asMap(parameters);
    }

    private Map<String, String> map(String setting) {
        Map<String, String> map = new HashMap<>();
        children(setting).forEach(entry -> map.put(entry.getName(), textOf(entry)));
        return map;
    }

    /** Reads a setting of type {@code Properties}, whose entries may also be written with a name and a value. */
    private Map<String, String> properties(String setting) {
        Map<String, String> map = map(setting);
        map.remove("property");
        children(setting)
                .filter(entry -> entry.getChild("name") != null && entry.getChild("value") != null)
                .forEach(entry -> map.put(textOf(entry.getChild("name")), textOf(entry.getChild("value"))));
        return map;
    }

    private Stream<Xpp3Dom> children(String setting) {
        Xpp3Dom parent = configuration.getChild(setting);
        return parent == null ? Stream.empty() : Stream.of(parent.getChildren());
    }

    private String textOf(Xpp3Dom element) {
        return element.getValue() == null ? "" : resolve(element.getValue(), false);
    }

    private String resolve(String text, boolean dropUnknown) {
        return resolve(text, dropUnknown, 0);
    }

    /** Fills in properties, those too that a plugin set while the module compiled, as JaCoCo does with argLine. */
    private String resolve(String text, boolean dropUnknown, int depth) {
        return REFERENCE.matcher(text).replaceAll(reference -> {
            String name = reference.group(1);
            MavenProject compiled = module.getExecutionProject();
            Object value = name.equals("surefire.forkNumber")
                    ? "1"
                    : session.getUserProperties().get(name);
            try {
                value = value != null ? value : compiled.getProperties().get(name);
                value = value != null ? value : evaluator.evaluate("${" + name + "}");
            } catch (ExpressionEvaluationException unknown) {
                value = null;
            }
            if (value == null || depth > 10) {
                return dropUnknown ? "" : Matcher.quoteReplacement(reference.group());
            }
            return Matcher.quoteReplacement(resolve(value.toString(), dropUnknown, depth + 1));
        });
    }

    private static Map<String, String> asMap(Properties properties) {
        Map<String, String> map = new HashMap<>();
        properties.forEach((key, value) -> map.put(key.toString(), value.toString()));
        return map;
    }
}
