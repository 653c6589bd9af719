package shop.parts;

public class Price {
    public static int of(int count) {
        return count * 3;
    }
}
