package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.results.OwningClass;
import dev.whirled.snapshot.internal.results.Verdict;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A run of Jupiter tests. It lives in the root context's store, which closes it at the end. */
@SuppressWarnings("deprecation") // JUnit before 5.13 closes only a CloseableResource.
public final class JupiterAdapter
        implements AutoCloseable, ExtensionContext.Store.CloseableResource, RunSettings.Parameters {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(JupiterAdapter.class);

    /** The engine, a class and a method. */
    private static final int PLAIN_DEPTH = 3;

    private static final String INVOCATION = "-invocation:#";

    private final ExtensionContext root;
    private final TestRun run;
    private final Map<List<Class<?>>, Suite> suites = new ConcurrentHashMap<>();

    private record Suite(TestClass names, OwningClass owner, ResultWriter module) {}

    /** A test fails with all that is around it, such as its class's {@code @AfterAll}. */
    private record ContextVerdict(ExtensionContext test) implements ResultWriter.FinalVerdict {
        @Override
        public Verdict verdict() {
            for (ExtensionContext at = test; at != null; at = at.getParent().orElse(null)) {
                Throwable thrown = at.getExecutionException().orElse(null);
                if (thrown != null && !Failures.isOnlyAboutScreens(thrown)) {
                    return Failures.isAbort(thrown) ? Verdict.ABORTED : Verdict.FAILED;
                }
            }
            return LateFailures.cover(test.getUniqueId()) ? Verdict.FAILED : Verdict.SOUND;
        }
    }

    private JupiterAdapter(ExtensionContext root) {
        this.root = root;
        String id = root.getUniqueId();
        run = new TestRun(this, id.substring(0, id.lastIndexOf('[')));
    }

    /** Returns new checks for a test. */
    public static TestChecks checksOf(ExtensionContext test) {
        ExtensionContext root = test.getRoot();
        ExtensionContext.Store store = root.getStore(NAMESPACE);
        JupiterAdapter run = store.get(JupiterAdapter.class, JupiterAdapter.class);
        if (run == null) {
            synchronized (NAMESPACE) {
                run = store.get(JupiterAdapter.class, JupiterAdapter.class);
                if (run == null) {
                    run = new JupiterAdapter(root);
                    store.put(JupiterAdapter.class, run);
                }
            }
        }
        return run.start(test);
    }

    /** Returns new checks for one of a factory's tests. */
    public static TestChecks checksOf(ExtensionContext dynamicTest, TestChecks factory) {
        return factory.dynamicTest(dynamicTest.getUniqueId(), new ContextVerdict(dynamicTest));
    }

    @Override
    public Optional<String> get(String name) {
        return root.getConfigurationParameter(name);
    }

    @Override
    public void close() {
        run.publish();
    }

    private TestChecks start(ExtensionContext test) {
        List<Class<?>> classes = new ArrayList<>(2);
        int depth = 0;
        for (ExtensionContext at = test; at != null; at = at.getParent().orElse(null), depth++) {
            Class<?> type = at.getTestClass().orElse(null);
            if (type != null && !classes.contains(type)) {
                classes.add(0, type);
            }
        }
        Suite suite = suiteOf(classes);
        Method method = test.getRequiredTestMethod();
        // Most tests are no invocation of a template, and their id is slow to make.
        String numbers = depth > PLAIN_DEPTH ? numbersIn(test.getUniqueId()) : "";
        boolean factory = method.getReturnType() != void.class;
        TestIdentity identity = new TestIdentity(
                suite.module, suite.owner, method.getName(), suite.names.base(method), numbers, "", factory);
        return new TestChecks(run, identity, new ContextVerdict(test), null);
    }

    private Suite suiteOf(List<Class<?>> classes) {
        Suite suite = suites.get(classes);
        if (suite == null) {
            TestClass names = new TestClass(classes);
            ResultWriter module = run.moduleOf(classes.get(0));
            suite = new Suite(names, TestClass.owner(classes, module.folders, names.members()), module);
            suites.put(classes, suite);
        }
        return suite;
    }

    /** JUnit numbers each invocation in its id, as in [test-template-invocation:#2]. A name there has its colons encoded. */
    public static String numbersIn(String uniqueId) {
        StringBuilder numbers = new StringBuilder();
        for (int at = uniqueId.indexOf(INVOCATION); at >= 0; at = uniqueId.indexOf(INVOCATION, at + 1)) {
            numbers.append('-').append(uniqueId, at + INVOCATION.length(), uniqueId.indexOf(']', at));
        }
        return numbers.toString();
    }
}
