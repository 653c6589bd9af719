package dev.whirled.cli.internal.watch.debugger;

import com.sun.jdi.ClassType;
import com.sun.jdi.Field;
import com.sun.jdi.ObjectCollectedException;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.ThreadReference;
import dev.whirled.cli.internal.watch.model.ClassShape;
import dev.whirled.cli.internal.watch.model.HeapObject;
import dev.whirled.cli.internal.watch.model.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the objects that a step's variables lead to, the nearest first, up to a limit. */
final class HeapReader {
    private static final int MOST_OBJECTS = 300;
    private static final int MOST_VALUES = 8000;

    private final FieldCache cache;
    private final PlainValues plain = new PlainValues();
    private final Map<ReferenceType, ClassFields> classes = new HashMap<>();
    private final Map<ReferenceType, Kind> kinds = new HashMap<>();
    private final Map<Value, ObjectReference> objects = new RecentMap<>(4 * MOST_VALUES);
    private Map<Value, HeapObject> previous = Map.of();

    /**
     * What all objects of a class have in common.
     *
     * @param base the nearest class of the JDK's among it and its superclasses
     */
    private record Kind(String name, String base, boolean isIndexed, boolean isEntry) {
        static Kind of(ReferenceType type) {
            if (!(type instanceof ClassType own)) {
                return new Kind(TypeNames.simple(type), "", true, false);
            }
            List<String> faces =
                    own.allInterfaces().stream().map(ReferenceType::name).toList();
            // A class inside one of the JDK's, such as that of List.of(), is known by its interface.
            String name = Stream.of("List", "Set", "Map", "Deque", "Queue", "Collection")
                    .filter(face -> type.name().matches("java\\..*\\$.*") && faces.contains("java.util." + face))
                    .findFirst()
                    .orElse(TypeNames.simple(type).replaceFirst("^(Regular|Jumbo)(?=EnumSet$)", ""));
            String base = TypeNames.lineage(type).stream()
                    .filter(TypeNames::isOfJdk)
                    .findFirst()
                    .orElseThrow()
                    .name();
            return new Kind(
                    name,
                    base,
                    faces.contains("java.util.List") || base.matches(".*\\.Atomic.*Array"),
                    TypeNames.isOfJdk(type) && faces.contains("java.util.Map$Entry"));
        }
    }

    HeapReader(FieldCache cache) {
        this.cache = cache;
    }

    /** Returns a value of the child JVM as one of ours. An object's contents are read by {@link #read}. */
    Value value(com.sun.jdi.@Nullable Value remote) {
        try {
            Optional<Value.Plain> simple = plain.of(remote);
            if (simple.isPresent()) {
                return simple.get();
            }
        } catch (RemoteFields.UnexpectedLayout | ObjectCollectedException notYetOrNoLonger) {
            return Value.UNREAD;
        }
        ObjectReference object = (ObjectReference) Objects.requireNonNull(remote);
        Value reference = new Value.Reference(object.uniqueID());
        objects.put(reference, object);
        return reference;
    }

    /**
     * Reads what some values lead to. An object that has not changed is the same instance as in the step before.
     *
     * @param indexes where to read large arrays
     */
    Map<Value, HeapObject> read(List<Value> roots, List<Integer> indexes) {
        JdkCollections collections = new JdkCollections(indexes);
        Map<Value, HeapObject> heap = new LinkedHashMap<>();
        Deque<Value> open = new ArrayDeque<>(roots);
        int values = 0;
        while (!open.isEmpty() && heap.size() < MOST_OBJECTS && values < MOST_VALUES) {
            Value next = open.remove();
            ObjectReference remote =
                    next instanceof Value.Reference && !heap.containsKey(next) ? objects.get(next) : null;
            HeapObject object = remote == null ? null : contents(remote, collections);
            if (object != null) {
                HeapObject old = previous.get(next);
                heap.put(next, old != null && old.equals(object) ? old : object);
                open.addAll(object.values());
                values += object.values().size();
            }
        }
        previous = heap.equals(previous) ? previous : Map.copyOf(heap);
        return previous;
    }

    private @Nullable HeapObject contents(ObjectReference object, JdkCollections collections) {
        try {
            Kind kind = kinds.computeIfAbsent(object.referenceType(), Kind::of);
            try {
                return contents(object, kind, collections);
            } catch (RemoteFields.UnexpectedLayout | IndexOutOfBoundsException beingChanged) {
                return new HeapObject.Holder(kind.name(), List.of());
            }
        } catch (ObjectCollectedException e) {
            return null;
        }
    }

    private HeapObject contents(ObjectReference object, Kind kind, JdkCollections collections) {
        JdkCollections.Contents all =
                kind.base().isEmpty() || kind.base().startsWith("java.util.") ? collections.read(object) : null;
        if (all != null) {
            return all.mapped() == null
                    ? new HeapObject.Elements(
                            kind.name(), kind.isIndexed(), all.size(), values(all.elements()), all.indexes())
                    : new HeapObject.Entries(kind.name(), all.size(), values(all.elements()), values(all.mapped()));
        } else if (kind.isEntry()) {
            RemoteFields entry = new RemoteFields(object);
            return new HeapObject.Instance(
                    ClassShape.MAP_ENTRY,
                    List.of(value(entry.get("key")), value(entry.get(entry.has("val") ? "val" : "value"))));
        }
        ClassFields own = classes.computeIfAbsent(object.referenceType(), ClassFields::of);
        if (own.fields().isEmpty()) {
            List<Value> held = held(object, kind);
            if (!held.isEmpty() || TypeNames.isOfJdk(object.referenceType())) {
                return new HeapObject.Holder(kind.name(), held);
            }
        }
        Map<Field, com.sun.jdi.Value> fields = own.fields().isEmpty() ? Map.of() : cache.read(object, own.fields());
        return new HeapObject.Instance(
                own.shape(),
                own.fields().stream().map(field -> value(fields.get(field))).toList());
    }

    private List<Value> held(ObjectReference object, Kind kind) {
        if (kind.base().matches("java\\.lang\\.StringBu(ilder|ffer)")) {
            return List.of(new Value.Plain(PlainValues.quoted(PlainValues.text(object), '"')));
        } else if (kind.base()
                .matches("java\\.util\\.(Optional\\w*|concurrent\\.atomic\\.Atomic(Integer|Long|Reference|Boolean))")) {
            RemoteFields fields = new RemoteFields(object);
            boolean isEmpty = fields.has("isPresent")
                    ? !fields.isSet("isPresent")
                    : kind.name().equals("Optional") && fields.get("value") == null;
            if (kind.base().endsWith("Boolean")) {
                return List.of(new Value.Plain(String.valueOf(fields.number("value") != 0)));
            }
            return List.of(isEmpty ? new Value.Plain("empty") : value(fields.get("value")));
        } else if (object instanceof ThreadReference) {
            return List.of(value(new RemoteFields(object).get("name")));
        } else if (kind.base().matches(".*(Exception|Error|Throwable)")) {
            com.sun.jdi.Value message = new RemoteFields(object).get("detailMessage");
            return message == null ? List.of() : List.of(value(message));
        }
        return List.of();
    }

    private List<Value> values(List<com.sun.jdi.@Nullable Value> remote) {
        return remote.stream().map(this::value).toList();
    }
}
