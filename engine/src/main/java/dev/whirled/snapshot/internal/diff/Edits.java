package dev.whirled.snapshot.internal.diff;

import dev.whirled.screen.internal.Row;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.Quoting;
import dev.whirled.snapshot.internal.format.Shot;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The kinds of difference that a row, a screen or a sequence has, without where and how often. Each has words for
 * people, and details that those leave out.
 */
public final class Edits {
    /** What became of centred or right-aligned text whose length changed. */
    public enum Aligned {
        /** There is none. */
        UNTOUCHED,
        /** It moved to stay so. */
        KEPT,
        /** Some did, and some did not. */
        PARTLY,
        /** It starts where it did. One screen cannot tell whether that is a fault, or it was aligned by chance. */
        LOST;

        /** Returns the same for all that show no sign of a fault. */
        public Aligned orKept() {
            return this == UNTOUCHED ? KEPT : this;
        }
    }

    public static final int MOST_TOLD = 3;
    private static final int LONGEST_QUOTE = 30;

    private final Set<String> keys = new TreeSet<>();
    private final Set<String> phrases = new LinkedHashSet<>();
    private final Set<String> swapsOnBlanks = new LinkedHashSet<>();
    private final Set<String> impliedOnBlanks = new HashSet<>();

    private Aligned aligned = Aligned.UNTOUCHED;

    Edits() {}

    /** Finds the differences of two snapshots of one kind. */
    public static Edits between(Content expected, Content actual) {
        Edits edits = new Edits();
        if (expected.isText() && actual.isText()) {
            TextEdits.find(new TextDiff(expected, actual), edits);
        } else {
            Differences.summary(expected, actual).forEach(phrase -> edits.add(phrase, ""));
            ScreenEdits.find(expected, actual, edits);
        }
        return edits;
    }

    static Edits between(Shot before, Shot after) {
        Edits edits = new Edits();
        ScreenEdits.find(before, after, edits);
        return edits;
    }

    static Edits between(Row before, Row after) {
        Edits edits = new Edits();
        new RowEdits(edits, new MovedText()).compare(before, after);
        return edits;
    }

    static String quote(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
        return Quoting.quote(fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...");
    }

    void add(String words, String detail) {
        phrases.add(words);
        keys.add(words + "\n" + detail);
    }

    /** Adds what tells changes apart, but is not worth words. */
    void addDetail(String detail) {
        keys.add("\n" + detail);
    }

    /** Adds a change of style on text, with the part of it that shows on the blanks around that text. */
    void addSwap(String words, String onBlanks) {
        add(words, "");
        impliedOnBlanks.add(onBlanks);
    }

    void addSwapOnBlanks(String words) {
        swapsOnBlanks.add(words);
    }

    void note(Aligned fate) {
        aligned = aligned == Aligned.UNTOUCHED || aligned == fate ? fate : Aligned.PARTLY;
    }

    public Aligned aligned() {
        return aligned;
    }

    /** Returns each kind of difference in a few words. */
    public List<String> phrases() {
        settle();
        return List.copyOf(phrases);
    }

    /** Joins the first few phrases, and counts the rest of all that there are. */
    public static String summary(List<String> phrases, int all) {
        int more = all - MOST_TOLD;
        return phrases.stream().limit(MOST_TOLD).collect(Collectors.joining(", "))
                + (more <= 0 ? "" : " and " + more + (more == 1 ? " more change" : " more changes"));
    }

    /** Returns a short text that two have in common only if neither has a kind of difference that the other lacks. */
    public String key() {
        settle();
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            keys.forEach(key -> digest.update((key.length() + " " + key).getBytes(StandardCharsets.UTF_8)));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    private void settle() {
        swapsOnBlanks.stream().filter(swap -> !impliedOnBlanks.contains(swap)).forEach(swap -> add(swap, ""));
    }
}
