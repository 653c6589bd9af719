package dev.whirled.junit.internal.launcher;

import dev.whirled.junit.internal.run.Journal;
import dev.whirled.junit.internal.run.Outcome;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What the launcher found in one module.
 *
 * @param selected the screen tests that were chosen, as {@code -Dtest=} names them
 * @param others the screen tests that were not
 * @param skipped the chosen tests that were disabled or aborted
 * @param outcomes the snapshots of the tests that otherwise passed
 * @param failures each test or class that failed for another reason, with the reason
 * @param obsolete the golden files that no test uses, as paths inside the screens folder
 */
public record Results(
        Folders folders,
        List<String> selected,
        List<String> others,
        List<String> skipped,
        List<Outcome> outcomes,
        List<String> failures,
        List<String> obsolete) {

    void write(Path file) throws IOException {
        List<String> places = List.of(folders.module.toString(), folders.screens.toString(), folders.output.toString());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (List<String> list : List.of(
                places,
                selected,
                others,
                skipped,
                outcomes.stream().map(Journal::line).toList(),
                failures,
                obsolete)) {
            out.writeInt(list.size());
            for (String text : list) {
                byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
                out.writeInt(utf8.length);
                out.write(utf8);
            }
        }
        AtomicFiles.write(file, bytes.toByteArray(), folders.output);
    }

    public static Results read(Path file) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
        List<String> places = list(in);
        Folders folders = new Folders(Path.of(places.get(0)), places.get(1), places.get(2));
        return new Results(
                folders,
                list(in),
                list(in),
                list(in),
                list(in).stream().map(line -> Journal.parse(folders, line)).toList(),
                list(in),
                list(in));
    }

    private static List<String> list(DataInputStream in) throws IOException {
        List<String> list = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            list.add(new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
        }
        return list;
    }
}
