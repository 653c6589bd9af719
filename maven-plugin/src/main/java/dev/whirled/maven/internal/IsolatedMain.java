package dev.whirled.maven.internal;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Starts the command line in the JVM that a goal forks. The class path there is the project's, with its own picocli,
 * Jackson and JLine. The parts of the engine that use those libraries are loaded apart, with the plugin's versions.
 */
public final class IsolatedMain extends URLClassLoader {
    private static final List<String> APART = List.of(
            "dev.whirled.cli.",
            "dev.whirled.snapshot.",
            "dev.whirled.player.internal.",
            "dev.whirled.platform.internal.WindowsConsole",
            "picocli.",
            "com.fasterxml.jackson.",
            "org.apache.fontbox.",
            "org.apache.pdfbox.io.",
            "org.jline.");

    private IsolatedMain(URL[] jars) {
        super(jars, IsolatedMain.class.getClassLoader());
    }

    /** Takes the plugin's jars and then the command line's arguments, as {@link CommandLineJvm} has encoded them. */
    public static void main(String[] encoded) throws Throwable {
        String[] words = Arrays.stream(encoded)
                .map(word -> URLDecoder.decode(word.substring(1), StandardCharsets.UTF_8))
                .toArray(String[]::new);
        List<URL> jars = new ArrayList<>();
        for (String jar : words[0].split(File.pathSeparator, -1)) {
            jars.add(Path.of(jar).toUri().toURL());
        }
        try {
            Class.forName("dev.whirled.cli.internal.Main", true, new IsolatedMain(jars.toArray(URL[]::new)))
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) Arrays.copyOfRange(words, 1, words.length));
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (APART.stream().noneMatch(name::startsWith)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    /** JLine's native library must be of the same version as its classes. */
    @Override
    public URL getResource(String name) {
        URL own = findResource(name);
        return own != null ? own : super.getResource(name);
    }
}
