package dev.whirled.platform.internal;

import java.util.function.Consumer;

/**
 * Lets our modules use optional libraries wherever a project has them. A descriptor cannot: JLine has one module name
 * as a bundle and others in parts, and a build leaves on the class path what no module requires.
 */
public final class OptionalLibraries {
    private OptionalLibraries() {}

    /** Call it before the engine first uses JLine, picocli or Jackson. */
    public static void connect() {
        connect(
                OptionalLibraries.class,
                library -> OptionalLibraries.class.getModule().addReads(library));
    }

    /** Only a module's own code may add to what it reads, so that is passed in. */
    public static void connect(Class<?> member, Consumer<Module> addReads) {
        Module module = member.getModule();
        if (module.isNamed()) {
            addReads.accept(member.getClassLoader().getUnnamedModule());
            module.getLayer().modules().forEach(addReads);
        }
    }
}
