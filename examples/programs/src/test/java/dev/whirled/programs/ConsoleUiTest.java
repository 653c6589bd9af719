package dev.whirled.programs;

import static dev.whirled.junit.ScreenAssert.assertScreen;

import dev.whirled.junit.Key;
import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VirtualTerminal;
import java.io.IOException;
import java.util.Map;
import org.jline.consoleui.prompt.ConsolePrompt;
import org.jline.consoleui.prompt.PromptResultItemIF;
import org.jline.consoleui.prompt.builder.PromptBuilder;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

class ConsoleUiTest {
    @ScreenTest(width = 32, height = 6)
    void answersAnInputAndAList(Snapshot snapshot) {
        VirtualTerminal terminal = snapshot.terminal().run(ConsoleUiTest::ask);
        terminal.type("Al\n").press(Key.DOWN);
        snapshot.verify("list", terminal);
        terminal.press(Key.ENTER).await("Al sows beans");
        assertScreen(terminal).hasNoModesLeftOn();
    }

    private static void ask() throws IOException {
        try (Terminal terminal = TerminalBuilder.terminal()) {
            ConsolePrompt prompt = new ConsolePrompt(terminal);
            PromptBuilder questions = prompt.getPromptBuilder();
            questions.createInputPrompt().name("who").message("Name").addPrompt();
            questions
                    .createListPrompt()
                    .name("seed")
                    .message("Seed")
                    .newItem("peas")
                    .text("Peas")
                    .add()
                    .newItem("beans")
                    .text("Beans")
                    .add()
                    .addPrompt();
            Map<String, PromptResultItemIF> answers = prompt.prompt(questions.build());
            System.out.println(answers.get("who").getResult() + " sows "
                    + answers.get("seed").getResult());
        }
    }
}
