package dev.whirled.diagram.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where the nodes of one visualization's networks stood in earlier frames. A network that was made or extended for a frame
 * continues the earlier layout with which it shares the most nodes.
 *
 * <p>Networks find it through their thread, since they are made by static methods and may stand inside any widget. The
 * factory is called for every frame in order, so a recording and the live player get the same places.
 */
public final class PlaceMemory {
    private static final int MOST_LAYOUTS = 32;

    /** The networks that a thread has changed since its last frame, each with the layout that it had before. */
    private static final ThreadLocal<@Nullable Map<NetworkModel, Map<Object, Place>>> CHANGED = new ThreadLocal<>();

    /** The latest first. */
    private List<Map<Object, Place>> layouts = new ArrayList<>();

    /** Follows the networks that this thread changes between frames, until it ends. */
    public static void followThisThread() {
        CHANGED.set(new LinkedHashMap<>());
    }

    /** Calls a template factory, and then fixes the places of the networks that have changed. */
    public <T> T during(Supplier<T> factory) {
        Map<NetworkModel, Map<Object, Place>> before = CHANGED.get();
        Map<NetworkModel, Map<Object, Place>> changed = before == null ? new LinkedHashMap<>() : before;
        CHANGED.set(changed);
        try {
            T made = factory.get();
            if (!changed.isEmpty()) {
                fixPlaces(changed);
            }
            return made;
        } finally {
            changed.clear();
            CHANGED.set(before);
        }
    }

    private void fixPlaces(Map<NetworkModel, Map<Object, Place>> changed) {
        List<Map<Object, Place>> latest = new ArrayList<>();
        changed.forEach((network, own) -> {
            Map<Object, Place> best = layouts.stream()
                    .max(Comparator.comparingLong(network::sharedNodes))
                    .orElse(own);
            if (network.sharedNodes(best) > network.sharedNodes(own)) {
                layouts.remove(best);
            } else {
                best = own;
                layouts.remove(own);
            }
            latest.add(network.continueFrom(best));
        });
        latest.removeIf(Map::isEmpty);
        layouts.stream().limit(Math.max(0, MOST_LAYOUTS - latest.size())).forEach(latest::add);
        layouts = latest;
    }

    /** Called before a network changes. */
    static void follow(NetworkModel network) {
        Map<NetworkModel, Map<Object, Place>> changed = CHANGED.get();
        if (changed != null) {
            changed.computeIfAbsent(network, unchanged -> unchanged.continueFrom(Map.of()));
        }
    }
}
