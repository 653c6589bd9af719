package app

import dev.whirled.junit.ScreenTest
import dev.whirled.junit.Snapshot

class InlineTest {
    @ScreenTest(width = 30, height = 3)
    fun `keeps what a raw string cannot spell`(snapshot: Snapshot) {
        snapshot.inline("").verifyOutput("\u001b[32m\$peas\u001b[m \${pod} \\n \"\"\"\n  \"end\"")
        snapshot.inline("""
            |old|
        """).verifyOutput("new")
    }
}
