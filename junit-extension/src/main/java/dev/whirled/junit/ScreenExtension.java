package dev.whirled.junit;

import dev.whirled.junit.internal.modules.ModuleAccess;
import dev.whirled.junit.internal.run.JupiterAdapter;
import dev.whirled.junit.internal.run.TestChecks;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Hands each test its snapshot, and settles its checks once the test and its clean-up have run. */
final class ScreenExtension
        implements ParameterResolver, InvocationInterceptor, AfterTestExecutionCallback, AfterEachCallback {
    static {
        ModuleAccess.ensure();
    }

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
            TestChecks checks = JupiterAdapter.checksOf(context);
            snapshot = new Snapshot(size.width, size.height, new Scope(checks));
            store.put(Snapshot.class, snapshot);
            Field shared = checks.runsInParallel() ? SharedFields.find(context) : null;
            if (shared != null) {
                throw new ParameterResolutionException(
                        "Tests that run concurrently share the field " + shared.getName() + " of "
                                + shared.getDeclaringClass().getSimpleName()
                                + ", so one could check its screen under another's name."
                                + " Take the Snapshot as a parameter of each test, or add @Execution(SAME_THREAD).");
            }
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
            if (snapshot == null) {
                test.proceed();
                return;
            }
            Scope scope = new Scope(JupiterAdapter.checksOf(context, snapshot.scope.checks), snapshot.scope);
            Throwable thrown = null;
            scope.bind();
            try {
                test.proceed();
            } catch (Throwable failure) {
                thrown = failure;
            }
            scope.lookAgain(thrown);
            scope.unbind();
            scope.close(thrown == null);
            scope.finish(thrown, snapshot.traces());
            if (thrown != null) {
                throw thrown;
            }
        }
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        // Under @Timeout, JUnit may run the method on another thread than the one that has made its snapshot.
        Snapshot snapshot = context.getStore(NAMESPACE).get(Snapshot.class, Snapshot.class);
        if (snapshot == null) {
            test.proceed();
        } else {
            snapshot.scope.test.runOnThisThread(test::proceed);
        }
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        interceptTestMethod(test, method, context);
    }

    /** The last look comes before the test's own clean-up, which may stop what the program depends on. */
    @Override
    public void afterTestExecution(ExtensionContext context) {
        Snapshot snapshot = context.getStore(NAMESPACE).get(Snapshot.class, Snapshot.class);
        if (snapshot != null) {
            snapshot.scope.lookAgain(context.getExecutionException().orElse(null));
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Snapshot snapshot = context.getStore(NAMESPACE).remove(Snapshot.class, Snapshot.class);
        Throwable ended = context.getExecutionException().orElse(null);
        if (snapshot != null) {
            snapshot.finish(ended);
        } else if (ended == null) {
            // It took no snapshot, but may have left a golden file.
            JupiterAdapter.checksOf(context).finish(null, null);
        }
    }
}
