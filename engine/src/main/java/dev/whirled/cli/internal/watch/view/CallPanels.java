package dev.whirled.cli.internal.watch.view;

import dev.whirled.cli.internal.watch.model.Call;
import dev.whirled.cli.internal.watch.model.Event;
import dev.whirled.cli.internal.watch.model.ProgramState;
import dev.whirled.cli.internal.watch.model.Step;
import dev.whirled.cli.internal.watch.model.Value;
import dev.whirled.cli.internal.watch.model.Variable;
import dev.whirled.text.Align;
import dev.whirled.text.Color;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lists of a step's variables and calls, and the sentence that says what happens. */
final class CallPanels {
    private static final int ARGUMENT = 12;

    private final Step step;
    private final ProgramState state;
    private final ValueText text;

    CallPanels(Step step, ValueText text) {
        this.step = step;
        this.text = text;
        state = step.now();
    }

    /** Takes the text of the current line if the listing cuts it short. */
    StyledText headline(int width, String cutLine) {
        Event event = state.event();
        Call call = state.call();
        StyledText what;
        if (event instanceof Event.Exit exit) {
            what = Looks.NAME.apply("The program has ended with exit code " + exit.status());
        } else if (event instanceof Event.Throw raised) {
            what = Looks.THROWN.apply(
                    raised.isUncaught() ? "Uncaught " : "Line " + call.line() + " throws ",
                    raised.exception().replaceAll("\\R", " "));
        } else if (event instanceof Event.Return result) {
            what = Looks.RETURNED.apply(
                    signature(call, text),
                    " returns",
                    result.value()
                            .map(value -> StyledText.of(" ", text.of(value, width / 2)))
                            .orElse(StyledText.of()));
        } else {
            what = StyledText.of(
                    Looks.NAME.apply("Line " + call.line()), " is next", cutLine.isEmpty() ? "" : ": " + cutLine);
            what = StyledText.of(justReturned(width / 2), what);
        }
        boolean namesThread = !(event instanceof Event.Exit)
                && !(state.thread().isOnly() && state.thread().name().equals("main"));
        return StyledText.of(namesThread ? Looks.POINTER.apply("[" + threadName() + "] ") : "", what)
                .truncate(width);
    }

    /** Returns a line for each variable, or several on a line if there are too many for that. */
    List<StyledText> variables(int width, int height) {
        List<Variable> scope = step.scope();
        List<StyledText> lines =
                scope.stream().map(variable -> variable(variable, width, true)).toList();
        if (lines.size() > height) {
            lines = packed(
                    scope.stream()
                            .map(variable -> variable(variable, width, false))
                            .toList(),
                    width);
        }
        if (lines.size() > height) {
            lines = packed(
                    scope.stream()
                            .map(variable -> variable(variable, width / 2, false))
                            .toList(),
                    width);
        }
        if (lines.size() > height && height > 0) {
            List<StyledText> all = lines;
            int changed = IntStream.range(0, all.size())
                    .filter(y -> all.get(y).toString().contains("•"))
                    .max()
                    .orElse(0);
            int first = Math.max(0, changed - height + 2);
            lines = new ArrayList<>(all.subList(Math.min(first, changed), Math.min(first, changed) + height - 1));
            lines.add(Looks.FAINT.apply(" ⋮ more: choose with --vars").truncate(width));
        }
        return lines;
    }

    /** Returns a line for each call, the innermost first, without the middle if there are too many. */
    List<StyledText> stack(int width, int height) {
        List<Call> calls = state.call().stack();
        int depth = state.call().depth();
        boolean isCut = depth > Math.min(height, calls.size());
        int inner = isCut ? Math.max(1, Math.min(height - 2, calls.size() - 2)) : depth;
        List<StyledText> lines = new ArrayList<>();
        boolean isBrief = calls.stream()
                .anyMatch(call -> signature(call, text).width() + place(call).length() + 2 > width);
        calls.subList(0, inner).forEach(call -> lines.add(call(call, width, isBrief)));
        if (isCut && height > 2) {
            lines.add(Looks.FAINT.apply(" ⋮ " + (depth - inner - 1) + " more"));
            lines.add(call(calls.get(calls.size() - 1), width, isBrief));
        } else if (isCut) {
            lines.add(Looks.FAINT.apply(" ⋮ " + (depth - inner) + " more"));
        }
        return lines;
    }

