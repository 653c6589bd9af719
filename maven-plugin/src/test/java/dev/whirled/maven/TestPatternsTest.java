package dev.whirled.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.snapshot.internal.results.TestPatterns;
import java.util.List;
import org.apache.maven.surefire.api.testset.TestListResolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tools that run no test read {@code -Dtest=} as Surefire does. */
class TestPatternsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "GreetingTest",
                "Greet*",
                "Greet*#gr*",
                "*#greets",
                "#greets+waves",
                "app.GreetingTest",
                "app/Greeting*",
                "app/**/*Test",
                "**/GreetingTest.java",
                "GreetingTest.class",
                "!SlowTest",
                "*Test,!Slow*",
                "Gr?etingTest#w?ves",
                "pp.GreetingTest",
                "reetingTest",
                "%regex[.*Slow.*]",
                "%regex[.*#gr.*]",
                " GreetingTest , SlowTest#waves ",
                "!*#waves",
                "app.deep.*",
                "GreetingTest.*"
            })
    void selectWhatSurefireSelects(String patterns) {
        for (String type : List.of("GreetingTest", "app.GreetingTest", "app.deep.SlowTest", "other.Greeter")) {
            for (String method : List.of("greets", "waves", "other")) {
                assertEquals(
                        new TestListResolver(patterns).shouldRun(TestListResolver.toClassFileName(type), method),
                        new TestPatterns(patterns).matches(type, method),
                        type + "#" + method);
            }
        }
    }

    @Test
    void aNestedTestIsItsOuterClassesUnlessAMethodIsNamed() {
        assertTrue(new TestPatterns("Outer").matches("app.Outer$Dark", "shows"));
        assertTrue(new TestPatterns("Outer?Dark#shows").matches("app.Outer$Dark", "shows"));
        assertFalse(new TestPatterns("Outer#shows").matches("app.Outer$Dark", "shows"));
    }
}
