package dev.whirled.cli.internal.watch.debugger;

import com.sun.jdi.ArrayReference;
import com.sun.jdi.ClassType;
import com.sun.jdi.LongValue;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.PrimitiveValue;
import com.sun.jdi.StringReference;
import com.sun.jdi.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads arrays and the JDK's collections from their fields, so that no code runs in the child JVM. */
final class JdkCollections {
    /** A collection of more elements is read in part. */
    static final int MOST = 128;

    private static final int AROUND_INDEX = 16;
    private static final int TABLE_PART = 1024;
    private static final int MOST_SLOTS = 64 * TABLE_PART;

    private final List<Integer> wanted;

    /**
     * What was read of a collection.
     *
     * @param indexes the index of each element; empty if they are the first ones
     * @param mapped null, or for a map the value of each element, which is then a key
     */
    record Contents(
            int size,
            List<@Nullable Value> elements,
            List<Integer> indexes,
            @Nullable List<@Nullable Value> mapped) {
        static Contents of(int size, List<@Nullable Value> elements) {
            return new Contents(size, elements, List.of(), null);
        }

        static Contents of(List<@Nullable Value> elements) {
            return of(elements.size(), elements);
        }

        Contents keys() {
            return of(size, elements);
        }

        Contents values() {
            return of(size, mapped == null ? List.of() : mapped);
        }
    }

    /** Collects the entries of a map. */
    private static final class Pairs {
        private final List<@Nullable Value> keys = new ArrayList<>();
        private final List<@Nullable Value> values = new ArrayList<>();

        Pairs add(@Nullable Value key, @Nullable Value value) {
            keys.add(key);
            values.add(value);
            return this;
        }

        boolean isFull() {
            return keys.size() >= MOST;
        }

        Contents withSize(int size) {
            return new Contents(Math.max(size, keys.size()), keys, List.of(), values);
        }
    }

    /** Takes the indexes around which to read a large array or list. */
    JdkCollections(List<Integer> wanted) {
        this.wanted = wanted;
    }

    /** Returns nothing for an object that is no known collection. */
    @Nullable
    Contents read(ObjectReference object) {
        if (object instanceof ArrayReference array) {
            return part(array, 0, array.length());
        }
        for (ClassType type : TypeNames.lineage(object.referenceType())) {
            if (type.name().startsWith("java.util.")) {
                Function<RemoteFields, @Nullable Contents> reader =
                        reader(type.name().replaceFirst("java\\.util\\.(concurrent\\.)?(atomic\\.)?", ""));
                if (reader != null) {
                    return reader.apply(new RemoteFields(object));
                }
            }
        }
        return null;
    }

