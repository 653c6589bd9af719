package dev.whirled.junit.internal.modules;

import dev.whirled.platform.internal.OptionalLibraries;
import dev.whirled.text.Output;

/** Every class through which a user or JUnit comes into the extension calls {@link #ensure} as it is initialized. */
public final class ModuleAccess {
    static {
        Module own = ModuleAccess.class.getModule();
        if (own.isNamed()) {
            OptionalLibraries.connect(ModuleAccess.class, library -> own.addReads(library));
            // What no module requires, Surefire leaves on the class path.
            Module forwarder = own.getLayer()
                    .findModule("dev.whirled.junit.launcher")
                    .orElseGet(ModuleAccess.class.getClassLoader()::getUnnamedModule);
            own.addExports("dev.whirled.junit.internal.launcher", forwarder);
        } else if (Output.class.getModule().isNamed()) {
            try {
                Class.forName("dev.whirled.platform.internal.ExtensionExports", true, Output.class.getClassLoader());
            } catch (ClassNotFoundException e) {
                throw new LinkageError("whirled-engine and whirled-junit must be of the same version", e);
            }
        }
    }

    private ModuleAccess() {}

    public static void ensure() {
        // Initializing this class has done it.
    }
}
