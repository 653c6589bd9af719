package dev.whirled.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What whirled-cli.jar says of its contents. */
class CliJarIT {
    private static final Path JAR = Path.of("../engine/target/whirled-cli.jar");

    @Test
    void itIsInstalledWithTheClassifierCli() throws IOException {
        Path installed = Path.of(
                System.getProperty("it.repository"),
                "dev/whirled/whirled-engine",
                Project.VERSION,
                "whirled-engine-" + Project.VERSION + "-cli.jar");
        assertEquals(-1, Files.mismatch(JAR, installed));
    }

    @Test
    void theLicenceIsOursAndTheNoticeCoversAllElse() throws IOException {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            assertEquals(Files.readString(Path.of("../LICENSE")), read(jar, "META-INF/LICENSE"));
            String notice = read(jar, "META-INF/THIRD-PARTY");
            List<String> folders = groups("In: +(\\S+)", notice);
            List<String> files = jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
            assertEquals(
                    List.of(),
                    files.stream()
                            .filter(file -> !file.matches("(META-INF|dev/whirled)/.*"))
                            .filter(file -> folders.stream().noneMatch(file::startsWith))
                            .toList());
            folders.forEach(folder -> assertTrue(files.stream().anyMatch(file -> file.startsWith(folder)), folder));
            for (String licence : groups("(META-INF/[\\w/.-]*\\w)", notice)) {
                assertTrue(read(jar, licence).length() > 500, licence);
            }
            assertTrue(read(jar, "META-INF/licenses/jackson/LICENSE").contains("Apache License"));
        }
    }

    private static List<String> groups(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map((MatchResult match) -> match.group(1))
                .toList();
    }

    private static String read(ZipFile jar, String name) throws IOException {
        assertNotNull(jar.getEntry(name), name);
        return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
    }
}
