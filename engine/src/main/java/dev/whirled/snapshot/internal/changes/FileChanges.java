package dev.whirled.snapshot.internal.changes;

import dev.whirled.player.internal.Size;
import dev.whirled.snapshot.internal.compare.Comparison;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameFormatException;
import dev.whirled.snapshot.internal.group.Change;
import dev.whirled.snapshot.internal.group.Group;
import dev.whirled.snapshot.internal.summary.Item;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sorts pairs of golden files into the items of a summary. */
final class FileChanges {
    private final Size size;
    private final List<Item> items = new ArrayList<>();
    private final Map<FilePair, Optional<Change>> changed = new LinkedHashMap<>();

    /** The size is for the Ruby gem's files, where the other side does not tell it. */
    FileChanges(List<FilePair> pairs, Size size) {
        this.size = size;
        pairs.forEach(this::add);
        for (Group<FilePair> group : Group.of(
                List.copyOf(changed.keySet()),
                pair -> Objects.requireNonNull(changed.get(pair)).orElse(null))) {
            FilePair example = group.example();
            items.add(new Item(
                    group.standsAlone() ? Item.Kind.ALONE : Item.Kind.GROUP,
                    group.members().stream().map(FilePair::name).toList(),
                    group.phrase(),
                    List.of(),
                    () -> compare(example)));
        }
    }

    List<Item> items() {
        return items;
    }

    /** Returns such as {@code 41 changed, 1 new, 0 removed, 0 renamed.} */
    String counts() {
        if (items.isEmpty()) {
            return "No golden file changed.";
        }
        long rewritten = count(Item.Kind.REWRITTEN);
        long unreadable = count(Item.Kind.PROBLEM);
        return changed.size() + " changed, " + count(Item.Kind.NEW) + " new, " + count(Item.Kind.REMOVED) + " removed, "
                + count(Item.Kind.RENAMED) + " renamed" + (rewritten > 0 ? ", " + rewritten + " rewritten" : "")
                + (unreadable > 0 ? ", " + unreadable + " unreadable" : "") + ".";
    }

    private long count(Item.Kind kind) {
        return items.stream().filter(item -> item.kind() == kind).count();
    }

    private void add(FilePair pair) {
        GoldenFile before = pair.before();
        GoldenFile after = pair.after();
        if (after == null) {
            boolean readable = pair.oldFile().readOrNull(size) != null;
            add(Item.Kind.REMOVED, pair, readable ? () -> alone(pair.oldFile()) : null);
        } else if (before == null) {
            addIfDifferent(pair);
        } else if (!before.name().equals(after.name())) {
            boolean differs = !before.hasBytesOf(after) && addIfDifferent(pair);
            String names = before.name() + " -> " + after.name();
            items.add(new Item(Item.Kind.RENAMED, List.of(names), differs ? "also changed" : "", List.of(), null));
        } else if (!before.hasBytesOf(after) && !addIfDifferent(pair)) {
            add(Item.Kind.REWRITTEN, pair, null);
        }
    }

    /** Returns false, and adds nothing, if both files hold the same snapshot. */
    private boolean addIfDifferent(FilePair pair) {
        Content after;
        try {
            after = pair.newFile().read(size);
        } catch (FrameFormatException fault) {
            addProblem(pair, "Cannot read " + fault.describe(pair.name()) + ".", null);
            return true;
        }
        if (pair.before() == null) {
            add(Item.Kind.NEW, pair, () -> alone(pair.newFile()));
            return true;
        }
        try {
            Content before = pair.oldFile().read(sizeOf(after));
            if (before.equals(after)) {
                return false;
            }
            changed.put(pair, Optional.ofNullable(Change.between(before, after)));
        } catch (FrameFormatException fault) {
            addProblem(
                    pair,
                    "Cannot read the old " + fault.describe(pair.oldFile().name()) + ". This is the new one:",
                    () -> alone(pair.newFile()));
        }
        return true;
    }

    private void add(Item.Kind kind, FilePair pair, @Nullable Supplier<Comparison> comparison) {
        items.add(new Item(kind, List.of(pair.name()), "", List.of(), comparison));
    }

    private void addProblem(FilePair pair, String note, @Nullable Supplier<Comparison> comparison) {
        items.add(new Item(Item.Kind.PROBLEM, List.of(pair.name()), "", List.of(note), comparison));
    }

    private Comparison alone(GoldenFile file) {
        return Comparison.between(null, readAgain(file, size));
    }

    private Comparison compare(FilePair pair) {
        Content after = readAgain(pair.newFile(), size);
        return Comparison.between(readAgain(pair.oldFile(), sizeOf(after)), after);
    }

    private Size sizeOf(Content content) {
        return content.isText()
                ? size
                : new Size(content.first().width(), content.first().height());
    }

    private static Content readAgain(GoldenFile file, Size size) {
        try {
            return file.read(size);
        } catch (FrameFormatException e) {
            throw new UncheckedIOException(
                    file.name() + " changed while it was being read. Try again.", new IOException(e));
        }
    }
}
