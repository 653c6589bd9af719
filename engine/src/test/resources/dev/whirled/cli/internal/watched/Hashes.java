import java.util.*;

/** The order of these depends on identity hashes. */
public class Hashes {
    enum Suit { CLUBS, DIAMONDS, HEARTS, SPADES }

    static class Card {
        final int rank;

        Card(int rank) { this.rank = rank; }
    }

    public static void main(String[] args) throws Exception {
        Object lock = new Object();
        Runnable nothing = () -> {};
        Comparator<Card> anonymous = new Comparator<>() { public int compare(Card a, Card b) { return 0; } };
        Set<Card> hand = new HashSet<>();
        for (int rank = 0; rank < 6; rank++) hand.add(new Card(rank));
        Set<Suit> suits = new HashSet<>(List.of(Suit.values()));
        System.out.println(suits);
    }
}