    private @Nullable Function<RemoteFields, @Nullable Contents> reader(String name) {
        return switch (name) {
            case "ArrayList" -> f -> part(f.array("elementData"), 0, f.number("size"));
            case "Vector" -> f -> part(f.array("elementData"), 0, f.number("elementCount"));
            case "PriorityQueue", "PriorityBlockingQueue" -> f -> part(f.array("queue"), 0, f.number("size"));
            case "Arrays$ArrayList" -> f -> read(f.object("a"));
            case "CopyOnWriteArrayList", "AtomicIntegerArray", "AtomicLongArray", "AtomicReferenceArray" ->
                f -> read(f.object("array"));
            case "ImmutableCollections$ListN" -> f -> read(f.object("elements"));
            case "ArrayDeque" ->
                f -> ring(
                        f.array("elements"),
                        f.number("head"),
                        Math.floorMod(
                                f.number("tail") - f.number("head"),
                                f.array("elements").length()));
            case "ArrayBlockingQueue" -> f -> ring(f.array("items"), f.number("takeIndex"), f.number("count"));
            case "LinkedList" -> f -> Contents.of(f.number("size"), chain(f.objectOrNull("first"), true));
            case "LinkedBlockingDeque" -> f -> Contents.of(f.number("count"), chain(f.objectOrNull("first"), false));
            case "LinkedBlockingQueue" ->
                f -> Contents.of(
                        new RemoteFields(f.object("count")).number("value"), chain(f.objectOrNull("head"), false));
            case "ConcurrentLinkedQueue", "ConcurrentLinkedDeque", "LinkedTransferQueue" ->
                f -> uncounted(chain(f.objectOrNull("head"), false));
            case "ImmutableCollections$List12", "ImmutableCollections$Set12" ->
                f -> Contents.of(
                        f.object("e1").referenceType().name().equals("java.lang.Object")
                                ? Arrays.asList(f.get("e0"))
                                : Arrays.asList(f.get("e0"), f.get("e1")));
            case "ImmutableCollections$SetN" ->
                f -> Contents.of(
                        f.number("size"),
                        new ArrayList<>(slots(f.array("elements"))
                                .filter(Objects::nonNull)
                                .limit(MOST)
                                .toList()));
            case "Collections$SingletonList", "Collections$SingletonSet" ->
                f -> Contents.of(Arrays.asList(f.get("element")));
            case "Collections$CopiesList" ->
                f -> Contents.of(f.number("n"), Collections.nCopies(Math.min(MOST, f.number("n")), f.get("element")));
            case "Collections$EmptyList", "Collections$EmptySet" -> f -> Contents.of(List.of());
            case "Collections$UnmodifiableCollection",
                    "Collections$SynchronizedCollection",
                    "Collections$CheckedCollection" -> f -> read(f.object("c"));
            case "Collections$UnmodifiableMap", "Collections$SynchronizedMap", "Collections$CheckedMap" ->
                f -> read(f.object("m"));
            case "Collections$AsLIFOQueue", "DelayQueue" -> f -> read(f.object("q"));
            case "CopyOnWriteArraySet" -> f -> read(f.object("al"));
            case "ArrayList$SubList", "AbstractList$SubList", "ImmutableCollections$SubList" -> JdkCollections::subList;
            case "ReverseOrderListView", "ReverseOrderDequeView" -> f -> view(f, "base", JdkCollections::reversed);
            case "RegularEnumSet", "JumboEnumSet" -> JdkCollections::enumSet;
            case "HashSet", "ConcurrentHashMap$KeySetView" -> f -> view(f, "map", Contents::keys);
            case "TreeSet", "ConcurrentSkipListSet", "Collections$SetFromMap", "TreeMap$KeySet" ->
                f -> view(f, "m", Contents::keys);
            case "ConcurrentHashMap$ValuesView" -> f -> view(f, "map", Contents::values);
            case "ConcurrentHashMap$EntrySetView" -> f -> read(f.object("map"));
            case "HashMap$KeySet", "LinkedHashMap$LinkedKeySet", "EnumMap$KeySet" ->
                f -> view(f, "this$0", Contents::keys);
            case "HashMap$Values", "LinkedHashMap$LinkedValues", "TreeMap$Values", "EnumMap$Values" ->
                f -> view(f, "this$0", Contents::values);
            case "HashMap$EntrySet", "LinkedHashMap$LinkedEntrySet", "TreeMap$EntrySet" ->
                f -> view(f, "this$0", all -> all);
            case "Properties" -> f -> read(f.object("map"));
            case "HashMap", "WeakHashMap" -> f -> buckets(f).withSize(f.number("size"));
            case "Hashtable" -> f -> buckets(f).withSize(f.number("count"));
            case "ConcurrentHashMap" -> f -> buckets(f).withSize(f.number("baseCount"));
            case "LinkedHashMap" ->
                f -> entries(f.objectOrNull("head"), "after", new Pairs()).withSize(f.number("size"));
            case "TreeMap" -> f -> inOrder(f.objectOrNull("root"), new Pairs()).withSize(f.number("size"));
            case "TreeMap$AscendingSubMap" -> f -> view(f, "m", all -> range(f, all));
            case "TreeMap$DescendingSubMap" -> f -> view(f, "m", all -> reversed(range(f, all)));
            case "ConcurrentSkipListMap" -> JdkCollections::skipList;
            case "IdentityHashMap", "ImmutableCollections$MapN" -> JdkCollections::alternating;
            case "EnumMap" -> JdkCollections::enumMap;
            case "ImmutableCollections$Map1" ->
                f -> new Pairs().add(f.get("k0"), f.get("v0")).withSize(1);
            case "Collections$SingletonMap" ->
                f -> new Pairs().add(f.get("k"), f.get("v")).withSize(1);
            case "Collections$EmptyMap" -> f -> new Pairs().withSize(0);
            default -> null;
        };
    }

