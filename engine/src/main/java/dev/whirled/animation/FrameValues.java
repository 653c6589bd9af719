package dev.whirled.animation;

import dev.whirled.text.StyledText;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Copies and converts the arguments of frames. An error's message is the end of a sentence about the argument. */
final class FrameValues {
    private static final int DEEPEST = 100;
    private static final int LONGEST_SHOWN = 60;

    /** JSON has no such numbers, so a frame's arguments are printed with these strings. */
    private static final Set<String> NOT_FINITE = Set.of("Infinity", "-Infinity", "NaN");

    private FrameValues() {}

    static @Nullable Object copy(@Nullable Object value) {
        return copy(value, 0);
    }

    static <T> T convert(Object value, Class<T> type) {
        @SuppressWarnings("unchecked") // The class of int is a Class<Integer>.
        Class<T> boxed = type.isPrimitive()
                ? (Class<T>) MethodType.methodType(type).wrap().returnType()
                : type;
        Object converted = boxed.isInstance(value) && !type.isArray() ? value : change(value, boxed);
        if (converted == null) {
            throw mismatch(value, type.isEnum() ? "one of " + show(type.getEnumConstants()) : type.getSimpleName());
        }
        return boxed.cast(converted);
    }

    static <T> List<T> convertItems(Object value, Class<T> itemType) {
        Collection<?> items = items(value);
        if (items == null) {
            throw mismatch(value, "a list");
        }
        List<T> converted = new ArrayList<>(items.size());
        for (Object item : items) {
            if (item == null && itemType.isPrimitive()) {
                throw new IllegalArgumentException("has null at index " + converted.size() + ", not " + itemType);
            }
            try {
                converted.add(item == null ? null : convert(item, itemType));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("at index " + converted.size() + " " + e.getMessage());
            }
        }
        return converted;
    }

    static String show(@Nullable Object value) {
        String listed = Arrays.deepToString(new Object[] {value});
        return listed.substring(1, listed.length() - 1);
    }

