package dev.whirled.junit;

import static dev.whirled.junit.ScreenAssert.assertScreen;
import static dev.whirled.junit.Terminals.assertFails;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OptionalLibrariesTest {
    @Test
    void allButChildProcessesWorksWithoutPty4jAndJLine() throws Exception {
        List<URL> classpath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!new File(entry).getName().matches("(pty4j|jline).*")) {
                classpath.add(new File(entry).toURI().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(classpath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            assertThrows(ClassNotFoundException.class, () -> loader.loadClass("org.jline.terminal.Terminal"));
            ((Runnable) loader.loadClass(User.class.getName()).getConstructor().newInstance()).run();
        }
    }

    public static final class User implements Runnable {
        @Override
        public void run() {
            assertNotEquals(0, Snapshot.class.getDeclaredMethods().length);
            Terminals terminals = new Terminals();
            VirtualTerminal terminal = terminals.open(9, 2);
            try {
                assertFails(IllegalStateException.class, () -> terminal.launch("ls"), "<artifactId>pty4j</artifactId>");
                terminal.run(() -> System.out.print(System.in.read()))
                        .resize(8, 2)
                        .type("a\n")
                        .awaitExit();
                assertScreen(terminal.screen()).hasRow(1, "97");
            } finally {
                terminals.close();
            }
        }
    }
}
