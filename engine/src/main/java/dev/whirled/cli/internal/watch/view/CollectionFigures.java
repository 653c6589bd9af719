package dev.whirled.cli.internal.watch.view;

import static dev.whirled.diagram.Diagrams.array;
import static dev.whirled.diagram.Diagrams.matrix;

import dev.whirled.cli.internal.watch.model.HeapObject;
import dev.whirled.cli.internal.watch.model.Step;
import dev.whirled.cli.internal.watch.model.Value;
import dev.whirled.diagram.ArrayDiagram;
import dev.whirled.diagram.MatrixDiagram;
import dev.whirled.text.StyledText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws arrays, collections, maps and indexed strings. */
final class CollectionFigures {
    private static final int WIDEST_CELL = 14;
    private static final int WIDEST_ITEM = 72;
    private static final int BAR_ROWS = 8;

    private final Step step;
    private final ValueText text;
    private final ArrayLook look;

    CollectionFigures(Step step, ValueText text, ArrayLook look) {
        this.step = step;
        this.text = text;
        this.look = look;
    }

    Figure elements(Value value, HeapObject.Elements all, StyledText name, boolean isInScope, List<Pointer> pointers) {
        String kind = all.isArray() ? withSizes(all) : all.type() + ", size " + all.size();
        StyledText title = StyledText.of(name, " ", text.number(value), Looks.FAINT.apply(kind));
        if (all.size() == 0) {
            return columns(title, isInScope, new ItemColumns(List.of(Looks.FAINT.apply("empty")), 0, 0));
        } else if (isMatrix(all)) {
            return grid(value, all, title, isInScope, pointers);
        }
        Map<Integer, StyledText> cells = new LinkedHashMap<>();
        for (int place = 0; place < all.values().size(); place++) {
            cells.put(all.indexOf(place), text.inside(value, all.values().get(place), WIDEST_ITEM));
        }
        List<Integer> changed = cells.keySet().stream()
                .filter(index -> step.isElementChanged(value, index))
                .toList();
        List<Pointer> own = Pointer.along(all.size(), pointers);
        int widest = Looks.width(List.copyOf(cells.values()));
        if (widest > WIDEST_CELL || all.type().endsWith("Set")) {
            return columns(title, isInScope, items(all, cells, changed, own));
        }
        int width = (int) Math.min(
                1000,
                all.size() * (Math.max(widest, String.valueOf(all.size() - 1).length()) + 3L) + 1);
        boolean mayBeBars = look != ArrayLook.CELLS
                && all.isIndexed()
                && all.values().stream().allMatch(each -> each instanceof Value.Plain plain && plain.isNumber());
        Predicate<Integer> isBars = columns -> mayBeBars
                && (look == ArrayLook.BARS || (all.size() * (widest + 1L) >= columns && all.size() <= columns));
        return new Figure(title, width, 0, isInScope, new Figure.Wrapping() {
            @Override
            public int heightIn(int columns) {
                return isBars.test(columns) ? BAR_ROWS : all.isIndexed() ? 4 + pointerRows(own) : 3;
            }

            @Override
            public List<StyledText> draw(int columns, int rows) {
                ArrayDiagram diagram =
                        isBars.test(columns) ? array(all.size(), numbers(all)).bars() : array(all.size(), cells);
                own.forEach(pointer -> diagram.pointer(pointer.name(), pointer.index()));
                changed.forEach(diagram::mark);
                return Looks.rows(all.isIndexed() ? diagram : diagram.noHeadings(), columns, rows);
            }
        });
    }

    Figure entries(Value value, HeapObject.Entries map, StyledText name, boolean isInScope) {
        List<StyledText> keys = map.keys().stream()
                .map(key -> text.inside(value, key, WIDEST_ITEM / 2))
                .toList();
        int keyWidth = Looks.width(keys);
        List<StyledText> items = new ArrayList<>();
        int focus = 0;
        for (int place = 0; place < keys.size(); place++) {
            boolean isChanged = step.isEntryChanged(value, place);
            focus = isChanged ? place : focus;
            StyledText entry = StyledText.of(
                    keys.get(place),
                    Looks.FAINT.apply(" → "),
                    text.inside(value, map.mapped().get(place), WIDEST_ITEM));
            items.add(StyledText.of(" ".repeat(keyWidth - keys.get(place).width()), Looks.changedIf(isChanged, entry)));
        }
        return columns(
                StyledText.of(name, " ", text.number(value), Looks.FAINT.apply(map.type() + ", size " + map.size())),
                isInScope,
                new ItemColumns(
                        map.size() == 0 ? List.of(Looks.FAINT.apply("empty")) : items,
                        focus,
                        map.size() - keys.size()));
    }

