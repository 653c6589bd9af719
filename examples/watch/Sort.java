import java.util.Arrays;

public class Sort {
    public static void main(String[] args) {
        int[] numbers = {29, 10, 14, 37, 13, 5, 42, 21};
        bubbleSort(numbers);
        System.out.println("Sorted: " + Arrays.toString(numbers));
    }

    static void bubbleSort(int[] arr) {
        int n = arr.length;
        for (int i = 0; i < n - 1; i++) {
            boolean swapped = false;
            for (int j = 0; j < n - i - 1; j++) {
                if (arr[j] > arr[j + 1]) {
                    int temp = arr[j];
                    arr[j] = arr[j + 1];
                    arr[j + 1] = temp;
                    swapped = true;
                }
            }
            if (!swapped) break;
        }
    }
}
