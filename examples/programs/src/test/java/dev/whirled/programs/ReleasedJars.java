package dev.whirled.programs;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** The jars that the build copies beside the test classes. */
final class ReleasedJars {
    private ReleasedJars() {}

    static Path named(String name) {
        try {
            return Path.of(ReleasedJars.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolveSibling("jars")
                    .resolve(name + ".jar");
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