    /** Draws an object's fields, for which the list of variables has no room. */
    Figure fields(Value value, HeapObject.Instance object, List<Integer> places, StyledText name, boolean isInScope) {
        List<StyledText> items = places.stream()
                .map(place -> StyledText.of(
                        object.shape().fields().get(place) + " = ",
                        Looks.changedIf(
                                step.isFieldChanged(value, place),
                                text.inside(value, object.values().get(place), WIDEST_ITEM))))
                .toList();
        return columns(
                StyledText.of(name, " ", text.number(value), Looks.FAINT.apply(object.type())),
                isInScope,
                new ItemColumns(items, 0, 0));
    }

    /** Draws a text for which the list of variables has no room. */
    static Figure paragraph(StyledText content, StyledText name, boolean isInScope) {
        return new Figure(name, content.width(), 0, isInScope, new Figure.Wrapping() {
            @Override
            public int heightIn(int columns) {
                return Math.min(3, content.wrap(columns).lines().size());
            }

            @Override
            public List<StyledText> draw(int columns, int rows) {
                List<StyledText> lines = new ArrayList<>(content.wrap(columns).lines());
                if (lines.size() > rows && rows > 0) {
                    lines.set(
                            rows - 1,
                            StyledText.of(lines.get(rows - 1), " ", lines.get(rows))
                                    .truncate(columns));
                }
                return lines.subList(0, Math.min(rows, lines.size()));
            }
        });
    }

    static Figure characters(String string, StyledText name, boolean isInScope, List<Pointer> pointers) {
        ArrayDiagram diagram = array(string);
        Pointer.along(string.length(), pointers).forEach(pointer -> diagram.pointer(pointer.name(), pointer.index()));
        return new Figure(
                StyledText.of(name, " ", Looks.FAINT.apply("String")),
                4 * string.length() + 1,
                4 + pointerRows(pointers),
                isInScope,
                (columns, rows) -> Looks.rows(diagram, columns, rows));
    }

    /** Three names, such as lo, mid and hi, soon come too close for one row. */
    private static int pointerRows(List<Pointer> pointers) {
        return Math.min(2, (pointers.size() + 1) / 2);
    }

    /** Returns an array's type with its length, and with that of its rows if they all have the same. */
    private String withSizes(HeapObject.Elements array) {
        String type = array.type().replaceFirst("\\[]", "[" + array.size() + "]");
        List<Integer> lengths = array.values().stream()
                .map(row -> step.now().object(row) instanceof HeapObject.Elements cells ? cells.size() : -1)
                .distinct()
                .toList();
        return lengths.size() == 1 && lengths.get(0) >= 0
                ? type.replaceFirst("\\[]", "[" + lengths.get(0) + "]")
                : type;
    }

    private static Figure columns(StyledText title, boolean isInScope, ItemColumns items) {
        return new Figure(title, items.naturalWidth(), 0, isInScope, items);
    }

    private static ItemColumns items(
            HeapObject.Elements all, Map<Integer, StyledText> cells, List<Integer> changed, List<Pointer> pointers) {
        List<StyledText> items = new ArrayList<>();
        int focus = 0;
        for (Map.Entry<Integer, StyledText> cell : cells.entrySet()) {
            int index = cell.getKey();
            String names = pointers.stream()
                    .filter(pointer -> pointer.index() == index)
                    .map(Pointer::name)
                    .collect(Collectors.joining(","));
            focus = changed.contains(index) || (changed.isEmpty() && !names.isEmpty()) ? items.size() : focus;
            items.add(StyledText.of(
                    Looks.FAINT.apply(all.isIndexed() ? index + " " : ""),
                    Looks.changedIf(changed.contains(index), cell.getValue()),
                    Looks.POINTER.apply(names.isEmpty() ? "" : " ◄" + names)));
        }
        return new ItemColumns(items, focus, all.size() - items.size());
    }

