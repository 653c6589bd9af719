package dev.whirled.player.internal.live;

import static dev.whirled.template.Elements.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.animation.internal.Step;
import dev.whirled.diagram.Diagrams;
import dev.whirled.player.PlayOption;
import dev.whirled.player.internal.Debuggable;
import dev.whirled.player.internal.Keys;
import dev.whirled.player.internal.Search;
import dev.whirled.player.internal.SearchKey;
import dev.whirled.player.internal.Size;
import dev.whirled.template.Component;
import dev.whirled.template.Template;
import dev.whirled.text.Color;
import dev.whirled.widget.ProgressBar;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class PlayerLoopTest {
    private static final Duration LONG = Duration.ofDays(1);

    private final FakeTerminal terminal = new FakeTerminal();
    private FutureTask<Optional<Debuggable.Ending>> playing = new FutureTask<>(Optional::empty);

    private static class Program implements Visualization {
        private final Consumer<Producer> driver;
        private final Function<Frame, Object> picture;

        Program(Consumer<Producer> driver, Function<Frame, Object> picture) {
            this.driver = driver;
            this.picture = picture;
        }

        Program(Consumer<Producer> driver) {
            this(driver, frame -> "<" + frame.getInt("n") + ">");
        }

        @Override
        public void drive(Producer producer) {
            driver.accept(producer);
        }

        @Override
        public Template template(Frame frame) {
            return Template.of(picture.apply(frame));
        }
    }

    @AfterEach
    void stop() {
        playing.cancel(true);
    }

    @Test
    void keysFindTheirWayThroughARun() throws Exception {
        play(new Program(count(100, LONG)), PlayOption.PAUSED);
        terminal.await("paused · frame 1 of 17+ · one");
        terminal.type("g40\n");
        assertTrue(terminal.await("frame 40 of").startsWith("<40>"));
        terminal.type("n");
        terminal.await("<50>");
        terminal.type("NN");
        terminal.await("<30>");
        terminal.type("79\u007f\n");
        terminal.await("<7>");
        terminal.type("gten\n");
        terminal.await("<10>");
        terminal.type("g\n");
        terminal.await("<20>");
        terminal.type("gq");
        terminal.await("go to frame (number or name) [ten]: q_");
        terminal.press(Keys.ESCAPE);
        terminal.press(Keys.END);
        terminal.await("frame 100 of 100 · ten · the end");
        terminal.type("n");
        terminal.await("no later \"ten\"");
        terminal.press(Keys.HOME);
        terminal.await("frame 1 of 100");
        terminal.type("g101\n");
        assertTrue(terminal.await("no frame 101").startsWith("<100>"));
        quit();
    }

    @Test
    void theEndOfTheHistoryIsNamed() throws Exception {
        play(new Program(count(Playback.HISTORY + 5, LONG)));
        terminal.press(Keys.END);
        terminal.await("the end");
        terminal.type("g2\n");
        assertTrue(terminal.await("the history ends at frame 6").startsWith("<6>"));
        terminal.press(Keys.RIGHT);
        terminal.await("<7>");
        terminal.press(Keys.LEFT);
        terminal.press(Keys.LEFT);
        terminal.await("the history ends at frame 6");
    }

    @Test
    void aKeyStopsASearchThroughAnEndlessRun() throws Exception {
        play(new Program(count(Integer.MAX_VALUE, LONG)));
        terminal.press(Keys.END);
        terminal.await("searching");
        terminal.type(" ");
        terminal.await("paused");
        quit();
    }

    @Test
    void thePositionShowsWhilePlayingOnRequest() throws Exception {
        play(new Program(count(2, LONG)));
        assertEquals("<1>", terminal.await("<1>").strip());
        terminal.type("p");
        assertFalse(terminal.await("frame 1 of 2 · one").contains("paused"));
    }

    @ParameterizedTest
    @EnumSource(names = {"HOLD", "PAUSED"})
    void aFailureStaysCanBeRewoundAndIsThrownAfterQ(PlayOption option) throws Exception {
        play(failing(), option);
        if (option == PlayOption.PAUSED) {
            terminal.press(Keys.END);
        }
        String shown = terminal.await("[2Jpeas");
        assertTrue(shown.startsWith("<3>") && shown.contains("at Sort.merge(Sort.java:7)"), shown);
        terminal.press(Keys.LEFT);
        assertFalse(terminal.await("<2>").contains("peas"));
        terminal.type(" ");
        terminal.await("peas");
        terminal.type("q");
        assertFails("The driver failed after frame 3");
    }

    @ParameterizedTest
    @EnumSource(names = {"HINT", "LOOP"})
    void otherwiseAFailureLeavesAtOnce(PlayOption option) {
        play(failing(), option);
        assertFails("The driver failed after frame 3");
    }

    @Test
    void aFrameThatCannotBeDrawnStaysToo() throws Exception {
        play(
                new Program(count(3, LONG), frame ->
                        (Component) width -> text("<" + 6 / (frame.getInt("n") - 2) + ">")),
                PlayOption.PAUSED);
        terminal.await("<-6>");
        terminal.press(Keys.RIGHT);
        terminal.await("Drawing failed on frame 2");
        terminal.press(Keys.RIGHT);
        terminal.await("<6>");
        terminal.type("q");
        assertFails("Drawing failed on frame 2");
    }

    @Test
    void aRestartOrALoopMakesANewInstance() throws Exception {
        AtomicInteger made = new AtomicInteger();
        Supplier<Visualization> again = () -> {
            int round = made.incrementAndGet();
            return new Program(count(2, round < 4 ? Duration.ZERO : LONG), frame -> "round " + round);
        };
        play(again.get(), new PlaySettings(null, Set.of(PlayOption.LOOP), again, null));
        terminal.await("round 4");
        terminal.type("+r");
        assertTrue(terminal.await("round 5").contains("2x"));
    }

    @Test
    void oneInstanceIsNeverDrivenTwice() throws Exception {
        AtomicInteger runs = new AtomicInteger();
        play(new Program(count(3, LONG).andThen(producer -> runs.incrementAndGet())));
        terminal.press(Keys.END);
        terminal.await("the end");
        terminal.type("r");
        assertEquals("<1>", terminal.await("<1>").strip());
        assertEquals(1, runs.get());
    }

    @Test
    void savingPlaysAgainAndAMistakeIsShownUntilItIsMended(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("source"), "1");
        Supplier<Visualization> again = () -> {
            try {
                return new Program(count(Integer.parseInt(Files.readString(file)), Duration.ZERO));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        play(again.get(), new PlaySettings(null, Set.of(), again, file));
        terminal.await("the end");
        Files.writeString(file, "twelve");
        assertTrue(terminal.await("\"twelve\"").startsWith("<1>"));
        Files.writeString(file, "12");
        assertFalse(terminal.await("<12>").contains("twelve"));
        quit();
    }

    @Test
    void aComponentThatReadsTheDriversDataLateIsWarnedOf() throws Exception {
        AtomicInteger shared = new AtomicInteger();
        play(
                new Program(count(3, LONG), frame -> {
                    shared.set(frame.getInt("n"));
                    return (Component) width -> text("<" + shared + ">");
                }),
                PlayOption.PAUSED);
        terminal.await("frame 1 of 3");
        terminal.press(Keys.RIGHT);
        terminal.await("warning: a component reads changing data");
    }

    @Test
    void aDiagramOfAMutableTreeShowsItsOwnFrame() throws Exception {
        List<Integer> children = new ArrayList<>();
        play(
                new Program(count(3, LONG), frame -> {
                    children.add(frame.getInt("n") * 111);
                    return Diagrams.tree(
                            0, node -> node == 0 ? children : List.<Integer>of(), node -> "<" + node + ">");
                }),
                PlayOption.PAUSED);
        String shown = terminal.await("frame 1 of 3 ");
        assertTrue(shown.contains("<111>") && !shown.contains("222") && !shown.contains("warning"), shown);
    }

    @Test
    void aComponentWhoseColourAloneChangesIsWarnedOf() {
        AtomicReference<Color> color = new AtomicReference<>(Color.RED);
        Step step = new Step(1, Frame.of("one"), LONG, Template.of((Component)
                width -> text("x").color(color.get())));
        ChangedDataDetector reads = new ChangedDataDetector();
        reads.sample(step, new Size(9, 1));
        reads.render(step, new Size(9, 1));
        reads.render(step, new Size(8, 1));
        assertEquals("", reads.warning());
        color.set(Color.BLUE);
        reads.render(step, new Size(9, 1));
        assertTrue(reads.warning().startsWith("Warning: frame 1, \"one\", looked different"), reads.warning());
    }

    @Test
    void aProgressBarShowsItsOwnFramesCount() throws Exception {
        ProgressBar bar = ProgressBar.of(3).format("<{done}>");
        play(new Program(count(3, LONG), frame -> bar.advance(1)), PlayOption.PAUSED);
        String shown = terminal.await("frame 1 of 3");
        assertTrue(shown.startsWith("<1>") && !shown.contains("warning"), shown);
    }

    @Test
    void aWatchedProgramAddsKeysAndStaysOnItsEnding() throws Exception {
        Debuggable.Ending crash = new Debuggable.Ending(3, true, "it threw", "trace");
        class Watched extends Program implements Debuggable {
            Watched() {
                super(count(9, Duration.ZERO));
            }

            @Override
            public List<SearchKey> keys() {
                return List.of(
                        SearchKey.of(
                                'o',
                                "over",
                                from -> Search.forward(to -> to.getInt("n") == from.getInt("n") + 2, "none")),
                        SearchKey.asking(
                                'b',
                                "back to",
                                "which",
                                (from, n) -> Search.backward(to -> n.equals("" + to.getInt("n")), "never " + n)));
            }

            @Override
            public Optional<Ending> ending() {
                return Optional.of(crash);
            }
        }
        play(new Watched());
        terminal.await("frame 9 of 9 · one · it threw");
        terminal.type("b4\no");
        terminal.await("<6>");
        terminal.type("b8\n");
        assertTrue(terminal.await("never 8").startsWith("<6>"));
        terminal.type("?");
        terminal.await("b         back to");
        assertEquals(Optional.of(crash), quit());
    }

    /** Every tenth frame is called ten. */
    private static Consumer<Producer> count(int frames, Duration each) {
        return producer -> {
            for (int n = 1; n <= frames; n++) {
                producer.send(Frame.of(n % 10 == 0 ? "ten" : "one").with("n", n).duration(each));
            }
        };
    }

    private static Program failing() {
        return new Program(count(3, Duration.ZERO).andThen(producer -> {
            RuntimeException failure = new IllegalStateException("no \033[2Jpeas");
            failure.setStackTrace(new StackTraceElement[] {new StackTraceElement("Sort", "merge", "Sort.java", 7)});
            throw failure;
        }));
    }

    private void play(Visualization program, PlayOption... options) {
        play(program, PlaySettings.of(null, Set.of(options)));
    }

    private void play(Visualization program, PlaySettings settings) {
        playing = new FutureTask<>(new PlayerLoop(program, terminal, settings)::play);
        new Thread(playing).start();
    }

    private Optional<Debuggable.Ending> quit() throws Exception {
        terminal.type("q");
        return playing.get();
    }

    private void assertFails(String message) {
        Throwable failure = assertThrows(ExecutionException.class, playing::get).getCause();
        assertTrue(failure.getMessage().startsWith(message), failure::toString);
    }
}
