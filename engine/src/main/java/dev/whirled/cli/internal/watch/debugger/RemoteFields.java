package dev.whirled.cli.internal.watch.debugger;

import com.sun.jdi.ArrayReference;
import com.sun.jdi.BooleanValue;
import com.sun.jdi.Field;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.PrimitiveValue;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of an object in the child JVM, by name, fetched with one request. */
final class RemoteFields {
    private final Map<String, @Nullable Value> values = new HashMap<>();

    /** The object is not as this JDK's classes are known to be, as while it is being made or changed. */
    static final class UnexpectedLayout extends RuntimeException {
        private static final long serialVersionUID = 1;

        UnexpectedLayout(String field) {
            super(field, null, false, false);
        }
    }

    /** Reads the fields that the JDK's classes declare, so that none of a subclass of the program's can hide one. */
    RemoteFields(ObjectReference object, ReferenceType type) {
        List<Field> fields = new ArrayList<>();
        for (Field field : type.allFields()) {
            if (!field.isStatic() && field.declaringType().name().startsWith("java.")) {
                fields.add(field);
            }
        }
        Map<Field, Value> read = object.getValues(fields);
        for (int i = fields.size() - 1; i >= 0; i--) {
            values.put(fields.get(i).name(), read.get(fields.get(i)));
        }
    }

    RemoteFields(ObjectReference object) {
        this(object, object.referenceType());
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    @Nullable
    Value get(String name) {
        if (!has(name)) {
            throw new UnexpectedLayout(name);
        }
        return values.get(name);
    }

    @Nullable
    ObjectReference objectOrNull(String name) {
        return get(name) instanceof ObjectReference object ? object : null;
    }

    ObjectReference object(String name) {
        return as(name, ObjectReference.class);
    }

    ArrayReference array(String name) {
        return as(name, ArrayReference.class);
    }

    int number(String name) {
        return as(name, PrimitiveValue.class).intValue();
    }

    boolean isSet(String name) {
        return as(name, BooleanValue.class).value();
    }

    <T> T as(String name, Class<T> type) {
        Value value = get(name);
        if (!type.isInstance(value)) {
            throw new UnexpectedLayout(name);
        }
        return type.cast(value);
    }
}
