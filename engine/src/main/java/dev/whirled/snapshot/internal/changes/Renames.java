package dev.whirled.snapshot.internal.changes;

import dev.whirled.player.internal.Size;
import dev.whirled.snapshot.internal.compare.Checksums;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Joins removed files with the new ones that took their place. A file is renamed if its content is the same, or if it is
 * the only one of its file name on both sides, and at least half of its lines are the same.
 */
final class Renames {
    private final Size size;
    private final Set<GoldenFile> removed = new LinkedHashSet<>();
    private final Set<GoldenFile> added = new LinkedHashSet<>();
    private final List<FilePair> pairs = new ArrayList<>();

    private Renames(Size size) {
        this.size = size;
    }

    /** Returns the pairs with each rename as one, in the order of their names. */
    static List<FilePair> join(List<FilePair> byPath, Size size) {
        Renames renames = new Renames(size);
        for (FilePair pair : byPath) {
            if (pair.after() == null) {
                renames.removed.add(pair.oldFile());
            } else if (pair.before() == null) {
                renames.added.add(pair.newFile());
            } else {
                renames.pairs.add(pair);
            }
        }
        return renames.join();
    }

    private List<FilePair> join() {
        if (!removed.isEmpty() && !added.isEmpty()) {
            Map<GoldenFile, String> checksums = new HashMap<>();
            Function<GoldenFile, String> content = file -> checksums.computeIfAbsent(file, this::checksum);
            // Many tests may show one screen, so those that also kept their file name go first.
            joinEqual(file -> content.apply(file) + " " + file.fileName());
            joinEqual(content);
            joinSimilar();
        }
        removed.forEach(file -> pairs.add(new FilePair(file, null)));
        added.forEach(file -> pairs.add(new FilePair(null, file)));
        pairs.sort(Comparator.comparing(FilePair::name));
        return pairs;
    }

    /** A checksum only proposes a pair. Each is compared later, so a collision would show as a change. */
    private String checksum(GoldenFile file) {
        Content content = file.readOrNull(size);
        return Checksums.of(content == null ? file.bytes().get() : FrameWriter.write(content));
    }

    private void joinEqual(Function<GoldenFile, String> key) {
        Map<String, List<GoldenFile>> news = by(key, added);
        by(key, removed).forEach((same, olds) -> {
            List<GoldenFile> candidates = news.getOrDefault(same, List.of());
            for (int i = 0; i < Math.min(olds.size(), candidates.size()); i++) {
                add(olds.get(i), candidates.get(i));
            }
        });
    }

    private void joinSimilar() {
        Map<String, List<GoldenFile>> news = by(GoldenFile::fileName, added);
        by(GoldenFile::fileName, removed).forEach((name, olds) -> {
            List<GoldenFile> candidates = news.getOrDefault(name, List.of());
            if (olds.size() == 1 && candidates.size() == 1 && areSimilar(olds.get(0), candidates.get(0))) {
                add(olds.get(0), candidates.get(0));
            }
        });
    }

    private boolean areSimilar(GoldenFile one, GoldenFile other) {
        Set<String> before = lines(one);
        Set<String> after = lines(other);
        long shared = before.stream().filter(after::contains).count();
        return shared > 0 && 2 * shared >= Math.max(before.size(), after.size());
    }

    /** Returns the lines with words in them. Blank rows and borders are alike on unrelated screens. */
    private Set<String> lines(GoldenFile file) {
        Content content = file.readOrNull(size);
        if (content == null) {
            return Set.of();
        }
        Stream<String> lines = content.isText()
                ? content.sections().stream().flatMap(section -> section.lines().stream())
                : content.shots().stream()
                        .flatMap(shot -> shot.screen().toString().lines());
        return lines.filter(line -> line.codePoints().anyMatch(Character::isLetterOrDigit))
                .map(String::strip)
                .collect(Collectors.toSet());
    }

    private void add(GoldenFile before, GoldenFile after) {
        pairs.add(new FilePair(before, after));
        removed.remove(before);
        added.remove(after);
    }

    private static Map<String, List<GoldenFile>> by(Function<GoldenFile, String> key, Set<GoldenFile> files) {
        return files.stream().collect(Collectors.groupingBy(key));
    }
}
