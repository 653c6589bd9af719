package dev.whirled.snapshot.internal.results;

import dev.whirled.snapshot.internal.document.BlockSite;
import dev.whirled.snapshot.internal.inline.InlineRefusal;
import dev.whirled.snapshot.internal.inline.InlineSite;
import dev.whirled.snapshot.internal.inline.LiteralSite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What results hold of an inline snapshot or a document's block. Both its sides are small, and are in the journal.
 *
 * @param place the call, as a stack trace names it
 * @param value what the literal held
 * @param actual what it should have held; empty if it passed
 * @param site where it is; null if it passed or cannot be rewritten
 * @param refusal why it cannot be rewritten; otherwise empty
 */
public record Literal(
        String place, String value, String actual, @Nullable LiteralSite site, String refusal) {
    public static final String DISPUTE = "it met two different screens in one build. Give each a literal of its own,"
            + " or check them against golden files";

    static Literal parse(List<String> fields) {
        LiteralSite site = null;
        String refusal = fields.get(4);
        try {
            String text = fields.get(3);
            site = text.isEmpty()
                    ? null
                    : text.startsWith(BlockSite.KIND) ? BlockSite.parse(text) : InlineSite.parse(text);
        } catch (InlineRefusal unusable) {
            refusal = unusable.reason();
        }
        return new Literal(fields.get(0), fields.get(1), fields.get(2), site, refusal);
    }

    String[] fields() {
        return new String[] {place, value, actual, site == null ? "" : site.toString(), refusal};
    }

    /** Returns the source and the line, with the source's path in its module where that is known. */
    public String name() {
        return site == null ? place : site.source() + ":" + site.line();
    }

    /** Returns the sentence that tells why it is not rewritten. */
    public String notRewritten(String reason) {
        return (site instanceof BlockSite ? "The block at " : "The inline snapshot at ") + name()
                + " is not rewritten: " + reason + ".";
    }
}
