package dev.whirled.text;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Generates awkward text: wide, joined, combining and styled. */
public final class Texts {
    /** Each is one grapheme cluster, at most two columns wide, that joins no neighbour. */
    public static final List<String> CLUSTERS = List.of(
            "a", "b", "W", "é", "e\u0301", "港", "한", "Ａ", "🌱", "👩‍👩‍👧", "🇳🇴", "❤️", "👍🏽", "/", " ", " ");

    private Texts() {}

    public static Arbitrary<StyledText> line() {
        return of(Arbitraries.of(CLUSTERS));
    }

    public static Arbitrary<StyledText> lines() {
        return of(Arbitraries.of(CLUSTERS).injectNull(0.06).map(cluster -> cluster == null ? "\n" : cluster));
    }

    /** Returns the text without its spaces and line breaks. */
    public static StyledText visible(StyledText text) {
        return text.replace(" ", "").replace("\n", "");
    }

    private static Arbitrary<StyledText> of(Arbitrary<String> clusters) {
        Arbitrary<Style> styles = Arbitraries.of("plain", "plain", "red", "on_blue bold", "#102030 underline")
                .map(Style::parse);
        return Combinators.combine(styles, clusters)
                .as((style, cluster) -> style.apply(cluster))
                .list()
                .ofMaxSize(30)
                .map(parts -> StyledText.join("", parts));
    }
}
