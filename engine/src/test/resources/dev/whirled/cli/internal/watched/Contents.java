import java.math.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Prints what the JDK says of each collection, to compare with what is read from its fields. */
public class Contents {
    enum Day { MON, TUE, WED }

    record Point(int x, String name) {}

    static class Loud extends ArrayList<Integer> {
        int size = 99;

        @Override public String toString() { throw new AssertionError("called"); }
        @Override public int hashCode() { throw new AssertionError("called"); }
        @Override public boolean equals(Object other) { throw new AssertionError("called"); }
        @Override public int size() { throw new AssertionError("called"); }
        @Override public Iterator<Integer> iterator() { throw new AssertionError("called"); }
    }

    public static void main(String[] args) {
        List<Integer> some = List.of(30, 1, 200, 17);
        Map<Integer, Integer> pairs = new LinkedHashMap<>();
        some.forEach(key -> pairs.put(key, -key));
        ArrayDeque<Integer> wrapped = new ArrayDeque<>(some);
        wrapped.addFirst(5);
        wrapped.addFirst(6);
        ArrayBlockingQueue<Integer> ring = new ArrayBlockingQueue<>(4, false, some);
        ring.add(ring.remove());
        Stack<Integer> stack = new Stack<>();
        stack.addAll(some);
        Map<Integer, Integer> colliding = new ConcurrentHashMap<>(128);
        for (int i = 0; i < 12; i++) colliding.put(i * 4096, i);
        Map<Day, Integer> byDay = new EnumMap<>(Map.of(Day.WED, 3));
        byDay.put(Day.MON, null);
        for (Object each : new Object[] {
            some, List.of(), List.of(1), List.of(1, 2), some.subList(1, 3), Set.of(4), Map.of(1, 2), Map.of(),
            new ArrayList<>(some), new ArrayList<>(some).subList(1, 4), new LinkedList<>(Arrays.asList(1, null)),
            new LinkedList<>(some).subList(0, 2), stack, wrapped, ring, new PriorityQueue<>(some), Arrays.asList(7, 8),
            new HashSet<>(some), new LinkedHashSet<>(some), new TreeSet<>(some), new TreeSet<>(some).descendingSet(),
            new TreeSet<>(some).headSet(30), new TreeMap<>(pairs).subMap(2, true, 30, true),
            new TreeMap<>(pairs).tailMap(17, false).descendingMap(),
            new HashMap<>(), new HashMap<>(pairs), pairs, new TreeMap<>(pairs), new Hashtable<>(Map.of(1, 2)),
            new IdentityHashMap<>(Map.of(1, 2)), new WeakHashMap<>(Map.of(1, 2)), colliding, byDay,
            pairs.keySet(), pairs.values(), new HashMap<>(pairs).keySet(), new TreeMap<>(pairs).values(),
            EnumSet.of(Day.MON, Day.WED), new ConcurrentSkipListMap<>(pairs), new ConcurrentSkipListSet<>(some),
            new CopyOnWriteArrayList<>(some), new CopyOnWriteArraySet<>(some), new ConcurrentLinkedQueue<>(some),
            new ConcurrentLinkedDeque<>(some), new LinkedBlockingQueue<>(some), new LinkedBlockingDeque<>(some),
            Collections.unmodifiableList(new ArrayList<>(some)), Collections.synchronizedMap(pairs),
            Collections.nCopies(2, 9), Collections.singleton(1), Collections.emptyList(), some.stream().toList(),
            BigInteger.TWO.pow(100).negate(), new BigDecimal("1.50"), Day.TUE, 2.5, true, 7L
        }) {
            show(each, each.toString());
        }
        Loud loud = new Loud();
        loud.add(3);
        show(loud, "[3]");
        show(new StringBuilder("é豆\n"), "StringBuilder(\"é豆\\n\")");
        show(new StringBuffer("ab"), "StringBuffer(\"ab\")");
        show(new Point(1, "p"), "Point(x=1, name=\"p\")");
        show(new char[] {'\'', 27}, "['\\'', '\\u001b']");
        show(Optional.of(1), "Optional(1)");
        show(new AtomicInteger(4), "AtomicInteger(4)");
        show(new Object(), "Object");
        show((Runnable) () -> {}, "lambda");
        show(Map.entry(1, 2), "1=2");
        List<Object> inItself = new ArrayList<>();
        inItself.add(inItself);
        show(inItself, "[↺value]");
        int[] row = {1};
        show(new int[][] {row, row, {1}}, "[#1 [1], #1 [1], [1]]");
    }

    static void show(Object value, String expected) {}
}
