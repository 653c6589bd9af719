package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.junit.jupiter.api.Test;

/** The goals and their properties are promised for good: a line may grow, but nothing may go. */
class GoalListTest {
    @Test
    void goalsAndPropertiesAreThePromisedOnesAndAreDocumented() throws Exception {
        List<MojoDescriptor> goals;
        try (Reader descriptor = Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
            goals = new PluginDescriptorBuilder().build(descriptor).getMojos();
        }
        assertEquals(
                """
                accept: test whirled.dryRun whirled.results whirled.skip whirled.upgrade
                debug: test whirled.skip
                diff: whirled.file whirled.format whirled.new whirled.old whirled.since whirled.skip
                fonts: whirled.font whirled.skip whirled.text
                frames: whirled.app whirled.appArgs whirled.arrays whirled.first whirled.from whirled.input whirled.size whirled.skip whirled.stdin whirled.vars
                help: whirled.skip
                play: whirled.app whirled.appArgs whirled.arrays whirled.from whirled.hold whirled.input whirled.loop whirled.paused whirled.position whirled.reload whirled.size whirled.skip whirled.stdin whirled.vars
                prune: test whirled.doubtful whirled.dryRun whirled.skip
                record: whirled.app whirled.appArgs whirled.arrays whirled.cellWidth whirled.file whirled.first whirled.from whirled.input whirled.keepOnFailure whirled.markers whirled.size whirled.skip whirled.stdin whirled.vars
                review: test whirled.dryRun whirled.results whirled.skip whirled.upgrade
                run: test whirled.app whirled.doubtful whirled.size whirled.skip whirled.strict
                save: test whirled.dryRun whirled.skip whirled.upgrade
                status: test whirled.file whirled.format whirled.results whirled.skip
                still: whirled.app whirled.appArgs whirled.args whirled.arrays whirled.cellWidth whirled.frame whirled.frameNumber whirled.from whirled.input whirled.painter whirled.picture whirled.size whirled.skip whirled.stdin whirled.template whirled.vars
                themes: whirled.skip
                update-all: test whirled.dryRun whirled.skip whirled.upgrade
                update_all: test whirled.dryRun whirled.skip whirled.upgrade
                view: test whirled.play whirled.skip
                """,
                goals.stream()
                        .map(goal -> goal.getGoal() + ": " + properties(goal).collect(Collectors.joining(" ")) + "\n")
                        .sorted()
                        .collect(Collectors.joining()));

        String page = Files.readString(Path.of("../docs/goals.md"));
        goals.stream()
                .flatMap(goal -> Stream.concat(
                        Stream.of("`" + goal.getGoal() + "`"), properties(goal).map(name -> "-D" + name)))
                .forEach(name -> assertTrue(page.contains(name), "docs/goals.md lacks " + name));
    }

    private static Stream<String> properties(MojoDescriptor goal) {
        return Stream.of(goal.getMojoConfiguration().getChildren())
                .map(parameter -> parameter.getValue(""))
                .filter(expression -> !expression.isEmpty())
                .map(expression -> expression.substring(2, expression.length() - 1))
                .sorted();
    }
}
