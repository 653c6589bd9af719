package dev.whirled.junit.launcher.internal;

import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Stands for the extension's listener. */
public final class ForwardingListener implements TestExecutionListener {
    private final @Nullable TestExecutionListener listener = NamedExtension.service(
                    TestExecutionListener.class, "VerdictListener")
            .orElse(null);

    /** Called by JUnit. */
    public ForwardingListener() {}

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        if (listener != null) {
            listener.testPlanExecutionStarted(plan);
        }
    }

    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        if (listener != null) {
            listener.testPlanExecutionFinished(plan);
        }
    }

    @Override
    public void dynamicTestRegistered(TestIdentifier test) {
        if (listener != null) {
            listener.dynamicTestRegistered(test);
        }
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        if (listener != null) {
            listener.executionSkipped(test, reason);
        }
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        if (listener != null) {
            listener.executionStarted(test);
        }
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (listener != null) {
            listener.executionFinished(test, result);
        }
    }

    @Override
    public void reportingEntryPublished(TestIdentifier test, ReportEntry entry) {
        if (listener != null) {
            listener.reportingEntryPublished(test, entry);
        }
    }
}
