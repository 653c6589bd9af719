package dev.whirled.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jars as modules, with no build tool. */
class ModulePathIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String ENGINE = "whirled-engine|java-diff-utils";
    private static final String OPTIONAL = "jline|banana|picocli|jackson-core";

    @ParameterizedTest
    @CsvSource({"whirled-engine, dev.whirled", "whirled-junit-\\d, dev.whirled.junit"})
    void allButInternalsIsExported(String artifact, String name) {
        ModuleDescriptor module = ModuleFinder.of(Path.of(jars(artifact)))
                .find(name)
                .orElseThrow()
                .descriptor();
        assertFalse(module.isAutomatic() || module.isOpen());
        module.opens().forEach(opens -> assertFalse(opens.source().contains(".internal")));
        assertEquals(
                module.packages().stream().filter(p -> !p.contains(".internal")).collect(Collectors.toSet()),
                module.exports().stream()
                        .filter(exports -> !exports.isQualified())
                        .map(ModuleDescriptor.Exports::source)
                        .collect(Collectors.toSet()));
        module.exports()
                .forEach(exports -> assertTrue(Set.of("dev.whirled.junit").containsAll(exports.targets())));
    }

    /** A service that is not forwarded would be missing on the module path, without a word. */
    @Test
    void everyServiceOfTheExtensionIsForwarded() throws IOException {
        assertEquals(services("whirled-junit-\\d"), services("whirled-junit-launcher"));
    }

    private static Map<String, Long> services(String artifact) throws IOException {
        Map<String, Long> services = new HashMap<>();
        try (ZipFile jar = new ZipFile(jars(artifact))) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().matches("META-INF/services/.+")) {
                    services.put(
                            entry.getName(),
                            new String(jar.getInputStream(entry).readAllBytes(), UTF_8)
                                    .lines()
                                    .count());
                }
            }
        }
        return services;
    }

    @ScreenTest(width = 60, height = 12)
    @DisabledOnOs(OS.WINDOWS)
    void theCommandLinePlaysWithItsLibrariesOnEitherPath(Snapshot snapshot, @TempDir Path folder) throws IOException {
        Path cast = Files.writeString(folder.resolve("peas.cast"), """
                {"version": 2, "width": 20, "height": 2}
                [0, "o", "peas"]
                [86400, "o", " and beans"]
                """);
        String main = "dev.whirled/dev.whirled.cli.internal.Main";
        String[][] ways = {
            {"-p", jars(ENGINE), "-cp", jars(OPTIONAL)},
            {"-p", jars(ENGINE + "|" + OPTIONAL), "--add-modules", "info.picocli,com.fasterxml.jackson.core"}
        };
        for (String[] way : ways) {
            VirtualTerminal terminal = snapshot.terminal().timeout(Duration.ofMinutes(2));
            terminal.launch(JAVA, way[0], way[1], way[2], way[3], "-m", main, "play", cast.toString());
            assertEquals(
                    0,
                    terminal.await("peas").type(" ").await("paused").type("q").awaitExit());
            terminal.launch(JAVA, way[0], way[1], way[2], way[3], "-m", main, "fonts", "--text=Hi", "default");
            assertEquals(0, terminal.await("██╗").awaitExit());
        }
    }

    private static String jars(String artifacts) {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> new File(entry).getName().matches("(" + artifacts + ").*(?<!-cli)\\.jar"))
                .collect(Collectors.joining(File.pathSeparator));
    }
}