    /** Reads a short run of an array whole, and of a long one the two ends and what lies around the wanted indexes. */
    private Contents part(ArrayReference array, int offset, int length) {
        int size = Math.max(0, Math.min(length, array.length() - offset));
        if (size <= MOST) {
            return Contents.of(size == 0 ? List.of() : new ArrayList<>(array.getValues(offset, size)));
        }
        List<Integer> centres = new ArrayList<>(List.of(AROUND_INDEX, size - 1));
        wanted.stream().filter(index -> index >= 0 && index < size).forEach(centres::add);
        Collections.sort(centres);
        List<@Nullable Value> elements = new ArrayList<>();
        List<Integer> indexes = new ArrayList<>();
        int done = 0;
        for (int centre : centres) {
            int from = Math.max(done, centre - AROUND_INDEX);
            done = (int) Math.min(size, centre + AROUND_INDEX + 1L);
            if (from < done) {
                elements.addAll(array.getValues(offset + from, done - from));
                IntStream.range(from, done).forEach(indexes::add);
            }
        }
        return new Contents(size, elements, indexes, null);
    }

    private static Contents ring(ArrayReference array, int head, int size) {
        int count = Math.min(size, MOST);
        int untilEnd = Math.min(count, array.length() - head);
        List<@Nullable Value> elements = new ArrayList<>(untilEnd <= 0 ? List.of() : array.getValues(head, untilEnd));
        elements.addAll(PlainValues.first(array, count - untilEnd));
        return Contents.of(size, elements);
    }

    private static List<@Nullable Value> chain(@Nullable ObjectReference first, boolean allowsNull) {
        List<@Nullable Value> items = new ArrayList<>();
        ObjectReference node = first;
        for (int seen = 0; node != null && seen < 2 * MOST && items.size() < MOST; seen++) {
            RemoteFields fields = new RemoteFields(node, first == null ? node.referenceType() : first.referenceType());
            if (allowsNull || fields.get("item") != null) {
                items.add(fields.get("item"));
            }
            node = fields.objectOrNull("next");
        }
        return items;
    }

    /** A collection that keeps no count has one more than was read, if the reading stopped early. */
    private static Contents uncounted(List<@Nullable Value> items) {
        return Contents.of(items.size() == MOST ? MOST + 1 : items.size(), items);
    }

    private @Nullable Contents view(RemoteFields fields, String source, UnaryOperator<Contents> choice) {
        Contents all = read(fields.object(source));
        if (all == null) {
            return null;
        }
        boolean isReversed = fields.has("reversed") && fields.isSet("reversed");
        return choice.apply(isReversed ? reversed(all) : all);
    }

    private static Contents reversed(Contents all) {
        if (all.elements().size() < all.size()) {
            return new Contents(all.size(), List.of(), List.of(), all.mapped() == null ? null : List.of());
        }
        List<@Nullable Value> elements = new ArrayList<>(all.elements());
        List<@Nullable Value> mapped = all.mapped() == null ? null : new ArrayList<>(all.mapped());
        Collections.reverse(elements);
        if (mapped != null) {
            Collections.reverse(mapped);
        }
        return new Contents(all.size(), elements, List.of(), mapped);
    }

    /** Which keys lie in a range is known only for numbers and strings in their natural order. */
    private static Contents range(RemoteFields range, Contents all) {
        if (range.isSet("fromStart") && range.isSet("toEnd")) {
            return all;
        } else if (all.elements().size() < all.size()
                || new RemoteFields(range.object("m")).get("comparator") != null) {
            throw new RemoteFields.UnexpectedLayout("comparator");
        }
        Pairs pairs = new Pairs();
        for (int i = 0; i < all.size(); i++) {
            Value key = all.elements().get(i);
            if ((range.isSet("fromStart") || compare(key, range.get("lo")) > (range.isSet("loInclusive") ? -1 : 0))
                    && (range.isSet("toEnd") || compare(key, range.get("hi")) < (range.isSet("hiInclusive") ? 1 : 0))) {
                pairs.add(key, all.values().elements().get(i));
            }
        }
        return pairs.withSize(0);
    }

    private static int compare(@Nullable Value one, @Nullable Value other) {
        if (one instanceof StringReference first && other instanceof StringReference second) {
            return first.value().compareTo(second.value());
        } else if (one instanceof ObjectReference first && other instanceof ObjectReference second) {
            PrimitiveValue left = new RemoteFields(first).as("value", PrimitiveValue.class);
            PrimitiveValue right = new RemoteFields(second).as("value", PrimitiveValue.class);
            return left instanceof LongValue
                    ? Long.compare(left.longValue(), right.longValue())
                    : Double.compare(left.doubleValue(), right.doubleValue());
        }
        throw new RemoteFields.UnexpectedLayout("key");
    }

