package dev.whirled.cli.internal.watch;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.cli.internal.watch.debugger.Launch;
import dev.whirled.cli.internal.watch.debugger.Tracer;
import dev.whirled.cli.internal.watch.model.Call;
import dev.whirled.cli.internal.watch.model.Event;
import dev.whirled.cli.internal.watch.model.ProgramState;
import dev.whirled.cli.internal.watch.model.Step;
import dev.whirled.cli.internal.watch.view.ArrayLook;
import dev.whirled.cli.internal.watch.view.StepPictures;
import dev.whirled.cli.internal.watch.view.ValueText;
import dev.whirled.player.PlayOption;
import dev.whirled.player.internal.Debuggable;
import dev.whirled.player.internal.SearchKey;
import dev.whirled.template.Template;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A program with a main method, as a visualization: each of its steps is a frame. */
final class WatchedProgram implements Debuggable {
    private static final Duration STEP_TIME = Duration.ofMillis(500);
    private static final Duration END_TIME = Duration.ofSeconds(2);
    private static final int LISTED_VALUE = 200;
    private static final int MOST_THREADS = 256;
    private static final String STEP = "step";

    private final Launch launch;
    private final StepPictures pictures;
    private final Map<Long, ProgramState> lastOfThread = new LinkedHashMap<>();
    private final Set<String> neverSeen;
    private volatile @Nullable Ending ending;

    WatchedProgram(Launch launch, ArrayLook look) {
        this.launch = launch;
        pictures = new StepPictures(look);
        neverSeen = new TreeSet<>(launch.variables());
    }

    static Step step(Frame frame) {
        return frame.get(STEP, Step.class);
    }

    @Override
    public void drive(Producer producer) throws InterruptedException {
        try {
            ending = ending(Tracer.run(launch, true, state -> producer.send(frame(state))));
        } catch (IllegalArgumentException | UncheckedIOException e) {
            ending = new Ending(1, false, "", String.valueOf(e.getMessage()));
        }
    }

    @Override
    public Template template(Frame frame) {
        return Template.of(pictures.of(step(frame)));
    }

    @Override
    public Optional<Template> loading(Duration elapsed) {
        return launch.start().map(place -> Template.of("Running " + name() + " up to " + place + " …"));
    }

    @Override
    public List<SearchKey> keys() {
        return WatchKeys.ALL;
    }

    @Override
    public Set<PlayOption> playOptions() {
        return Set.of(PlayOption.POSITION);
    }

    @Override
    public Optional<Ending> ending() {
        return Optional.ofNullable(ending);
    }

    @Override
    public String name() {
        return launch.mainClass().replaceFirst(".*[.$](?=.)", "");
    }

    @Override
    public Map<String, ?> describe(Frame frame) {
        Step step = step(frame);
        ProgramState state = step.now();
        ValueText text = new ValueText(step);
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("thread", state.thread().name());
        facts.put("method", state.call().method().name());
        facts.put("line", state.call().line());
        facts.put("depth", state.call().depth());
        Map<String, String> variables = new LinkedHashMap<>();
        step.scope()
                .forEach(variable -> variables.put(
                        text.name(variable),
                        text.of(variable.value(), LISTED_VALUE).toString()));
        facts.put("variables", variables);
        if (state.event() instanceof Event.Return result) {
            result.value()
                    .ifPresent(value ->
                            facts.put("returned", text.of(value, LISTED_VALUE).toString()));
        } else if (state.event() instanceof Event.Throw raised) {
            facts.put("exception", raised.exception());
        } else if (state.event() instanceof Event.Exit exit) {
            facts.put("status", exit.status());
        }
        if (!state.output().equals(step.before().output())) {
            facts.put("output", String.join("\n", state.output()));
        }
        return facts;
    }

    private Frame frame(ProgramState state) {
        ProgramState before =
                Objects.requireNonNullElse(lastOfThread.remove(state.thread().id()), state);
        lastOfThread.put(state.thread().id(), state);
        if (lastOfThread.size() > MOST_THREADS) {
            lastOfThread.remove(lastOfThread.keySet().iterator().next());
        }
        Step step = new Step(state, before, launch.variables());
        neverSeen.removeIf(name -> step.scope().stream().anyMatch(variable -> variable.isNamed(name)));
        Event event = state.event();
        String name = event instanceof Event.Line
                ? step.toString().replaceAll("\\p{Cc}", "?")
                : event instanceof Event.Return ? "return" : "exit";
        boolean isEnd = event instanceof Event.Exit;
        if (event instanceof Event.Throw raised) {
            isEnd = raised.isUncaught();
            name = isEnd ? "uncaught" : "throw";
        }
        return Frame.of(name).with(STEP, step).duration(isEnd ? END_TIME : STEP_TIME);
    }

    private Ending ending(Tracer.Result result) {
        List<String> report = new ArrayList<>();
        result.failure().ifPresent(state -> {
            String exception = ((Event.Throw) state.event()).exception();
            report.add("Uncaught " + exception);
            int depth = state.call().depth();
            for (Call call : state.call().stack()) {
                report.addAll(call.depth() < depth ? List.of("    … " + (depth - call.depth()) + " more") : List.of());
                report.add("    in " + call.method().name() + " ("
                        + call.method().file().name() + ":" + call.line() + ")");
                depth = call.depth() - 1;
            }
            if (exception.matches("NoSuchElementException(: No line found)?")) {
                report.add("If the program reads standard input, give it some with --input TEXT or --stdin FILE.");
            }
        });
        if (!neverSeen.isEmpty()) {
            report.add("No step had a variable named " + String.join(" or ", neverSeen) + ". Check --vars.");
        }
        boolean hasFailed = result.failure().isPresent();
        return new Ending(
                result.status(),
                hasFailed,
                hasFailed ? "uncaught exception" : "exit " + result.status(),
                String.join("\n", report));
    }
}
