public class Calls {
    static int calls;

    static int factorial(int n) {
        calls++;
        if (n == 1) {
            return 1;
        }
        int rest = factorial(n - 1);
        return n * rest;
    }

    public static void main(String[] args) {
        int[] results = new int[2];
        results[0] = factorial(3);
        results[1] = factorial(1);
        System.out.println(calls);
    }
}
