package dev.whirled.junit.launcher.internal;

import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.launcher.PostDiscoveryFilter;

/** Stands for the extension's filter. */
public final class ForwardingFilter implements PostDiscoveryFilter {
    private final @Nullable PostDiscoveryFilter filter = NamedExtension.service(
                    PostDiscoveryFilter.class, "ScreenTestFilter")
            .orElse(null);

    /** Called by JUnit. */
    public ForwardingFilter() {}

    @Override
    public FilterResult apply(TestDescriptor test) {
        return filter == null ? FilterResult.included(null) : filter.apply(test);
    }
}
