package dev.whirled.junit.internal.launcher;

import dev.whirled.junit.internal.modules.ModuleAccess;
import dev.whirled.snapshot.internal.results.GoalFolder;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.launcher.PostDiscoveryFilter;

/**
 * Under a Maven goal, leaves out each top-level class or suite that has no screen test. The others run whole, since a
 * plain test may prepare what a screen shows.
 */
public final class ScreenTestFilter implements PostDiscoveryFilter {
    static {
        ModuleAccess.ensure();
    }

    private static final FilterResult KEPT = FilterResult.included(null);

    private final boolean filters;

    /** Called by JUnit. */
    public ScreenTestFilter() {
        GoalFolder goal = GoalFolder.ofThisJvm();
        filters = goal != null && !goal.has(GoalFolder.Request.ALL_TESTS);
    }

    @Override
    public FilterResult apply(TestDescriptor node) {
        if (filters
                && node.getParent().filter(TestDescriptor::isRoot).isPresent()
                && node.getDescendants().stream().noneMatch(ScreenTestFilter::isScreenTest)) {
            // JUnit takes out only what has no children, and fails a suite that is left with none.
            node.removeFromHierarchy();
        }
        return KEPT;
    }

    private static boolean isScreenTest(TestDescriptor test) {
        return test.getUniqueId().toString().contains("[engine:junit-jupiter]")
                && TestName.of(test, TestDescriptor::getParent, TestDescriptor::getSource)
                        .mayBeAScreenTest();
    }
}
