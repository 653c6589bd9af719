package dev.whirled.snapshot.internal.approval;

import dev.whirled.snapshot.internal.inline.InlineRefusal;
import dev.whirled.snapshot.internal.inline.InlineText;
import dev.whirled.snapshot.internal.inline.LiteralSite;
import dev.whirled.snapshot.internal.results.Literal;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.store.AtomicFiles;
import dev.whirled.snapshot.internal.store.Backups;
import dev.whirled.snapshot.internal.store.FileNames;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The {@link Approval} of an inline snapshot or a document's block, which rewrites a part of the user's own file. */
final class LiteralApproval {
    /** The checksum of each source as it was last written, which needs no backup before the next literal. */
    private static final Map<Path, String> WRITTEN = new HashMap<>();

    private final ResolvedCheck check;
    private final Literal literal;
    private final Folders folders;

    LiteralApproval(ResolvedCheck check, Literal literal) {
        this.check = check;
        this.literal = literal;
        folders = check.folders();
    }

    boolean isDone() {
        try {
            return InlineText.checksum(site().read(folders.module)).equals(InlineText.checksum(literal.actual()));
        } catch (InlineRefusal toldByCheck) {
            return false;
        }
    }

    void check() {
        try {
            rewritten();
        } catch (InlineRefusal refusal) {
            throw failure(refusal);
        }
    }

    void approve() {
        try {
            synchronized (WRITTEN) {
                write(rewritten());
            }
        } catch (InlineRefusal refusal) {
            throw failure(refusal);
        }
    }

    void undo() {
        try {
            synchronized (WRITTEN) {
                if (isDone()) {
                    write(site().restored(folders.module, literal.value()));
                }
            }
        } catch (InlineRefusal refusal) {
            throw failure(refusal);
        }
    }

    /** What is written is a screen that has been read, never the results' own text. */
    private byte[] rewritten() throws InlineRefusal {
        return site().rewritten(folders.module, check.actual());
    }

    private LiteralSite site() throws InlineRefusal {
        LiteralSite site = literal.site();
        if (site == null || !site.held(literal.value())) {
            throw new InlineRefusal("the results do not say where its literal is. Run the tests again");
        }
        return site;
    }

    private void write(byte[] bytes) throws InlineRefusal {
        Path file = site().file(folders.module);
        try {
            if (!FileNames.checksum(Files.readAllBytes(file)).equals(WRITTEN.get(file))) {
                Backups.keep(
                        folders,
                        file,
                        // A document may lie above its module.
                        Folders.slashed(folders.module.toRealPath().relativize(file))
                                .replace("../", "parent/"));
            }
            PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            Set<PosixFilePermission> permissions =
                    posix == null ? Set.of() : posix.readAttributes().permissions();
            AtomicFiles.write(file, bytes, folders.output);
            WRITTEN.put(file, FileNames.checksum(bytes));
            if (posix != null && !posix.readAttributes().permissions().equals(permissions)) {
                posix.setPermissions(permissions);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot rewrite " + literal.name() + ": " + AtomicFiles.cause(e), e);
        }
    }

    private UncheckedIOException failure(InlineRefusal refusal) {
        return new UncheckedIOException(literal.notRewritten(refusal.reason()), new IOException(refusal));
    }
}
