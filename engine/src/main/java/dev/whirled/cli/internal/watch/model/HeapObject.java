package dev.whirled.cli.internal.watch.model;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The contents of an object. Of a large one, only a part is known. */
public sealed interface HeapObject {
    /** Returns the simple name of its class. */
    String type();

    /** Returns the known values in it. */
    List<Value> values();

    /**
     * An array or a collection.
     *
     * @param isIndexed whether the program can reach an element by its index
     * @param indexes the index of each of the values, ascending; empty if they are simply the first ones
     */
    record Elements(String type, boolean isIndexed, int size, List<Value> values, List<Integer> indexes)
            implements HeapObject {
        public Value get(int index) {
            int place = indexes.isEmpty() ? index : Collections.binarySearch(indexes, index);
            return place >= 0 && place < values.size() ? values.get(place) : Value.UNREAD;
        }

        public int indexOf(int place) {
            return indexes.isEmpty() ? place : indexes.get(place);
        }

        public boolean isArray() {
            return type.endsWith("]");
        }
    }

    /** A map. The keys and their values are in the same order. */
    record Entries(String type, int size, List<Value> keys, List<Value> mapped) implements HeapObject {
        @Override
        public List<Value> values() {
            return Stream.concat(keys.stream(), mapped.stream()).toList();
        }
    }

    /** An object of the program or of a library, with a value for each field of its class. */
    record Instance(ClassShape shape, List<Value> values) implements HeapObject {
        @Override
        public String type() {
            return shape.name();
        }
    }

    /** An object of the JDK that stands for one value or none, such as a builder, an optional or a scanner. */
    record Holder(String type, List<Value> values) implements HeapObject {}
}
