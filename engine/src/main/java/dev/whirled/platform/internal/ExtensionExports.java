package dev.whirled.platform.internal;

/**
 * In a project with a module descriptor, Surefire has the engine on the module path and the JUnit extension on the
 * class path, where it has no name to export to. The extension then initializes this class, which needs no access.
 */
final class ExtensionExports {
    static {
        Module engine = ExtensionExports.class.getModule();
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        for (ClassLoader loader : new ClassLoader[] {context, engine.getClassLoader()}) {
            if (loader != null && loader.getResource("dev/whirled/junit/Snapshot.class") != null) {
                engine.getDescriptor()
                        .exports()
                        .forEach(exports -> engine.addExports(exports.source(), loader.getUnnamedModule()));
            }
        }
    }

    private ExtensionExports() {}
}
