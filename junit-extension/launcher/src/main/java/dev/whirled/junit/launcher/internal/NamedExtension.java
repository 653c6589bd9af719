package dev.whirled.junit.launcher.internal;

import java.util.Optional;

/** The extension, where it is a named module. On the class path the launcher finds its services by itself. */
final class NamedExtension {
    private NamedExtension() {}

    static <T> Optional<T> service(Class<T> type, String name) {
        if (ModuleLayer.boot().findModule("dev.whirled.junit").isEmpty()) {
            return Optional.empty();
        }
        try {
            // Initializing it lets the extension read the launcher, and exports the services to this jar.
            Class.forName("dev.whirled.junit.internal.modules.ModuleAccess");
            return Optional.of(Class.forName("dev.whirled.junit.internal.launcher." + name)
                    .asSubclass(type)
                    .getConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("whirled-junit and whirled-junit-launcher must be of the same version", e);
        }
    }
}
