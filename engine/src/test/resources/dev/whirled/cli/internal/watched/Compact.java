int total = 0;

void main() {
    List.of(1, 2).forEach(each -> {
        total += each;
    });
    IO.println("total " + total);
}
