package org.teleia.annotate;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.teleia.split.RandomText;

/** Random prose, wrapped lines, lists, tables, brackets and quotes. Each text lies within a feature's reach. */
final class RandomLayout {
    private static final int LONGEST = 230;
    private static final List<String> COMMON = words("the of it we Go The Rent sunlight art No I a 12");
    private static final List<String> RARE = words("NASA XIV IV x B U.S Ph.D G.m.b.H example.com 3.14 1.000 1999 4th"
            + " เราอยู่บ้าน " + "example.com/".repeat(3) + " " + "example.com/".repeat(4)
            + " iPod can't O'NEIL l’été ex-Gov nth Ναι Пётр Բարի טוב نعم है தமிழ் ሰላም ไทย"
            + " 你好 が 한국 e\u0301 so\u00ad 5\"");
    private static final List<String> ENDS = words(". . . . ? ! … ... ?! 。 ！ ？ ؟ ． । : ; , - — | % ) ” 😀 :) ;-) ::");
    private static final List<String> CLOSERS = List.of("\"", "”", "’", "'", ")", "]", " »", " ›", " \"", " “", " ''",
            " ”", "」", "\n»", "\r\n)", "[7]", " [2, 5]", "[citation needed]", "¹", ",²", "*", "12", "3,14",
            " 😀", " :)", "[^1]", " [^a b]", "【2:1†source】", "【2】", "【2a】", " so» it", " so》");
    private static final List<String> OPENERS = words("\" “ „ « « 《 「 ' ( [ （ ¿ — - * ** _ • . ... ,, $ # 😀 , ) ?");
    private static final List<String> GAPS = List.of(" ", " ", " ", " ", "", "  ", "\t", "\u00a0", " \u200e");
    private static final List<String> BREAKS =
            List.of("\n", "\n", "\n", "\n", "\n", "\n\n", "\r\n", " \n", "\n  ", "\f", "\n\f", "\n\u200b", "\u2029");
    private static final List<List<String>> COUNTERS = Stream.of("1 2 3 4", "1 2 3 4", "0 1 2 2", "9 10 11 12",
            "998 999 1000 1001", "a b c d", "h i j k", "A B C D", "i ii iii iv", "IV V VI VII", "XXXIX XL XLI XLII",
            "aa bb cc dd", "а б в г", "α β γ δ", "一 二 三 四", "3.1 3.2 3.3 3.4").map(RandomLayout::words).toList();
    private static final List<String> LABELS = List.of("@.", "@.", "@.", "@)", "@)", "(@)", "@.)", "@.-", "@. –", "@",
            "@", "@.º", "@°", "@、", "（@）", "• @.", "•@)", "\"@.", "§ @", "§@.", "[@]", "[Note @]", "*@", "#@", "(*@)",
            "•", "•", "⁃", "-", "–", "*", "+", "·", "1. @)");

    /** Every character that a text can hold. */
    static final List<Character> ALPHABET = Stream.concat(
            Stream.of(COMMON, RARE, ENDS, CLOSERS, OPENERS, GAPS, BREAKS, LABELS, RandomText.pieces(), words("= » R")),
            COUNTERS.stream()).flatMap(List::stream).flatMap(piece -> Stream.of(piece, upper(piece)))
            .flatMapToInt(String::chars).distinct().mapToObj(c -> (char) c).toList();

    private final Random random;

    private RandomLayout(Random random) {
        this.random = random;
    }

    static String of(Random random) {
        RandomLayout layout = new RandomLayout(random);
        String text = layout.several(2, layout::block, BREAKS);
        // U+FFFF is no character, and the real code reads it as the edge of the text.
        return text.substring(0, Math.min(text.length(), LONGEST)).replace("\uffff", "");
    }

    private static List<String> words(String words) {
        return List.of(words.split(" "));
    }

    private static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String sometimes(int oneIn, List<String> choices) {
        return random.nextInt(oneIn) == 0 ? any(choices) : "";
    }

    private String several(int most, Supplier<String> part, List<String> between) {
        StringBuilder text = new StringBuilder(part.get());
        for (int i = random.nextInt(most); i > 0; i--) {
            text.append(any(between)).append(part.get());
        }
        return text.toString();
    }

    private String block() {
        return switch (random.nextInt(10)) {
            case 0, 1 -> RandomText.of(random, 30);
            case 2, 3 -> list();
            case 4 -> wrapped();
            case 5 -> several(3, () -> sometimes(4, List.of("| ")) + several(3, this::phrase,
                    List.of("\t", "   ", "  ", " \t", " | ")), BREAKS);
            case 6 -> several(5, this::shortLine, BREAKS);
            case 7 -> several(3, () -> sentence() + any(GAPS) + enclosed(), GAPS);
            default -> several(4, this::sentence, random.nextBoolean() ? GAPS : BREAKS);
        };
    }

    private String word() {
        return any(random.nextBoolean() ? COMMON : RARE);
    }

    private String phrase() {
        return several(3, this::word, List.of(" "));
    }

    private String signs(List<String> choices) {
        return random.nextInt(12) == 0 ? several(7, () -> any(choices), List.of("")) : sometimes(3, choices);
    }

    private String sentence() {
        if (random.nextInt(15) == 0) {
            // A footnote's number that has lost its superscript, or nearly one.
            return phrase() + any(List.of(" sunlight.", " house.", " week."))
                    + any(words("7 12 3,14 2-4 123")) + " " + any(COMMON);
        }
        return signs(OPENERS) + phrase() + (random.nextInt(4) == 0 ? signs(ENDS) + signs(OPENERS) : "") + any(ENDS)
                + signs(CLOSERS);
    }

    private String enclosed() {
        String pair = any(words("() () () [] \"\" \"\" “” „“ «» 「」"));
        return pair.charAt(0) + (random.nextBoolean() ? phrase() : several(2, this::sentence, GAPS)) + pair.charAt(1);
    }

    private String label() {
        return any(LABELS).replace("@", any(any(COUNTERS)));
    }

    private String shortLine() {
        return switch (random.nextInt(8)) {
            case 0 -> upper(phrase());
            case 1 -> label();
            case 2 -> enclosed();
            case 3 -> any(List.of("=====", "\u0301", "» x", "**Rent**", "**a* b**"));
            case 4 -> label() + " " + sentence();
            default -> phrase() + sometimes(2, ENDS);
        };
    }

    private String list() {
        String form = any(LABELS);
        List<String> between = random.nextBoolean() ? BREAKS : GAPS;
        return (random.nextBoolean() ? "" : phrase() + any(List.of(": ", ". ", " ", "\n")))
                + any(COUNTERS).stream().skip(random.nextInt(2)).map(counter -> form.replace("@", counter) + any(GAPS)
                        + (random.nextInt(3) == 0 ? sentence() : word()) + any(between)).collect(Collectors.joining());
    }

    private String wrapped() {
        int width = any(List.of(15, 25, 38, 55, 75, 120, 160));
        StringBuilder text = new StringBuilder();
        for (int lines = 2 + random.nextInt(2); lines > 0; lines--) {
            int start = text.length();
            text.append(random.nextInt(3) == 0 ? label() : word());
            while (text.length() - start < width) {
                text.append(' ').append(any(COMMON)).append(sometimes(4, List.of(".", ".", ",")));
            }
            text.append('\n');
        }
        return text.toString();
    }
}