    private static @Nullable Object copy(@Nullable Object value, int depth) {
        if (depth > DEEPEST) {
            throw new IllegalArgumentException("contains itself, or is nested more than " + DEEPEST + " deep");
        } else if (value instanceof Set<?> set) {
            return Collections.unmodifiableSet(new LinkedHashSet<>(copyItems(set, depth)));
        } else if (value instanceof Collection<?> items) {
            return Collections.unmodifiableList(copyItems(items, depth));
        } else if (value instanceof Map<?, ?> map) {
            Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, item) -> copy.put(copy(key, depth + 1), copy(item, depth + 1)));
            return Collections.unmodifiableMap(copy);
        } else if (value instanceof Object[] array) {
            List<@Nullable Object> items = copyItems(Arrays.asList(array), depth);
            Class<?> itemType = array.getClass().getComponentType();
            boolean fits = items.stream().allMatch(item -> item == null || itemType.isInstance(item));
            return fits ? items.toArray(array.clone()) : items.toArray();
        } else if (value != null && value.getClass().isArray()) {
            Object copy = Array.newInstance(value.getClass().getComponentType(), Array.getLength(value));
            System.arraycopy(value, 0, copy, 0, Array.getLength(value));
            return copy;
        } else if (value instanceof AtomicInteger number) {
            return number.get();
        } else if (value instanceof AtomicLong number) {
            return number.get();
        } else if (value instanceof BitSet bits) {
            return bits.clone();
        }
        return value instanceof CharSequence text && !(text instanceof StyledText) ? text.toString() : value;
    }

    private static List<@Nullable Object> copyItems(Collection<?> items, int depth) {
        List<@Nullable Object> copy = new ArrayList<>(items.size());
        for (Object item : items) {
            copy.add(copy(item, depth + 1));
        }
        return copy;
    }

    private static @Nullable Object change(Object value, Class<?> type) {
        if (type.isArray() && type.isInstance(value)) {
            return copy(value);
        } else if (type.isArray()) {
            List<?> items = convertItems(value, Objects.requireNonNull(type.getComponentType()));
            Object array = Array.newInstance(type.getComponentType(), items.size());
            for (int i = 0; i < items.size(); i++) {
                Array.set(array, i, items.get(i));
            }
            return array;
        } else if (type.isRecord() && value instanceof Map<?, ?> components) {
            return toRecord(components, type);
        } else if (value instanceof Number number) {
            return changeNumber(number, type);
        } else if (value instanceof CharSequence || value instanceof Character) {
            return changeText(value.toString(), type);
        }
        Collection<?> items = items(value);
        return items == null
                ? null
                : type == List.class ? new ArrayList<>(items) : type == Set.class ? new LinkedHashSet<>(items) : null;
    }

    /** A record is printed as a JSON object, so that is how it comes back. */
    private static @Nullable Object toRecord(Map<?, ?> map, Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        if (!map.keySet()
                .equals(Arrays.stream(components).map(RecordComponent::getName).collect(Collectors.toSet()))) {
            return null;
        }
        Class<?>[] types = new Class<?>[components.length];
        List<@Nullable Object> values = new ArrayList<>();
        for (RecordComponent component : components) {
            types[values.size()] = component.getType();
            try {
                values.add(convertGeneric(map.get(component.getName()), component.getGenericType()));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("at \"" + component.getName() + "\" " + e.getMessage());
            }
        }
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(types);
            return constructor.trySetAccessible() ? constructor.newInstance(values.toArray()) : null;
        } catch (ReflectiveOperationException | IllegalArgumentException refused) {
            return null;
        }
    }

    /** Converts the items of a list or a set too, so that a record does not hold maps where it declares records. */
    private static @Nullable Object convertGeneric(@Nullable Object value, Type type) {
        if (value == null || !(type instanceof ParameterizedType generic)) {
            return value != null && type instanceof Class<?> plain ? convert(value, plain) : value;
        }
        Object converted = value;
        if (value instanceof Collection<?> items) {
            converted = items.stream()
                    .map(item -> convertGeneric(item, generic.getActualTypeArguments()[0]))
                    .toList();
        }
        return convert(converted, (Class<?>) generic.getRawType());
    }

    private static @Nullable Object changeNumber(Number number, Class<?> type) {
        try {
            if (type == Double.class) {
                return number.doubleValue();
            } else if (type == Float.class) {
                return number.floatValue();
            } else if (type == Long.class) {
                return new BigDecimal(number.toString()).longValueExact();
            } else if (type == Integer.class) {
                return new BigDecimal(number.toString()).intValueExact();
            }
            return null;
        } catch (ArithmeticException | NumberFormatException notWhole) {
            return null;
        }
    }

    private static @Nullable Object changeText(String text, Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equals(text))
                    .findFirst()
                    .orElse(null);
        } else if (type == Character.class && text.length() == 1) {
            return text.charAt(0);
        } else if ((type == Double.class || type == Float.class || type == Number.class) && NOT_FINITE.contains(text)) {
            return changeNumber(Double.valueOf(text), type == Number.class ? Double.class : type);
        }
        return type == String.class ? text : null;
    }

    private static @Nullable Collection<?> items(Object value) {
        if (!value.getClass().isArray()) {
            return value instanceof Collection<?> items ? items : null;
        }
        List<Object> items = new ArrayList<>();
        for (int i = 0; i < Array.getLength(value); i++) {
            items.add(Array.get(value, i));
        }
        return items;
    }

    private static IllegalArgumentException mismatch(Object value, String wanted) {
        String shown = value instanceof CharSequence ? "\"" + value + "\"" : show(value);
        String kind = value instanceof Collection
                ? "list"
                : value instanceof Map ? "map" : value.getClass().getSimpleName();
        return new IllegalArgumentException("is the " + kind + " "
                + (shown.length() > LONGEST_SHOWN ? shown.substring(0, LONGEST_SHOWN) + "..." : shown) + ", not "
                + wanted);
    }
}
