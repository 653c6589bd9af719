package dev.whirled.platform.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class FileRetriesTest {
    @Test
    void aFileThatIsHeldForAMomentIsTriedAgain() throws IOException {
        AtomicInteger tries = new AtomicInteger();
        FileRetries.patiently(() -> {
            if (tries.incrementAndGet() < 3) {
                throw new AccessDeniedException("held");
            }
        });
        assertEquals(3, tries.get());
    }

    @Test
    void aFailureThatWillNotPassIsNot() {
        AtomicInteger tries = new AtomicInteger();
        assertThrows(
                NoSuchFileException.class,
                () -> FileRetries.patiently(() -> {
                    throw new NoSuchFileException("try " + tries.incrementAndGet());
                }));
        assertEquals(1, tries.get());
    }
}
