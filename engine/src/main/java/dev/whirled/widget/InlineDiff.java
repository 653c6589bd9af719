package dev.whirled.widget;

import dev.whirled.template.Component;
import dev.whirled.template.Element;
import dev.whirled.template.Elements;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.GraphemeBreaks;
import dev.whirled.text.internal.Graphemes;
import dev.whirled.widget.internal.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Two texts merged into one, with what was removed in red and what was added in green: {@code sow [-ten-]{+six+}
 * peas}. The marks keep it readable without colour. Setters change the diff and return it.
 *
 * <pre>{@code
 * InlineDiff.of("sow ten peas", "sow six peas").print();
 * }</pre>
 */
public final class InlineDiff implements Component {
    private final String before;
    private final String after;
    private boolean byCharacter;
    private boolean marks = true;
    private Style removed = Style.NONE.color(Color.RED);
    private Style added = Style.NONE.color(Color.GREEN);

    private InlineDiff(String before, String after) {
        this.before = before;
        this.after = after;
    }

    /** Compares two texts word by word. Their own styles are left out. */
    public static InlineDiff of(CharSequence before, CharSequence after) {
        return new InlineDiff(
                StyledText.of(before).toString(), StyledText.of(after).toString());
    }

    /** Compares character by character. */
    public InlineDiff byCharacter() {
        byCharacter = true;
        return this;
    }

    /** Leaves out the marks, so that only styles tell the changes apart. */
    public InlineDiff withoutMarks() {
        marks = false;
        return this;
    }

    /** Sets the styles of removed and of added text. */
    public InlineDiff styles(Style removed, Style added) {
        this.removed = Objects.requireNonNull(removed, "removed");
        this.added = Objects.requireNonNull(added, "added");
        return this;
    }

    @Override
    public Element compose(int availableWidth) {
        return Elements.text(toText(availableWidth)).wrap();
    }

    @Override
    public StyledText toText(int availableWidth) {
        List<CharSequence> parts = new ArrayList<>();
        StringBuilder gone = new StringBuilder();
        StringBuilder come = new StringBuilder();
        for (TextPair pair : new TextPair(before, after).compare(this::tokens)) {
            if (!pair.isSame()) {
                gone.append(pair.before());
                come.append(pair.after());
            } else if (!pair.before().isEmpty()) {
                parts.add(takeChange(gone, come));
                parts.add(pair.before());
            }
        }
        parts.add(takeChange(gone, come));
        return StyledText.join("", parts);
    }

    /** Returns the diff as plain text. */
    @Override
    public String toString() {
        return toText(Values.USUAL_WIDTH).toString();
    }

    private StyledText takeChange(StringBuilder gone, StringBuilder come) {
        StyledText change =
                StyledText.of(removed.apply(marked("[-", gone, "-]")), added.apply(marked("{+", come, "+}")));
        gone.setLength(0);
        come.setLength(0);
        return change;
    }

    private CharSequence marked(String open, CharSequence text, String close) {
        return marks && !text.isEmpty() ? open + text + close : text;
    }

    private List<String> tokens(String text) {
        List<String> tokens = new ArrayList<>();
        for (int start = 0, end; start < text.length(); start = end) {
            end = GraphemeBreaks.end(text, start);
            while (!byCharacter && end < text.length() && isInWord(text, start) && isInWord(text, end)) {
                end = GraphemeBreaks.end(text, end);
            }
            tokens.add(text.substring(start, end));
        }
        return tokens;
    }

    /** Chinese and Japanese put no spaces between words, so each wide letter stands alone. */
    private static boolean isInWord(String text, int index) {
        int codePoint = text.codePointAt(index);
        return Character.isLetterOrDigit(codePoint) && Graphemes.width(codePoint) == 1;
    }
}
