package dev.whirled.platform.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Changes a file that another program may have open. */
public final class FileRetries {
    private static final int TRIES = 8;

    /** A change to a file. */
    public interface Step {
        void run() throws IOException;
    }

    private FileRetries() {}

    /** Tries for about a second, since on Windows an editor or a virus scanner that holds a file makes a step fail. */
    public static void patiently(Step step) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                step.run();
                return;
            } catch (FileSystemException e) {
                // A sharing violation has no class of its own.
                boolean mayBeHeld = e instanceof AccessDeniedException
                        || (File.separatorChar == '\\' && e.getClass() == FileSystemException.class);
                if (!mayBeHeld || attempt == TRIES) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5L << attempt));
            }
        }
    }
}
