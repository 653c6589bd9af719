package dev.whirled.junit;

import dev.whirled.junit.internal.run.TestChecks;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.opentest4j.TestAbortedException;

/** Hands each test its snapshot, and settles its checks once the test and its clean-up have run. */
final class ScreenExtension implements ParameterResolver, AfterEachCallback {
    private static final ExtensionContext.Namespace NAMESPACE =
            ExtensionContext.Namespace.create(ScreenExtension.class);

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Snapshot.class;
    }

    @Override
    public Snapshot resolveParameter(ParameterContext parameter, ExtensionContext context) {
        if (context.getTestMethod().isEmpty()) {
            throw new ParameterResolutionException(
                    "A Snapshot belongs to one test, so " + parameter.getDeclaringExecutable()
                            + " cannot have one. Take it in the test method, or in a @BeforeEach method.");
        }
        ExtensionContext.Store store = context.getStore(NAMESPACE);
        Snapshot snapshot = store.get(Snapshot.class, Snapshot.class);
        if (snapshot == null) {
            ScreenSize size = new ScreenSize(context);
            snapshot = new Snapshot(size.width, size.height, new TestChecks(context));
            store.put(Snapshot.class, snapshot);
        }
        return snapshot;
    }

    /** On {@link WithScreen} only, since a {@link ScreenTest} is no factory and need not pay for it. */
    static final class DynamicTests implements InvocationInterceptor {
        @Override
        public void interceptDynamicTest(
                Invocation<Void> test, DynamicTestInvocationContext details, ExtensionContext context)
                throws Throwable {
            Snapshot snapshot = context.getStore(NAMESPACE).get(Snapshot.class, Snapshot.class);
            try {
                test.proceed();
            } catch (Throwable failure) {
                if (snapshot != null && !(failure instanceof TestAbortedException)) {
                    snapshot.spoil();
                }
                throw failure;
            }
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Snapshot snapshot = context.getStore(NAMESPACE).remove(Snapshot.class, Snapshot.class);
        if (snapshot != null) {
            snapshot.finish();
        }
    }
}