    private static @Nullable Contents subList(RemoteFields fields) {
        int offset = fields.number("offset");
        int size = fields.number("size");
        Contents root = new JdkCollections(List.of(offset + AROUND_INDEX)).read(fields.object("root"));
        if (root == null) {
            return null;
        }
        int from = root.indexes().isEmpty() ? offset : root.indexes().indexOf(offset);
        List<@Nullable Value> elements = new ArrayList<>();
        for (int i = 0; from >= 0 && i < size && from + i < root.elements().size(); i++) {
            if (root.indexes().isEmpty() || root.indexes().get(from + i) == offset + i) {
                elements.add(root.elements().get(from + i));
            }
        }
        return Contents.of(size, elements);
    }

    private static Contents enumSet(RemoteFields fields) {
        Value elements = fields.as("elements", Value.class);
        List<Value> words = elements instanceof ArrayReference array ? array.getValues() : List.of(elements);
        List<Value> universe = PlainValues.first(fields.array("universe"), Integer.MAX_VALUE);
        BitSet members = BitSet.valueOf(
                words.stream().mapToLong(word -> ((LongValue) word).value()).toArray());
        return Contents.of(
                new ArrayList<>(members.stream().mapToObj(universe::get).toList()));
    }

    private static Contents enumMap(RemoteFields fields) {
        List<Value> keys = PlainValues.first(fields.array("keyUniverse"), Integer.MAX_VALUE);
        List<Value> values = PlainValues.first(fields.array("vals"), keys.size());
        Pairs pairs = new Pairs();
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i) instanceof ObjectReference value) {
                pairs.add(keys.get(i), value.referenceType().name().equals("java.util.EnumMap$1") ? null : value);
            }
        }
        return pairs.withSize(0);
    }

    /** Returns the slots of a hash table, which are fetched as they are needed. */
    private static Stream<@Nullable Value> slots(ArrayReference table) {
        int length = Math.min(table.length(), MOST_SLOTS);
        return IntStream.iterate(0, from -> from < length, from -> from + TABLE_PART)
                .boxed()
                .flatMap(from -> table.getValues(from, Math.min(TABLE_PART, length - from)).stream());
    }

    private static Pairs buckets(RemoteFields map) {
        Pairs pairs = new Pairs();
        if (map.get("table") instanceof ArrayReference table) {
            slots(table)
                    .takeWhile(slot -> !pairs.isFull())
                    .forEach(slot -> entries((ObjectReference) slot, "next", pairs));
        }
        return pairs;
    }

    private static Pairs entries(@Nullable ObjectReference first, String link, Pairs pairs) {
        ObjectReference node = first;
        for (int seen = 0; node != null && !pairs.isFull() && seen < 2 * MOST; seen++) {
            RemoteFields fields = new RemoteFields(node);
            // The concurrent maps, whose field is val, have nodes without a value that only lead to others.
            if (!fields.has("val") || fields.get("val") != null) {
                pairs.add(
                        fields.get(fields.has("key") ? "key" : "referent"),
                        fields.get(fields.has("val") ? "val" : "value"));
            }
            node = fields.objectOrNull(fields.has("first") ? "first" : link);
        }
        return pairs;
    }

    private static Pairs inOrder(@Nullable ObjectReference root, Pairs pairs) {
        Deque<RemoteFields> above = new ArrayDeque<>();
        ObjectReference node = root;
        while (!pairs.isFull() && above.size() < MOST && (node != null || !above.isEmpty())) {
            if (node != null) {
                above.push(new RemoteFields(node));
                node = above.element().objectOrNull("left");
            } else {
                RemoteFields next = above.pop();
                pairs.add(next.get("key"), next.get("value"));
                node = next.objectOrNull("right");
            }
        }
        return pairs;
    }

    private static Contents skipList(RemoteFields map) {
        ObjectReference head = map.objectOrNull("head");
        Pairs pairs = entries(head == null ? null : new RemoteFields(head).objectOrNull("node"), "next", new Pairs());
        return pairs.withSize(pairs.isFull() ? new RemoteFields(map.object("adder")).number("base") : 0);
    }

    private static Contents alternating(RemoteFields map) {
        Pairs pairs = new Pairs();
        Iterator<@Nullable Value> slots = slots(map.array("table")).iterator();
        while (slots.hasNext() && !pairs.isFull()) {
            Value key = slots.next();
            Value value = slots.next();
            if (key != null) {
                pairs.add(key, value);
            }
        }
        return pairs.withSize(map.number("size"));
    }
}