    private String threadName() {
        String name = state.thread().name();
        return name.isEmpty() ? "unnamed thread" : name.replaceAll("\\R", " ");
    }

    private StyledText justReturned(int room) {
        if (step.before().event() instanceof Event.Return result
                && result.value().isPresent()) {
            ValueText then = new ValueText(new Step(step.before(), step.before(), step.chosen()));
            return StyledText.of(
                    Looks.RETURNED.apply(
                            signature(step.before().call(), then),
                            " returned ",
                            then.of(result.value().get(), room)),
                    " · ");
        }
        return StyledText.of();
    }

    private StyledText variable(Variable variable, int width, boolean withOldValue) {
        String name = text.name(variable);
        Value value = variable.value();
        boolean isRunning = !(state.event() instanceof Event.Exit);
        boolean isAssigned = isRunning && step.isAssigned(state.call(), variable);
        StyledText start = StyledText.of(
                isAssigned || step.isChangedInside(value)
                        ? Style.NONE.color(Color.YELLOW).apply("•")
                        : " ",
                Looks.NAME.apply(name),
                " = ");
        Optional<String> first = text.nameOf(value).filter(other -> !other.equals(name) && !text.isNode(value));
        StyledText shown = first.map(other -> Looks.SHARED.apply("same as ", other))
                .orElseGet(() -> text.of(value, width - start.width()));
        StyledText line = StyledText.of(start, Looks.changedIf(isAssigned, shown));
        StyledText longer =
                StyledText.of(line, Looks.FAINT.apply(withOldValue && isAssigned ? oldValue(variable) : ""));
        return longer.width() <= width ? longer : line.truncate(width);
    }

    private String oldValue(Variable variable) {
        ProgramState before = step.before();
        return Stream.concat(
                        before.call().find(state.call()).map(before::variables).stream()
                                .flatMap(List::stream),
                        before.statics().stream())
                .filter(old -> old.name().equals(variable.name()))
                .flatMap(old ->
                        old.value() instanceof Value.Plain plain ? Stream.of("  was " + plain.text()) : Stream.empty())
                .findFirst()
                .orElse("");
    }

    private static List<StyledText> packed(List<StyledText> items, int width) {
        List<StyledText> lines = new ArrayList<>();
        for (StyledText item : items) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).width() + 1 + item.width() <= width) {
                lines.set(
                        last,
                        StyledText.of(
                                lines.get(last),
                                " ".repeat(lines.get(last).width() + 1 + item.width() < width ? 2 : 1),
                                item));
            } else {
                lines.add(item);
            }
        }
        return lines;
    }

    private StyledText call(Call call, int width, boolean isBrief) {
        String place = " " + (isBrief ? call.line() : place(call));
        int room = Math.max(1, width - 1 - place.length());
        StyledText name = signature(call, text).truncate(room).align(room, Align.LEFT);
        return StyledText.of(
                        " ",
                        call.depth() == state.call().depth() ? Looks.NAME.apply(name) : name,
                        Looks.FAINT.apply(place))
                .truncate(width);
    }

    private String place(Call call) {
        String file = call.method().file().name();
        return (file.equals(state.call().method().file().name()) ? "line " : file + ":") + call.line();
    }

    /** Returns a call with its parameters' values; of one that is long, or can change, its name. */
    private static StyledText signature(Call call, ValueText text) {
        List<String> arguments = new ArrayList<>();
        for (String name : call.method().parameters()) {
            arguments.add(call.variables().stream()
                    .filter(variable -> variable.name().equals(name))
                    .map(Variable::value)
                    .filter(value -> value instanceof Value.Plain || text.isNode(value))
                    .map(value -> text.of(value, ARGUMENT).toString())
                    .filter(value -> value.length() <= ARGUMENT)
                    .findFirst()
                    .orElse(name));
        }
        return StyledText.of(call.method().name() + "(" + String.join(", ", arguments) + ")");
    }
}
