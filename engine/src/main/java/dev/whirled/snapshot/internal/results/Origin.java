package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.nio.charset.StandardCharsets;

/**
 * Where some results were made.
 *
 * @param build the same for all the JVMs of one build, where that can be told
 * @param task the Gradle task, whose results do not replace another task's; otherwise empty
 * @param jvm the JVM, and the suite in it
 * @param module the module's path within its project
 * @param screens the way from the module to its screens folder
 * @param screensChecksum a checksum of where that folder is, by which a tool knows results that were made in its own checkout
 * @param started when the tests began, in milliseconds since 1970
 */
public record Origin(
        String build, String task, String jvm, String module, String screens, String screensChecksum, long started) {
    public static Origin of(Folders folders, String build, String task, String jvm, long started) {
        return new Origin(
                build, task, jvm, folders.moduleName(), folders.screensName(), checksumOfScreens(folders), started);
    }

    static String checksumOfScreens(Folders folders) {
        return FileNames.checksum(folders.screens.toString().getBytes(StandardCharsets.UTF_8));
    }
}
