public class Failures {
    static int divide(int by) {
        try {
            return 12 / by;
        } finally {
            System.out.print("done ");
        }
    }

    public static void main(String[] args) throws Exception {
        Thread worker = new Thread(() -> {
            String text = null;
            text.length();
        }, "worker");
        worker.start();
        worker.join();
        int sum = 0;
        for (int i = 0; i < 3; i++) sum += i;
        sum += divide(4);
        divide(0);
    }
}
