package dev.whirled.cli.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * The colours of one GIF image, after index 0, which is transparent. Up to 255 are exact. More are reduced by splitting
 * the group with the greatest error in two, until there are 255 groups.
 */
final class GifPalette {
    private static final int MOST = 255;

    private final List<Integer> colors = new ArrayList<>(List.of(0));
    private final Map<Integer, Integer> indexes = new HashMap<>();
    private final Map<Integer, int[]> counts;

    /** Colours with their mean, and the channel (as a shift) in which they differ most from it, by {@code error}. */
    private record Group(List<Integer> members, int mean, int shift, double split, double error) {}

    /** Takes the number of pixels of each colour. */
    GifPalette(Map<Integer, int[]> counts) {
        this.counts = counts;
        List<Group> groups = new ArrayList<>();
        List<Integer> all = List.copyOf(new TreeSet<>(counts.keySet()));
        if (all.size() <= MOST) {
            all.forEach(color -> groups.add(group(List.of(color))));
        } else {
            groups.add(group(all));
            while (groups.size() < MOST) {
                Group worst = groups.stream()
                        .max(Comparator.comparingDouble(Group::error))
                        .orElseThrow();
                List<Integer> low = new ArrayList<>();
                List<Integer> high = new ArrayList<>();
                worst.members()
                        .forEach(color -> (((color >> worst.shift()) & 0xff) <= worst.split() ? low : high).add(color));
                groups.set(groups.indexOf(worst), group(low));
                groups.add(group(high));
            }
        }
        for (Group group : groups) {
            group.members().forEach(color -> indexes.put(color, colors.size()));
            colors.add(group.mean());
        }
    }

    /** Returns the bits of an index; GIF allows no fewer than 2. */
    int bits() {
        return Math.max(2, 32 - Integer.numberOfLeadingZeros(colors.size() - 1));
    }

    /** Returns the index that stands for a colour, or 0 for one that was not counted. */
    int indexOf(int rgb) {
        return indexes.getOrDefault(rgb, 0);
    }

    int colorAt(int index) {
        return index < colors.size() ? colors.get(index) : 0;
    }

    private Group group(List<Integer> members) {
        Group widest = new Group(members, 0, 0, 0, -1);
        int mean = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            long pixels = 0;
            long sum = 0;
            for (int color : members) {
                pixels += count(color);
                sum += count(color) * ((color >> shift) & 0xff);
            }
            double middle = (double) sum / pixels;
            double error = 0;
            for (int color : members) {
                double off = ((color >> shift) & 0xff) - middle;
                error += count(color) * off * off;
            }
            mean |= (int) Math.round(middle) << shift;
            widest = error > widest.error() ? new Group(members, 0, shift, middle, error) : widest;
        }
        return new Group(members, mean, widest.shift(), widest.split(), widest.error());
    }

    private long count(int color) {
        return counts.getOrDefault(color, new int[1])[0];
    }
}
