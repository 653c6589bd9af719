package dev.whirled.diagram.internal.array;

import dev.whirled.diagram.internal.Labels;
import dev.whirled.text.StyledText;
import dev.whirled.text.internal.Checks;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A copy of the values of an array. Those that cannot change are turned into text only when they are drawn. */
public final class Items {
    public static final Items NONE = new Items(0, new Object[0], null);

    private static final Set<Class<?>> UNCHANGING =
            Set.of(Integer.class, Long.class, Double.class, Float.class, Short.class, Byte.class);

    private final int length;
    /** An array of any type. */
    private final Object values;
    /** The index of each value, ascending, or null if all are known. */
    private final int @Nullable [] indexes;

    private record Numeric(CharSequence text, double value) {}

    private Items(int length, Object values, int @Nullable [] indexes) {
        this.length = length;
        this.values = values;
        this.indexes = indexes;
    }

    /** Copies an array, an iterable or the characters of a text. */
    public static Items of(String what, @Nullable Object given) {
        if (given != null && given.getClass().isArray() && !(given instanceof Object[])) {
            int length = Array.getLength(given);
            Object copy = Array.newInstance(given.getClass().getComponentType(), length);
            System.arraycopy(given, 0, copy, 0, length);
            return new Items(length, copy, null);
        }
        Object[] all = given instanceof CharSequence text
                ? text.codePoints().mapToObj(Character::toString).toArray()
                : elements(what, given).stream().map(Items::freeze).toArray();
        return new Items(all.length, all, null);
    }

    public static Items partly(int length, Map<Integer, ?> known) {
        Checks.requireAtLeast(0, length, "An array's length");
        int[] indexes =
                known.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
        for (int index : indexes) {
            if (index < 0 || index >= length) {
                throw new IllegalArgumentException("An array of length " + length + " has no index " + index);
            }
        }
        return new Items(
                length,
                Arrays.stream(indexes).mapToObj(i -> freeze(known.get(i))).toArray(),
                indexes);
    }

    /** Returns the elements of an iterable or an array of objects. */
    public static List<?> elements(String what, @Nullable Object given) {
        if (given instanceof Object[] array) {
            return Arrays.asList(array);
        } else if (given instanceof Iterable<?> items) {
            List<@Nullable Object> all = new ArrayList<>();
            items.forEach(all::add);
            return all;
        }
        throw new IllegalArgumentException(what + " must be an array or a collection, was "
                + (given == null ? "null" : "a " + given.getClass().getSimpleName()));
    }

    private static @Nullable Object freeze(@Nullable Object value) {
        if (value == null || UNCHANGING.contains(value.getClass())) {
            return value;
        }
        return value instanceof Number number
                ? new Numeric(Labels.read(number), number.doubleValue())
                : Labels.read(value);
    }

    public int length() {
        return length;
    }

    /** Returns how many values are known. */
    public int count() {
        return indexes == null ? length : indexes.length;
    }

    /** Returns the index of the nth known value. */
    public int index(int nth) {
        return indexes == null ? nth : indexes[nth];
    }

    /** Returns which of the known values an index has, or a negative number. */
    public int nth(int index) {
        return indexes != null ? Arrays.binarySearch(indexes, index) : index < length ? index : -1;
    }

    /** Returns nothing for an index without a value. */
    StyledText text(int index, int most) {
        Object value = nth(index) < 0 ? "" : Array.get(values, nth(index));
        return Labels.line(value instanceof Numeric numeric ? numeric.text : value, most);
    }

    /** Returns NaN for what is no number. */
    double number(int index) {
        Object value = nth(index) < 0 ? null : Array.get(values, nth(index));
        return value instanceof Numeric numeric
                ? numeric.value
                : value instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Returns the range of the finite values and zero. Any value but a number or null is refused. */
    public Range range() {
        double least = 0;
        double greatest = 0;
        for (int nth = 0; nth < count(); nth++) {
            Object value = Array.get(values, nth);
            if (value != null && !(value instanceof Number) && !(value instanceof Numeric)) {
                throw new IllegalArgumentException("Bars need numbers, but index " + index(nth) + " has \""
                        + Labels.line(value, 40) + "\". Give numbers, or leave out bars()");
            }
            double number = number(index(nth));
            least = Double.isFinite(number) ? Math.min(least, number) : least;
            greatest = Double.isFinite(number) ? Math.max(greatest, number) : greatest;
        }
        return new Range(least, greatest);
    }
}
