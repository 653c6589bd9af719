package dev.whirled.font;

import dev.whirled.text.internal.EditDistance;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the font files that {@code io.leego:banana} puts on the classpath. */
final class BundledFonts {
    private static final String FOLDER = "banana/fonts/";
    private static final String DEFAULT = "ANSI_Shadow.flf";
    private static final int SUGGESTIONS = 5;

    private static volatile @Nullable Map<String, String> filesByKey;

    private BundledFonts() {}

    static List<String> names() {
        return files().values().stream()
                .map(BundledFonts::nameOf)
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    static String nameOf(String file) {
        return (isFont(file) ? file.substring(0, file.lastIndexOf('.')) : file).replace('_', ' ');
    }

    static String fileOf(String name) {
        String key = key(name);
        String file = key.equals("default") ? DEFAULT : files().get(key);
        if (file == null) {
            List<String> near = names().stream()
                    .sorted(Comparator.comparingInt(
                            other -> key(other).contains(key) ? 0 : EditDistance.between(key, key(other))))
                    .limit(SUGGESTIONS)
                    .toList();
            throw new IllegalArgumentException("There is no title font \"" + name + "\". The nearest are "
                    + String.join(", ", near) + "; `mvn whirled:fonts` and TitleFont.names() list them all");
        }
        return file;
    }

    static FigFont read(String file) {
        try (InputStream in = locate(file).openStream()) {
            return FigFontReader.read(file, in);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the bundled font " + file, e);
        }
    }

    private static Map<String, String> files() {
        Map<String, String> files = filesByKey;
        if (files == null) {
            files = new TreeMap<>();
            for (String file : list(locate(DEFAULT))) {
                if (isFont(file)) {
                    files.put(key(file), file);
                }
            }
            filesByKey = files;
        }
        return files;
    }

    private static List<String> list(URL sibling) {
        try {
            if (sibling.openConnection() instanceof JarURLConnection connection) {
                connection.setUseCaches(false); // Closing a cached jar would close it for its other readers.
                try (JarFile jar = connection.getJarFile()) {
                    return jar.stream()
                            .map(JarEntry::getName)
                            .filter(entry -> entry.startsWith(FOLDER))
                            .map(entry -> entry.substring(FOLDER.length()))
                            .toList();
                }
            }
            try (Stream<Path> folder = Files.list(Path.of(sibling.toURI()).getParent())) {
                return folder.map(file -> file.getFileName().toString()).toList();
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Cannot list the fonts beside " + sibling, e);
        }
    }

    private static URL locate(String file) {
        URL url = BundledFonts.class.getClassLoader().getResource(FOLDER + file);
        if (url == null) {
            throw new IllegalStateException("The bundled title fonts are missing: put io.leego:banana:2.1.0 on the"
                    + " classpath, or use TitleFont.load with a font file");
        }
        return url;
    }

    private static boolean isFont(String file) {
        return file.endsWith(".flf") || file.endsWith(".tlf");
    }

    private static String key(String name) {
        StringBuilder key = new StringBuilder();
        nameOf(name.toLowerCase(Locale.ROOT))
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }
}
