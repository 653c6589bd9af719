import java.util.*;

public class Structures {
    static class Tree {
        int key;
        Tree left, right;
    }

    static class Link {
        int value;
        Link prev, next;
    }

    static class Town {
        String name;
        List<Town> roads = new ArrayList<>();
    }

    record Point(int x, int y) {}

    static Tree insert(Tree node, int key) {
        if (node == null) {
            node = new Tree();
            node.key = key;
        } else if (key < node.key) {
            node.left = insert(node.left, key);
        } else {
            node.right = insert(node.right, key);
        }
        return node;
    }

    static void tree() {
        Tree root = null;
        for (int key : new int[] {50, 30, 70, 40, 60}) root = insert(root, key);
        Tree found = root.left;
        found.key = 35;
    }

    static void cycles() {
        Link first = new Link(), last = new Link();
        first.next = last; last.prev = first; last.next = first; last.value = 2;
        Town a = new Town(), b = new Town(), c = new Town();
        a.name = "A"; b.name = "B"; c.name = "C";
        a.roads.addAll(List.of(b, c)); b.roads.add(c); c.roads.add(a);
    }

    static void collections() {
        Map<String, Integer> counts = new TreeMap<>(Map.of("pea", 1, "豆", 2));
        Deque<Point> path = new ArrayDeque<>(List.of(new Point(0, 0), new Point(0, 1)));
        Set<Character> seen = new TreeSet<>(Set.of('a', 'b'));
        Set<Character> alias = seen;
        System.out.println("\033[2J\033]0;title\007output stays in its panel");
        counts.merge("pea", 1, Integer::sum);
    }

    static void large() {
        int[] heights = new Random(1).ints(50, 0, 100).toArray();
        int[] million = new int[1_000_000];
        int i = 7, k = 700_000;
        million[k] = heights[i];
    }

    public static void main(String[] args) {
        tree();
        cycles();
        collections();
        large();
        int[] none = {};
        none[1]++;
    }
}
