package dev.whirled.widget.table;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the components of one type of record. */
final class Records {
    private final List<Method> accessors;

    Records(Class<? extends Record> type) {
        if (!type.isRecord()) {
            throw new IllegalArgumentException(type.getName() + " is not a record class: name the records' own class");
        }
        accessors = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getAccessor)
                .toList();
        if (!accessors.stream().allMatch(Method::trySetAccessible)) {
            throw new IllegalArgumentException("Cannot read " + type.getName()
                    + ": make it public in an exported package, or open its package to dev.whirled");
        }
    }

    List<String> names() {
        return accessors.stream().map(Method::getName).toList();
    }

    List<@Nullable Object> values(@Nullable Record record) {
        List<@Nullable Object> values = new ArrayList<>();
        for (Method accessor : accessors) {
            try {
                values.add(record == null ? null : accessor.invoke(record));
            } catch (IllegalAccessException | InvocationTargetException e) {
                Throwable cause = e.getCause() == null ? e : e.getCause();
                throw new IllegalArgumentException(
                        "Cannot read " + accessor.getName() + " of a "
                                + accessor.getDeclaringClass().getName() + ": " + cause,
                        cause);
            }
        }
        return values;
    }
}
