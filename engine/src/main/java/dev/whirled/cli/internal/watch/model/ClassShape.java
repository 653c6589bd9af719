package dev.whirled.cli.internal.watch.model;

import java.util.List;

/**
 * The fields of a class.
 *
 * @param links the places of the fields that lead to more objects of its own kind, directly or in a collection
 * @param backLinks the places of those such as {@code parent} and {@code prev}, which are not among the links
 * @param hasLinkCollection whether one of the links is an array, a collection or a map
 */
public record ClassShape(
        String name, List<String> fields, List<Integer> links, List<Integer> backLinks, boolean hasLinkCollection) {
    /** The shape of any entry of the JDK's maps. */
    public static final ClassShape MAP_ENTRY =
            new ClassShape("Map.Entry", List.of("key", "value"), List.of(), List.of(), false);

    /** Tells whether its objects are the nodes of a list, a tree or a network. */
    public boolean isNode() {
        return !links.isEmpty();
    }

    public boolean isListNode() {
        return links.size() == 1 && !hasLinkCollection;
    }
}
