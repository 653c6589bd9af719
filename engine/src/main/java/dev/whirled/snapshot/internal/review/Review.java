package dev.whirled.snapshot.internal.review;

import dev.whirled.player.internal.Keys;
import dev.whirled.player.internal.RawTerminal;
import dev.whirled.player.internal.Size;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.console.Console;
import dev.whirled.snapshot.internal.console.ToolException;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import dev.whirled.snapshot.internal.review.ReviewQueue.Answer;
import dev.whirled.text.ColorDepth;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Steps through snapshots in the terminal. No key accepts but those that a page names. */
public final class Review {
    private static final int CTRL_D = 4;
    private static final int COLUMNS_A_STEP = 8;

    private Review() {}

    public static void run(Console console, List<ResolvedCheck> pending, Consumer<ResolvedCheck> accept) {
        try (RawTerminal terminal = RawTerminal.openToAsk()
                .orElseThrow(() -> new ToolException("This terminal cannot show a review, so nothing was approved."
                        + " To approve without looking, give the same options to "
                        + console.tool().command("accept")))) {
            ReviewQueue.run(pending, question -> ask(terminal, console, question), accept);
        }
    }

    private static Answer ask(RawTerminal terminal, Console console, ReviewQueue.Question question) {
        ReviewPage page = new ReviewPage(question);
        while (terminal.readKey(Duration.ZERO) != Keys.NONE) {
            // A key that was pressed before this page was drawn is no answer to it.
        }
        while (true) {
            Size size = terminal.size();
            Screen screen = page.render(size.width(), size.height()).render(size.width(), size.height());
            boolean colours = console.out().colorDepth() != ColorDepth.NONE;
            terminal.draw(colours ? screen : Screen.of(size.width(), size.height(), screen.toString()));
            int key = terminal.readKey(Duration.ofHours(1));
            Optional<Answer> answer = key == CTRL_D ? Optional.of(Answer.QUIT) : question.answerTo(key);
            if (answer.isPresent()) {
                return answer.get();
            }
            switch (key) {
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
