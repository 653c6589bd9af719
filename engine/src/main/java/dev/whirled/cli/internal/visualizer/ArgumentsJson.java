package dev.whirled.cli.internal.visualizer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Writes a frame's arguments as one line of JSON. A record is written as its components. So is an object as its fields,
 * unless it has a {@code toString()} of its own; when it comes again, the place where it first stood is named.
 */
final class ArgumentsJson {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final int DEEPEST = 200;

    private static final ClassValue<Boolean> HAS_OWN_TEXT = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            try {
                return !type.isRecord() && type.getMethod("toString").getDeclaringClass() != Object.class;
            } catch (NoSuchMethodException e) {
                throw new LinkageError("Every object has this method", e);
            }
        }
    };

    private final JsonGenerator out;
    /** The plain objects so far, and all that is being written now, each with its place as a JSON pointer. */
    private final IdentityHashMap<Object, String> places = new IdentityHashMap<>();

    private ArgumentsJson(JsonGenerator out) {
        this.out = out;
    }

    static String of(@Nullable Object value) {
        return of(value, 0);
    }

    private static String of(@Nullable Object value, int depth) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(text)) {
            new ArgumentsJson(generator).write(value, "", depth);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void write(@Nullable Object value, String place, int depth) throws IOException {
        if (value instanceof BigDecimal number) {
            out.writeNumber(number.toPlainString());
        } else if (value == null
                || value instanceof Boolean
                || (value instanceof Number && value.getClass().getPackageName().matches("java.(lang|math)"))) {
            out.writeObject(value);
        } else if (value instanceof Enum<?> constant) {
            out.writeString(constant.name());
        } else if (isText(value)) {
            out.writeString(value.toString());
        } else if (places.containsKey(value)) {
            out.writeString("(same as " + places.get(value) + ")");
        } else if (depth >= DEEPEST) {
            out.writeString("(nested too deep)");
        } else {
            places.put(value, place);
            writeParts(value, place, depth + 1);
            if (isContainer(value) || value instanceof Record) {
                places.remove(value);
            }
        }
    }

    private void writeParts(Object value, String place, int depth) throws IOException {
        if (value instanceof Optional<?> optional) {
            write(optional.orElse(null), place, depth);
        } else if (value instanceof AtomicReference<?> reference) {
            write(reference.get(), place, depth);
        } else if (value instanceof Map.Entry<?, ?> entry) {
            writeParts(new Object[] {entry.getKey(), entry.getValue()}, place, depth);
        } else if (value instanceof Collection<?> items) {
            writeParts(items.toArray(), place, depth);
        } else if (value.getClass().isArray()) {
            boolean primitive = value.getClass().getComponentType().isPrimitive();
            out.writeStartArray();
            for (int i = 0; i < Array.getLength(value); i++) {
                write(Array.get(value, i), primitive ? place : place + "/" + i, depth);
            }
            out.writeEndArray();
        } else {
            Map<?, ?> parts = value instanceof Map<?, ?> map ? map : fields(value);
            if (parts == null) {
                out.writeString("("
                        + (value.getClass().isHidden()
                                ? "lambda"
                                : value.getClass().getName()) + ")");
                return;
            }
            out.writeStartObject();
            for (Map.Entry<?, ?> part : parts.entrySet()) {
                String key = keyText(part.getKey(), depth);
                out.writeFieldName(key);
                write(part.getValue(), place + "/" + key, depth);
            }
            out.writeEndObject();
        }
    }

    /** A key is a string, so one with parts is their JSON. It starts deep, as a key may lead back to its map. */
    private String keyText(@Nullable Object key, int depth) {
        if (key == null || isText(key)) {
            return String.valueOf(key);
        }
        return places.containsKey(key) ? "(same as " + places.get(key) + ")" : of(key, Math.max(depth, DEEPEST - 3));
    }

    private static boolean isText(Object value) {
        return !isContainer(value) && HAS_OWN_TEXT.get(value.getClass());
    }

    private static boolean isContainer(Object value) {
        return value instanceof Map
                || value instanceof Collection
                || value instanceof Map.Entry
                || value instanceof Optional
                || value instanceof AtomicReference
                || value.getClass().isArray();
    }

    /** Returns null for a lambda, and for an object whose module keeps all its fields closed. */
    private static @Nullable Map<String, @Nullable Object> fields(Object value) {
        List<Field> declared = new ArrayList<>();
        for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
            declared.addAll(0, Arrays.asList(type.getDeclaredFields()));
        }
        declared.removeIf(field -> Modifier.isStatic(field.getModifiers()) || field.isSynthetic());
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (Field field : declared) {
            try {
                if (field.trySetAccessible()) {
                    fields.put(field.getName(), field.get(value));
                }
            } catch (IllegalAccessException e) {
                throw new LinkageError("The field has been made accessible", e);
            }
        }
        return value.getClass().isHidden() || (fields.isEmpty() && !declared.isEmpty()) ? null : fields;
    }
}
