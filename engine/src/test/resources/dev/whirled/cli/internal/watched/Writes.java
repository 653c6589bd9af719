/** Changes remembered objects in each way there is, and says after each what the list must be. */
public class Writes {
    static class Cell {
        int value;
        Cell next;
    }

    public static void main(String[] args) throws Exception {
        Cell[] cells = {new Cell(), new Cell(), new Cell(), new Cell(), new Cell()};
        cells[1].value = 1;
        cells[2].value += 2;
        cells[3] = new Cell();
        cells[3].value = 3;
        Cell.class.getDeclaredField("value").setInt(cells[4], 4);
        System.exit(3);
    }
}
