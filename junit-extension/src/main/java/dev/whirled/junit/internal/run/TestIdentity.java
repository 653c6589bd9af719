package dev.whirled.junit.internal.run;

import dev.whirled.snapshot.internal.results.OwningClass;

/**
 * Which test some checks belong to.
 *
 * @param base what its files' names start with, before any number or key
 * @param numbers its place among the invocations of its method, as in {@code -2}; empty if it runs once
 * @param part tells it from other tests with the same files: the dynamic tests of a factory, or calls under one name
 */
record TestIdentity(
        ResultWriter module,
        OwningClass owner,
        String method,
        String base,
        String numbers,
        String part,
        boolean dynamic) {
    String name() {
        return owner.simpleName() + "#" + method;
    }

    /** Tells it from the other tests of its method, whatever key it takes. */
    String id() {
        return base.substring(base.lastIndexOf('/') + 1) + numbers + part;
    }

    TestIdentity dynamicTest(String uniqueId) {
        return new TestIdentity(
                module, owner, method, base, numbers, uniqueId.substring(uniqueId.indexOf("/[dynamic-")), true);
    }
}
