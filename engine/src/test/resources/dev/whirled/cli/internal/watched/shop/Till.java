package shop;

import java.util.Scanner;
import shop.parts.Price;

public class Till {
    public static void main(String[] args) {
        int count = new Scanner(System.in).nextInt();
        int unused = 1;
        System.out.println(args[0] + " " + Price.of(count));
    }
}
