package dev.whirled.cli.internal.watch.view;

import dev.whirled.cli.internal.watch.model.Call;
import dev.whirled.cli.internal.watch.model.Event;
import dev.whirled.cli.internal.watch.model.SourceFile;
import dev.whirled.cli.internal.watch.model.Step;
import dev.whirled.template.Element;
import dev.whirled.template.Elements;
import dev.whirled.template.SizedComponent;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes the picture of each step of one run: the source beside the variables and the calls, then the figures, then the
 * output. The figures keep the most rows that they have needed so far, so that the source does not jump up and down.
 */
public final class StepPictures {
    /** The widths for which the figures' rows are remembered. A screen takes the widest that it has room for. */
    private static final int[] WIDTHS = {1, 60, 80, 100, 130, 180};

    private static final int GAP = 2;

    private final ArrayLook look;
    private final IdentityHashMap<SourceFile, SourcePanel> sources = new IdentityHashMap<>();
    private List<Integer> figureRows = Collections.nCopies(WIDTHS.length, 0);

    public StepPictures(ArrayLook look) {
        this.look = look;
    }

    /** Takes the steps in order. The picture holds only the step, since the player keeps thousands. */
    public SizedComponent of(Step step) {
        List<Figure> figures = Figures.of(step, new ValueText(step), look);
        List<Integer> earlier = figureRows;
        List<Integer> rows = IntStream.range(0, WIDTHS.length)
                .mapToObj(i -> Math.max(earlier.get(i), new FigureLayout(figures, Math.max(40, WIDTHS[i])).height()))
                .toList();
        figureRows = rows.equals(earlier) ? earlier : rows;
        SourcePanel source = sources.computeIfAbsent(step.now().call().method().file(), SourcePanel::new);
        return new Picture(step, source, figureRows, look);
    }

    private record Picture(Step step, SourcePanel source, List<Integer> figureRows, ArrayLook look)
            implements SizedComponent {
        @Override
        public Element compose(int width, int height) {
            ValueText text = new ValueText(step);
            CallPanels panels = new CallPanels(step, text);
            List<StyledText> rows = new ArrayList<>(List.of(
                    panels.headline(width, source.lineIfCut(step.now().call().line(), sourceWidth(width)))));
            // The last row is the player's.
            int room = Math.max(0, height - 2);
            // At the end, the output matters more than the source.
            boolean isOver = step.now().event() instanceof Event.Exit;
            int leastTop = Math.min(room, isOver ? 7 : Math.max(9, room * 2 / 5));
            List<Figure> figures = Figures.of(step, text, look);
            int wanted = figures.isEmpty()
                    ? 0
                    : figureRows.get((int) IntStream.of(WIDTHS)
                                    .filter(each -> each <= width)
                                    .count()
                            - 1);
            List<StyledText> output = output(width);
            int outputRows = output.isEmpty()
                    ? 0
                    : Math.min(
                            room - leastTop,
                            1
                                    + Math.min(
                                            output.size(),
                                            Math.max(
                                                    room / (isOver ? 4 : 10),
                                                    Math.min(room / 4, room - leastTop - wanted - 1))));
            int forFigures = Math.min(wanted, room - leastTop - outputRows);
            rows.addAll(top(panels, width, room - forFigures - outputRows));
            if (forFigures > 1) {
                rows.addAll(Looks.exactly(FigureLayout.draw(figures, width, forFigures), forFigures));
            }
            if (outputRows > 1) {
                rows.add(Looks.rule(
                        StyledText.of(
                                Looks.NAME.apply("Output"),
                                Looks.FAINT.apply(output.size() >= outputRows ? " last lines" : "")),
                        width));
                rows.addAll(output.subList(output.size() - outputRows + 1, output.size()));
            }
            return Elements.text(StyledText.join("\n", rows));
        }

        private List<StyledText> output(int width) {
            return step.now().output().stream()
                    .flatMap(line -> line.isEmpty()
                            ? Stream.of(StyledText.of())
                            : StyledText.of(line).wrap(width).lines().stream())
                    .toList();
        }

        private List<StyledText> top(CallPanels panels, int width, int height) {
            int sourceWidth = sourceWidth(width);
            int sideWidth = width - sourceWidth - GAP;
            Call call = step.now().call();
            List<StyledText> left = new ArrayList<>(
                    List.of(Looks.rule(Looks.NAME.apply(call.method().file().name()), sourceWidth)));
            left.addAll(source.draw(call.line(), step.now().event(), sourceWidth, height - 1));
            List<StyledText> side = new ArrayList<>();
            if (sideWidth > 0) {
                int forStack = Math.min(call.depth(), Math.max(2, (height - 2) * 2 / 5));
                side.add(Looks.rule(Looks.NAME.apply("Variables"), sideWidth));
                List<StyledText> variables = panels.variables(sideWidth, Math.max(1, height - 2 - forStack));
                int forVariables = Math.max(variables.size(), Math.min((height - 2) / 2, height - 2 - call.depth()));
                side.addAll(Looks.exactly(variables, forVariables));
                side.add(Looks.rule(Looks.NAME.apply("Call stack"), sideWidth));
                side.addAll(panels.stack(sideWidth, height - side.size()));
            }
            return Looks.exactly(Looks.beside(left, sourceWidth + GAP, side), height);
        }

        /** A narrow screen has only the source. */
        private static int sourceWidth(int width) {
            return width < 40 ? width : width - GAP - Math.min(60, Math.max(width * 9 / 25, Math.min(30, width / 2)));
        }
    }
}
