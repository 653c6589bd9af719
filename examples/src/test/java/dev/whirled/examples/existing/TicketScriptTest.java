package dev.whirled.examples.existing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The program is a shell script")
class TicketScriptTest {
    // doc:existing-process
    @ScreenTest(width = 32, height = 3)
    void printsATicket(Snapshot snapshot) {
        VirtualTerminal terminal = snapshot.terminal().launch("sh", "src/test/resources/ticket.sh");
        terminal.await("Name? ").type("Sweet Pea\n");
        assertEquals(0, terminal.awaitExit());
        snapshot.mask("\\d\\d:\\d\\d:\\d\\d").verify(terminal);
    }
    // doc:end
}