    private static Map<Integer, Number> numbers(HeapObject.Elements all) {
        Map<Integer, Number> numbers = new HashMap<>();
        for (int place = 0; place < all.values().size(); place++) {
            numbers.put(
                    all.indexOf(place),
                    new BigDecimal(((Value.Plain) all.values().get(place)).text()));
        }
        return numbers;
    }

    /** Tells whether all that was read of it is rows, or null. */
    boolean isMatrix(HeapObject.Elements all) {
        List<HeapObject> rows = all.values().stream()
                .map(step.now()::object)
                .filter(Objects::nonNull)
                .toList();
        return all.isIndexed()
                && !rows.isEmpty()
                && all.values().stream().allMatch(row -> row instanceof Value.Reference || row.equals(Value.NULL))
                && rows.stream().allMatch(row -> row instanceof HeapObject.Elements cells && cells.isIndexed());
    }

    private Figure grid(
            Value value, HeapObject.Elements all, StyledText title, boolean isInScope, List<Pointer> pointers) {
        NavigableSet<Integer> known = new TreeSet<>();
        for (Value row : all.values()) {
            if (step.now().object(row) instanceof HeapObject.Elements cells) {
                IntStream.range(0, cells.values().size()).map(cells::indexOf).forEach(known::add);
            }
        }
        List<Integer> columns = List.copyOf(known);
        List<Integer> rowIndexes = IntStream.range(0, all.values().size())
                .map(all::indexOf)
                .boxed()
                .toList();
        List<@Nullable List<StyledText>> rows = new ArrayList<>();
        List<StyledText> headings = new ArrayList<>();
        List<Consumer<MatrixDiagram>> marks = new ArrayList<>();
        int widest = known.isEmpty() ? 1 : known.last().toString().length();
        for (int y = 0; y < rowIndexes.size(); y++) {
            Value row = all.values().get(y);
            StyledText shared =
                    text.nameOf(row).map(name -> Looks.SHARED.apply(name, " ")).orElse(text.number(row));
            headings.add(StyledText.of(shared, rowIndexes.get(y).toString()));
            List<StyledText> line = new ArrayList<>();
            if (step.now().object(row) instanceof HeapObject.Elements cells) {
                for (int x = 0; x < columns.size() && columns.get(x) < cells.size(); x++) {
                    line.add(text.inside(row, cells.get(columns.get(x)), WIDEST_ITEM / 3)
                            .truncate(WIDEST_ITEM / 3));
                    if (step.isElementChanged(row, columns.get(x)) || step.isElementChanged(value, rowIndexes.get(y))) {
                        int markedRow = y;
                        int markedColumn = x;
                        marks.add(diagram -> diagram.mark(markedRow, markedColumn));
                    }
                }
            } else {
                line.add(text.of(row, 1));
            }
            widest = Math.max(widest, Looks.width(line));
            rows.add(row.equals(Value.NULL) ? null : line);
        }
        MatrixDiagram diagram = matrix(rows).rowHeadings(headings).columnHeadings(columns);
        for (Pointer pointer : pointers) {
            List<Integer> indexes = pointer.dimension() == 0 ? rowIndexes : columns;
            // The neighbours of a row or a column would only crowd the headings.
            int place = pointer.offset() == 0 ? indexes.indexOf(pointer.index()) : -1;
            if (place >= 0 && pointer.dimension() == 0) {
                diagram.rowPointer(pointer.name(), place);
            } else if (place >= 0) {
                diagram.columnPointer(pointer.name(), place);
            }
        }
        marks.forEach(mark -> mark.accept(diagram));
        return new Figure(
                title,
                columns.size() * (widest + 2) + Looks.width(headings) + 8,
                rows.size() + 4,
                isInScope,
                (width, height) -> Looks.rows(diagram, width, height));
    }
}
