package dev.whirled.snapshot.internal.review;

import dev.whirled.player.internal.Keys;
import dev.whirled.player.internal.RawTerminal;
import dev.whirled.player.internal.Size;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.results.Outcome;
import dev.whirled.text.ColorDepth;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** Steps through snapshots in the terminal. Only the keys a and A accept, and each acceptance is saved at once. */
final class Review {
    private static final int CTRL_D = 4;
    private static final int COLUMNS_A_STEP = 8;

    private enum Answer {
        ACCEPT,
        SKIP,
        ACCEPT_ALL,
        QUIT
    }

    private Review() {}

    static void run(Console console, List<Outcome> pending, Consumer<Outcome> accept) {
        try (RawTerminal terminal = RawTerminal.openToAsk()
                .orElseThrow(() -> new ToolException("This terminal cannot show a review, so nothing was approved."
                        + " To approve without looking: " + console.tool().command("accept")))) {
            Answer answer = Answer.SKIP;
            for (int i = 0; i < pending.size() && answer != Answer.QUIT; i++) {
                if (answer != Answer.ACCEPT_ALL) {
                    answer = ask(terminal, console, new ReviewPage(pending.get(i), (i + 1) + " of " + pending.size()));
                }
                if (answer == Answer.ACCEPT || answer == Answer.ACCEPT_ALL) {
                    accept.accept(pending.get(i));
                }
            }
        }
    }

    private static Answer ask(RawTerminal terminal, Console console, ReviewPage page) {
        while (terminal.readKey(Duration.ZERO) != Keys.NONE) {
            // A key that was pressed before this page was drawn is no answer to it.
        }
        while (true) {
            Size size = terminal.size();
            Screen screen = page.render(size.width(), size.height()).render(size.width(), size.height());
            boolean colours = console.out().colorDepth() != ColorDepth.NONE;
            terminal.draw(colours ? screen : Screen.of(size.width(), size.height(), screen.toString()));
            switch (terminal.readKey(Duration.ofHours(1))) {
                case 'a' -> {
                    return Answer.ACCEPT;
                }
                case 's' -> {
                    return Answer.SKIP;
                }
                case 'A' -> {
                    return Answer.ACCEPT_ALL;
                }
                case 'q', CTRL_D -> {
                    return Answer.QUIT;
                }
                case 'd' -> page.nextDifference();
                case 'n' -> page.stepBy(1);
                case 'p' -> page.stepBy(-1);
                case Keys.UP -> page.scroll(0, -1);
                case Keys.DOWN -> page.scroll(0, 1);
                case Keys.PAGE_UP -> page.scroll(0, -size.height() / 2);
                case Keys.PAGE_DOWN -> page.scroll(0, size.height() / 2);
                case Keys.LEFT -> page.scroll(-COLUMNS_A_STEP, 0);
                case Keys.RIGHT -> page.scroll(COLUMNS_A_STEP, 0);
                default -> {}
            }
        }
    }
}
