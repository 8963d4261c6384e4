package org.teleia.split;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Text made of the pieces that trouble a finder. */
public final class RandomText {
    static final List<String> WORDS = List.of("Mr", "Dr", "etc", "U.S", "The", "the", "He", "a", "J", "IV", "3", "14",
            "3.14", "No", "can't", "can’t", "iPhone", "école", "École", "e\u0301cole", "г", "Он", "κ", "डॉ", "है", "他",
            "が", "か\u3099", "𠀀", "𝐀", "한", "Finkenstr", "so\u00adft", "x".repeat(300));
    private static final List<String> SIGNS =
            List.of(".", ".", ".", ". ", ". ", ". ", "?", "!", "…", "。", "।", ";", ":",
            ",", ",,", " ", " ", " ", " ", "\u00a0", "\n", "\n\n", "\r\n", "\u2028", "\u2029", "\t", "\"", "'", "“",
                    "”",
            "«", " »", "„", "「", "」", "(", ")", "[7]", "[", "¹²", "¿", "-", "—", "*", "\n- ", "\n1. ", "\n2) ", " :)",
                    "🎂",
            "👩\u200d👩\u200d👧", "🇬🇷", "👍🏽", "\u0301", "\u200d", "\u200b", "\ufe0f", "\ud834\udd65", "\uffff",
                    "𑁇",
            " 1) ", " 2) ", " a. ", " b. ", "\n• ", " • ", "\n(a) ", "\f", "\n§ 3", "\nII. – ", ".\" (Lee 5) ", "\n”",
            " ".repeat(250), ")".repeat(250), ".".repeat(100));

    private RandomText() {}

    public static List<String> pieces() {
        return Stream.concat(WORDS.stream(), SIGNS.stream()).toList();
    }

    public static String of(Random random, int pieces) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(pieces + 1); i > 0; i--) {
            List<String> kind = random.nextInt(5) < 2 ? WORDS : SIGNS;
            String piece = kind.get(random.nextInt(kind.size()));
            // Long pieces are there to reach the window's edge, which a few do.
            text.append(piece.length() < 50 || random.nextInt(4) == 0 ? piece : "");
        }
        return text.toString();
    }
}
