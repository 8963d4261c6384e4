package org.teleia.tokens;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Learns readings for unknown words from the rare ones, by their shape and ending. A longer ending gets a rule only
 * where it gains over the shorter one.
 */
final class UnknownWordLearner {
    private static final int RAREST = 3;
    private static final int LONGEST_ENDING = 6;
    private static final int LEAST_GAIN = 2;
    /** A tag is offered if one word in so many has it. */
    private static final int LEAST_SHARE = 25;

    /** A tag, and how the lemma is made: so many letters off the end, and the tail in their place. */
    private record Guess(String tag, int cut, String tail, boolean lowered) {
        static Guess of(String form, String tag, String lemma) {
            boolean lowered = Spelling.hasCapital(form) && !Spelling.hasCapital(lemma);
            String word = lowered ? Spelling.lowered(form) : form;
            int common = word.equals(lemma) ? word.length() : Arrays.mismatch(word.toCharArray(), lemma.toCharArray());
            return new Guess(tag, word.length() - common, lemma.substring(common), lowered);
        }

        String bracket(String ending) {
            String rest = ending.substring(0, ending.length() - cut) + tail;
            return "[lemma=" + (lowered ? "lower(S)" : "S") + (rest.isEmpty() ? "" : "+" + Spelling.quoted(rest))
                    + ", UPOS=" + Spelling.quoted(tag) + "]";
        }
    }

    private record Rare(String form, Guess guess) {}

    private final int layer;
    private final StringBuilder out;

    private UnknownWordLearner(int layer, StringBuilder out) {
        this.layer = layer;
        this.out = out;
    }

    static void write(int layer, Treebank treebank, StringBuilder out) {
        Map<String, Integer> counts = new HashMap<>();
        treebank.words().forEach(word -> counts.merge(Spelling.folded(word.surface), 1, Integer::sum));
        // A capital says less at the start of a sentence.
        SortedMap<String, List<Rare>> classes = new TreeMap<>(Comparator.reverseOrder());
        List<Rare> all = new ArrayList<>();
        int rarest = Math.max(RAREST, Collections.min(counts.values()));
        for (Treebank.Example example : treebank.sentences()) {
            for (RewriteToken word : example.words()) {
                String tag = word.leading(ConllReadings.TAG);
                if (tag != null && counts.getOrDefault(Spelling.folded(word.surface), 0) <= rarest) {
                    Rare rare = new Rare(word.surface, Guess.of(word.surface, tag, Treebank.lemma(word)));
                    boolean opens = word.first == 0 && word.shape().equals("capitalized");
                    classes.computeIfAbsent((opens ? "|start| " : "") + "unknown[shape='" + word.shape() + "', ",
                            key -> new ArrayList<>()).add(rare);
                    all.add(rare);
                }
            }
        }
        UnknownWordLearner guesses = new UnknownWordLearner(layer, out);
        classes.forEach((opening, words) -> guesses.grow(opening, "", words, List.of()));
        if (!all.isEmpty()) {
            guesses.writeRule("unknown[", "", all, offer("", all));
        }
    }

    /** Writes the rules for longer endings, and then that for this one if it is worth having. */
    private void grow(String opening, String ending, List<Rare> words, List<Guess> inherited) {
        List<Guess> own = offer(ending, words);
        boolean worthIt = inherited.isEmpty() || worth(own, words) - worth(inherited, words) >= 4 * LEAST_GAIN;
        SortedMap<String, List<Rare>> longer = new TreeMap<>();
        for (Rare word : words) {
            int start = word.form.length() - ending.length() - 1;
            if (start >= 2 && ending.length() < LONGEST_ENDING && !Character.isSurrogate(word.form.charAt(start))) {
                longer.computeIfAbsent(Spelling.lowered(word.form.substring(start)), key -> new ArrayList<>())
                        .add(word);
            }
        }
        longer.forEach((text, some) -> {
            if (some.size() >= LEAST_GAIN) {
                grow(opening, text, some, worthIt ? own : inherited);
            }
        });
        if (worthIt) {
            writeRule(opening, ending, words, own);
        }
    }

    /** In quarters of a word: for the first tag, for the lemma, and for offering the tag at all. */
    private static int worth(List<Guess> guesses, List<Rare> words) {
        return words.stream().mapToInt(word -> (guesses.get(0).tag.equals(word.guess.tag) ? 3 : 0)
                + (guesses.contains(word.guess) ? 2 : 0)
                + (guesses.stream().anyMatch(guess -> guess.tag.equals(word.guess.tag)) ? 1 : 0)).sum();
    }

    /** The usual tags, the commonest first, each with its commonest lemma that the ending can make. */
    private static List<Guess> offer(String ending, List<Rare> words) {
        List<List<Rare>> byTag = new ArrayList<>(words.stream()
                .collect(Collectors.groupingBy(word -> word.guess.tag, TreeMap::new, Collectors.toList())).values());
        byTag.sort(Comparator.comparingInt(some -> -some.size()));
        return byTag.stream().filter(some -> some.size() * LEAST_SHARE >= words.size()).map(some -> {
            Map<Guess, Integer> counts = new LinkedHashMap<>(Map.of(new Guess(some.get(0).guess.tag, 0, "", false), 0));
            some.stream().map(Rare::guess).filter(guess -> guess.cut <= ending.length())
                    .forEach(guess -> counts.merge(guess, 1, Integer::sum));
            return FormReadings.commonest(counts);
        }).toList();
    }

    private void writeRule(String opening, String ending, List<Rare> words, List<Guess> guesses) {
        long right = words.stream().filter(word -> word.guess.tag.equals(guesses.get(0).tag)).count();
        out.append(layer).append("> ").append(opening).append("surface=S")
                .append(ending.isEmpty() ? "" : "+" + Spelling.quoted(ending)).append("] --> ");
        guesses.forEach(guess -> out.append(guess.bracket(ending)));
        out.append(ContextRuleSelection.ending(words.size() - right, right));
    }
}
