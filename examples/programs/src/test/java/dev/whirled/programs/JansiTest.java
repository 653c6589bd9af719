package dev.whirled.programs;

import static org.fusesource.jansi.Ansi.ansi;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import java.time.Duration;
import org.fusesource.jansi.AnsiConsole;

/** Jansi prints to the process's own output, and strips colours unless that is a terminal. */
class JansiTest {
    @ScreenTest(width = 24, height = 3)
    void redrawsALineInColour(Snapshot snapshot) {
        snapshot.verify(snapshot.terminal().timeout(Duration.ofMinutes(1)).launch(Report.class));
    }

    static final class Report {
        private Report() {}

        public static void main(String[] arguments) {
            AnsiConsole.systemInstall();
            System.out.println(ansi().fgYellow().a("Sowing...").reset());
            System.out.println(ansi().cursorUp(1)
                    .eraseLine()
                    .render("@|bold,green Sown|@ in " + AnsiConsole.getTerminalWidth() + " columns"));
            AnsiConsole.systemUninstall();
        }
    }
}
