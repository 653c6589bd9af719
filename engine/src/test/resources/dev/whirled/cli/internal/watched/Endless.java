public class Endless {
    public static void main(String[] args) {
        int[] big = new int[1_000_000];
        System.out.println(ProcessHandle.current().pid());
        for (int i = 500_000; ; i++) big[i % big.length] = 7;
    }
}
