package dev.whirled.snapshot.internal.align;

import static dev.whirled.snapshot.internal.align.Alignment.NONE;

import dev.whirled.screen.internal.Row;
import java.util.ArrayList;
import java.util.List;

/** A word that two rows share, or some text and what replaced it. One side is empty where text came or went. */
public record WordMatch(RowSpan before, RowSpan after, boolean same, boolean border) {
    /** Lines up two rows, from the left. Text that came or went far from any other is left to the filler around it. */
    public static List<WordMatch> of(Row before, Row after) {
        return new Matcher(before, after).run();
    }

    public int startShift() {
        return after.from() - before.from();
    }

    public int endShift() {
        return after.to() - before.to();
    }

    private WordMatch mirrored() {
        return new WordMatch(/* before= */ after, /* after= */ before, same, border);
    }

    private static final class Matcher {
        private final Row before;
        private final Row after;
        private final List<WordMatch> matches = new ArrayList<>();
        private final List<Word> gone = new ArrayList<>();
        private final List<Word> come = new ArrayList<>();

        Matcher(Row before, Row after) {
            this.before = before;
            this.after = after;
        }

        List<WordMatch> run() {
            List<Word> old = Word.in(before);
            List<Word> now = Word.in(after);
            WordMatch previous = edge(0, 0);
            for (Alignment.Pair pair : Alignment.of(texts(old), texts(now))) {
                if (pair.same()) {
                    Word word = old.get(pair.expected());
                    WordMatch shared = new WordMatch(
                            span(before, List.of(word)),
                            span(after, List.of(now.get(pair.actual()))),
                            true,
                            word.border());
                    addReplaced(previous, shared);
                    matches.add(shared);
                    previous = shared;
                    continue;
                }
                if (pair.expected() != NONE) {
                    gone.add(old.get(pair.expected()));
                }
                if (pair.actual() != NONE) {
                    come.add(now.get(pair.actual()));
                }
            }
            addReplaced(previous, edge(before.length(), after.length()));
            return matches;
        }

        private WordMatch edge(int inBefore, int inAfter) {
            return new WordMatch(
                    new RowSpan(before, inBefore, inBefore), new RowSpan(after, inAfter, inAfter), true, true);
        }

        /** Adds the words that differ between two shared ones. */
        private void addReplaced(WordMatch left, WordMatch right) {
            if (!gone.isEmpty() && !come.isEmpty()) {
                List<List<Word>> old = sentences(gone);
                List<List<Word>> now = sentences(come);
                if (old.size() != now.size()) {
                    old = List.of(gone);
                    now = List.of(come);
                }
                for (int i = 0; i < old.size(); i++) {
                    boolean border = old.get(i).size() == 1 && old.get(i).get(0).border();
                    matches.add(new WordMatch(span(before, old.get(i)), span(after, now.get(i)), false, border));
                }
            } else if (!come.isEmpty()) {
                matches.addAll(inserted(span(after, come), left, right));
            } else if (!gone.isEmpty()) {
                inserted(span(before, gone), left.mirrored(), right.mirrored())
                        .forEach(match -> matches.add(match.mirrored()));
            }
            gone.clear();
            come.clear();
        }

        /** Joins new text, with its space, to the word before or after it, so that the other space stays as it was. */
        private static List<WordMatch> inserted(RowSpan text, WordMatch left, WordMatch right) {
            int spaceBefore = text.from() - left.after.to();
            int spaceAfter = right.after.from() - text.to();
            int oldSpace = right.before.from() - left.before.to();
            boolean joinsRight = !right.border && spaceAfter <= Word.SPACE;
            if (!left.border && spaceBefore <= Word.SPACE && (!joinsRight || spaceAfter == oldSpace)) {
                return List.of(new WordMatch(
                        left.before.end(), new RowSpan(text.row(), left.after.to(), text.to()), false, false));
            } else if (joinsRight) {
                return List.of(new WordMatch(
                        right.before.start(), new RowSpan(text.row(), text.from(), right.after.from()), false, false));
            }
            return List.of();
        }

        private static List<List<Word>> sentences(List<Word> words) {
            List<List<Word>> sentences = new ArrayList<>();
            int start = 0;
            for (int i = 1; i <= words.size(); i++) {
                if (i == words.size() || !words.get(i - 1).runsOnTo(words.get(i))) {
                    sentences.add(words.subList(start, i));
                    start = i;
                }
            }
            return sentences;
        }

        private static RowSpan span(Row row, List<Word> words) {
            return new RowSpan(
                    row, words.get(0).from(), words.get(words.size() - 1).to());
        }

        private static List<String> texts(List<Word> words) {
            return words.stream().map(Word::text).toList();
        }
    }
}
