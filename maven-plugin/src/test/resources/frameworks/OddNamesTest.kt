package app

import dev.whirled.junit.ScreenTest
import dev.whirled.junit.Snapshot
import org.junit.jupiter.api.Nested

class OddNamesTest {
    @ScreenTest(width = 8, height = 1)
    internal fun hidden(snapshot: Snapshot) {
        snapshot.verifyOutput("hidden")
    }

    @Nested
    inner class Help {
        @ScreenTest(width = 8, height = 1)
        fun `#12 shows a hint`(snapshot: Snapshot) {
            snapshot.verifyOutput("a hint")
        }
    }
}
