package org.teleia.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.tokens.Choices.Choice;
import org.teleia.tokens.Choices.Place;
import org.teleia.tokens.Neighbourhood.Aspect;
import org.teleia.tokens.Neighbourhood.Cue;

/**
 * Learns the rules that look at a token's neighbours, from sentences that the lexicon has not seen. Each set of rules
 * is a layer, and is run on them before the next is learned.
 */
final class ContextRules {
    private static final List<List<Cue>> FOR_SPLITS = Neighbourhood.templates("TAG+1", "TAG-1", "WORD+1", "WORD-1");
    private static final List<List<Cue>> FOR_TAGS = Neighbourhood.templates("TAG-1", "TAG+1", "SHAPE", "WORD", "WORD-1",
            "WORD+1",
            "TAG-1 TAG+1", "TAG-2 TAG-1", "TAG+1 TAG+2", "WORD TAG-1", "WORD TAG+1", "SHAPE TAG-1", "SHAPE TAG+1",
            "SHAPE SHAPE-1", "SHAPE SHAPE+1", "LAST_2 TAG-1", "LAST_2 TAG+1", "LAST_3 TAG-1", "LAST_LETTER TAG-1",
            "WORD-1 TAG+1", "TAG-1 WORD+1", "WORD WORD-1", "WORD WORD+1", "WORD TAG-2", "WORD TAG+2", "WORD WORD-2",
            "WORD LAST_LETTER+1", "WORD LAST_2+1", "WORD LAST_LETTER-1", "TAG+1 LAST_LETTER+1", "TAG-2 WORD-1",
            "WORD+1 TAG+2", "WORD TAG-1 TAG+1", "WORD TAG-2 TAG-1", "WORD TAG+1 TAG+2", "WORD TAG+1 LAST_LETTER+1",
            "SHAPE TAG-1 TAG+1", "SHAPE TAG-2 TAG-1", "SHAPE TAG+1 TAG+2", "TAG-2 TAG-1 TAG+1", "TAG-1 TAG+1 TAG+2",
            "WORD TAG-2 WORD-1", "SHAPE WORD-1");
    /** The gain that a rule needs in each round, so that the weightiest rules clean the others' contexts. */
    private static final int[] ROUNDS = {60, 20, 8, 4, 2};

    private final List<Treebank.Example> examples;
    private final List<List<Slot>> sentences;
    private final List<int[][]> measured = new ArrayList<>();
    private final Neighbourhood neighbourhood = new Neighbourhood();
    private final StringBuilder out;
    private int layer;

    /** Takes the treebank, its sentences as the layers so far leave them, and the number of the next layer. */
    ContextRules(Treebank treebank, List<List<Slot>> sentences, int layer, StringBuilder out) {
        this.examples = treebank.sentences();
        this.sentences = new ArrayList<>(sentences);
        this.layer = layer;
        this.out = out;
        sentences.forEach(sentence -> measured.add(neighbourhood.measure(sentence)));
    }

    int nextLayer() {
        return layer;
    }

    void learnSplits(Contractions contractions) throws BadInputException {
        Map<String, List<Place>> byForm = new TreeMap<>();
        contractions.ambiguousForms().forEach(form -> byForm.put(form, new ArrayList<>()));
        int whole = neighbourhood.number("whole");
        int split = neighbourhood.number("split");
        for (int s = 0; s < sentences.size(); s++) {
            for (int i = 0; i < sentences.get(s).size(); i++) {
                Slot slot = sentences.get(s).get(i);
                List<Place> places = byForm.get(Spelling.lowered(slot.composed));
                if (places != null && slot.surface.equals(examples.get(s).tokens().get(slot.first).surface)) {
                    places.add(new Place(measured.get(s), i, examples.get(s).wordsOf(slot).size() > 1 ? split : whole));
                }
            }
        }
        StringBuilder set = new StringBuilder();
        byForm.forEach((form, places) -> {
            long splits = places.stream().filter(place -> place.right() == split).count();
            boolean usually = splits * 2 > places.size();
            List<Choice> exceptions = new Choices(places, usually ? split : whole, 2).select(FOR_SPLITS);
            String antecedent = "[surface=" + Spelling.quoted(form) + "]" + contractions.doubt(form);
            String consequent = " --> " + contractions.consequent(form);
            if (usually) {
                SortedMap<Integer, String> brackets = new TreeMap<>(Map.of(0, antecedent));
                exceptions.forEach(choice -> addBrackets(choice, "~", brackets));
                set.append(layer + "> " + Neighbourhood.leftSide(brackets) + consequent + Choices.ending(
                        places.size() - splits - exceptions.stream().mapToInt(choice -> choice.mended).sum(),
                        splits - exceptions.stream().mapToInt(choice -> choice.broken).sum()));
            } else {
                exceptions.forEach(choice -> set.append(rule(choice, antecedent, consequent)));
            }
        });
        run(set, "Forms that are split in some contexts only.", sentence -> true);
    }

