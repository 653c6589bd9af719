package dev.whirled.cli.internal.app;

import static org.junit.jupiter.api.Assertions.assertSame;

import dev.whirled.animation.Visualization;
import java.io.File;
import java.nio.file.Path;
import org.jline.terminal.Terminal;
import org.junit.jupiter.api.Test;

class ClassPathTest {
    @Test
    void aProgramGetsItsOwnJLineButOurEngine() throws Exception {
        ClassLoader own =
                new ClassPath(placeOf(Terminal.class) + File.pathSeparator + placeOf(Visualization.class)).loader();
        assertSame(own, own.loadClass(Terminal.class.getName()).getClassLoader());
        assertSame(Visualization.class, own.loadClass(Visualization.class.getName()));
        assertSame(Terminal.class, new ClassPath(null).loader().loadClass(Terminal.class.getName()));
    }

    private static Path placeOf(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
