package dev.whirled.snapshot.internal.store;

import java.nio.file.AccessDeniedException;
import java.util.concurrent.atomic.AtomicInteger;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.Test;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertEquals;

class AtomicFilesTest {
    @Test
    void aFileThatIsHeldForAMomentIsTriedAgain() throws IOException {
        AtomicInteger tries = new AtomicInteger();
        AtomicFiles.patiently(() -> {
            if (tries.incrementAndGet() < 3) {
                throw new AccessDeniedException("held");
            }
        });
        assertEquals(3, tries.get());
    }

    @Test
    void aFailureThatWillNotPassIsNot() {
        AtomicInteger tries = new AtomicInteger();
        assertThrows(NoSuchFileException.class, () -> AtomicFiles.patiently(() -> {
            throw new NoSuchFileException("try " + tries.incrementAndGet());
        }));
        assertEquals(1, tries.get());
    }
}