    /** A set for each tag in each round. It holds only rules that lead away from that tag, so it cannot loop. */
    void learnTags() throws BadInputException {
        List<List<@Nullable Slot>> gold = IntStream.range(0, sentences.size())
                .mapToObj(s -> examples.get(s).aligned(sentences.get(s))).toList();
        Map<String, Double> sameLemma = examples.stream().flatMap(example -> example.words().stream())
                .filter(word -> word.leading(ConllRow.TAG) != null).collect(Collectors.groupingBy(
                        word -> word.leading(ConllRow.TAG),
                        Collectors.averagingInt(word -> Treebank.lemma(word).equals(word.surface) ? 1 : 0)));
        for (int leastGain : ROUNDS) {
            for (String tag : new TreeSet<>(sameLemma.keySet())) {
                List<Place> places = places(neighbourhood.number(tag), gold);
                StringBuilder set = new StringBuilder();
                Choices choices = new Choices(places, neighbourhood.number(tag), leastGain);
                for (Choice choice : choices.select(FOR_TAGS)) {
                    String wanted = "UPOS=" + Spelling.quoted(neighbourhood.name(choice.outcome));
                    // A reading that is made anew takes the first one's lemma, which does not suit a name.
                    boolean ownLemma = !choice.ifOffered && sameLemma.getOrDefault(neighbourhood.name(choice.outcome),
                            0.0) > 0.9
                            && choice.template.stream().noneMatch(Cue::testsOwnSurface);
                    set.append(rule(choice, "^[" + (ownLemma ? "surface=S, " : "") + "UPOS=" + Spelling.quoted(tag)
                            + "]"
                            + (choice.ifOffered ? "[" + wanted + "]" : ""),
                            " --> [" + (ownLemma ? "lemma=S, " : "") + wanted + "]^"));
                }
                run(set, "Words that are " + tag + " so far.", choices.sentencesMatched()::contains);
            }
        }
    }

    private List<Place> places(int tag, List<List<@Nullable Slot>> gold) {
        List<Place> places = new ArrayList<>();
        for (int s = 0; s < sentences.size(); s++) {
            int[][] rows = measured.get(s);
            for (int i = 0; i < rows.length; i++) {
                if (rows[i][Aspect.TAG.ordinal()] == tag) {
                    Slot right = gold.get(s).get(i);
                    places.add(new Place(rows, i, neighbourhood.number(right == null ? null
                            : right.leading(ConllRow.TAG))));
                }
            }
        }
        return places;
    }

    private String rule(Choice choice, String antecedent, String consequent) {
        SortedMap<Integer, String> brackets = new TreeMap<>(Map.of(0, antecedent));
        addBrackets(choice, "", brackets);
        return layer + "> " + Neighbourhood.leftSide(brackets) + consequent
                + Choices.ending(choice.broken, choice.mended);
    }

    private void addBrackets(Choice choice, String sign, Map<Integer, String> brackets) {
        choice.template.forEach(cue -> brackets.merge(cue.offset(),
                sign + neighbourhood.bracket(cue, choice.value(cue)),
                String::concat));
    }

    private void run(StringBuilder set, String heading, Predicate<int[][]> isMatched) throws BadInputException {
        if (set.isEmpty()) {
            return;
        }
        RuleBook rules = RuleBook.of(List.of(new TokenRuleFile("learned", set.toString())));
        for (int s = 0; s < sentences.size(); s++) {
            if (isMatched.test(measured.get(s))) {
                sentences.set(s, rules.rewrite(sentences.get(s)));
                measured.set(s, neighbourhood.measure(sentences.get(s)));
            }
        }
        out.append("\n# ").append(heading).append('\n').append(set);
        layer++;
    }
}
