package dev.whirled.snapshot.internal.inline;

import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.text.internal.Graphemes;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One literal in a test source.
 *
 * @param source the file's path within its module
 * @param line the line of the call at that time, for people
 * @param index how many calls of {@code inline} come before it in the file
 * @param sourceChecksum of the file without its literals, so that those can be approved in any order
 * @param literalChecksum of the literal's value
 */
public record InlineSite(String source, int line, int index, String sourceChecksum, String literalChecksum)
        implements LiteralSite {
    private static final Pattern TEXT = Pattern.compile("(\\d{1,9}) (\\d{1,9}) (\\w{1,64}) (\\w{1,64}) (.+)");
    /** The most that a class file has room for in one string. */
    private static final int LONGEST_CONSTANT = 65_535;

    /** Reads what {@link #toString()} wrote. */
    public static InlineSite parse(String text) throws InlineRefusal {
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches() || text.codePoints().anyMatch(Graphemes::isControl)) {
            throw new InlineRefusal("the results do not say where its literal is. Run the tests again");
        }
        return new InlineSite(
                parts.group(5),
                Integer.parseInt(parts.group(1)),
                Integer.parseInt(parts.group(2)),
                parts.group(3),
                parts.group(4));
    }

    /** Refuses what a class file has no room for. Kotlin's compiler would split it, but nobody would read it. */
    public static void checkLength(String value) throws InlineRefusal {
        if (value.chars().map(c -> c < 0x80 ? 1 : c < 0x800 ? 2 : 3).sum() > LONGEST_CONSTANT) {
            throw new InlineRefusal(
                    "the screen is larger than the 64 KB that a literal can hold. Check it against a golden file");
        }
    }

    @Override
    public String toString() {
        return line + " " + index + " " + sourceChecksum + " " + literalChecksum + " " + source;
    }

    @Override
    public String read(Path module) throws InlineRefusal {
        return valueOf(callIn(SourceFile.read(module, file(module))));
    }

    @Override
    public boolean held(String value) {
        return InlineText.checksum(value).equals(literalChecksum);
    }

    @Override
    public Path file(Path module) throws InlineRefusal {
        return TestSources.resolve(module.toAbsolutePath().normalize(), source);
    }

    @Override
    public byte[] rewritten(Path module, Content content) throws InlineRefusal {
        SourceFile before = SourceFile.read(module, file(module));
        SourceCall call = callIn(before);
        String value = InlineText.of(content);
        if (!held(valueOf(call))) {
            throw new InlineRefusal("its literal has changed since the test ran. Run the test again");
        }
        checkLength(value);
        SourceFile after = before.with(call, value);
        if (!InlineText.checksum(valueOf(callIn(after))).equals(InlineText.checksum(value))) {
            throw new InlineRefusal("no literal would hold this screen. Check it against a golden file");
        }
        return after.bytes();
    }

    @Override
    public byte[] restored(Path module, String value) throws InlineRefusal {
        SourceFile file = SourceFile.read(module, file(module));
        return file.with(callIn(file), value.stripIndent().strip()).bytes();
    }

    private SourceCall callIn(SourceFile file) throws InlineRefusal {
        if (!file.checksum().equals(sourceChecksum)) {
            throw new InlineRefusal("the source has changed since the test ran. Run the test again");
        }
        SourceCall call = index < file.calls().size() ? file.calls().get(index) : null;
        if (call == null || call.literal() == null || !call.onSnapshot()) {
            throw new InlineRefusal("the results name no literal of an inline snapshot. Run the tests again");
        }
        return call;
    }

    private static String valueOf(SourceCall call) {
        return Objects.requireNonNull(call.literal()).text();
    }
}
