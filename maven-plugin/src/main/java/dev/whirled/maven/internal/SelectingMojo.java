package dev.whirled.maven.internal;

import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that works on the screens of chosen tests. */
abstract class SelectingMojo extends ScreensMojo {
    /** The tests, as in Surefire: GreetingTest, Greet*#greets or !SlowTest. */
    @Parameter(property = "test")
    @Nullable
    String test;

    final String patterns() {
        return test == null ? "" : test;
    }
}
