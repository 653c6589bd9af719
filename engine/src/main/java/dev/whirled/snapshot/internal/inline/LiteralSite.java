package dev.whirled.snapshot.internal.inline;

import dev.whirled.snapshot.internal.format.Content;
import java.nio.file.Path;

/**
 * Where a snapshot stands inside one of the user's own files, as it was when its test ran. A site may come from
 * anywhere, so each use checks it. Its {@code toString()} is what results keep of it.
 */
public interface LiteralSite {
    /** Returns the file's path from its module. */
    String source();

    /** Returns its line at that time, for people. */
    int line();

    /** Returns the file, if it is one that may be rewritten. */
    Path file(Path module) throws InlineRefusal;

    /** Returns the snapshot's text as it is now, if it can still be told from the file's others. */
    String read(Path module) throws InlineRefusal;

    /** Tells whether a text is the one that the test ran with. */
    boolean held(String value);

    /** Returns the file's bytes with a new snapshot in this place, and no other change. */
    byte[] rewritten(Path module, Content content) throws InlineRefusal;

    /** Returns the file's bytes with the snapshot as the test had it, which takes an approval back. */
    byte[] restored(Path module, String value) throws InlineRefusal;
}
