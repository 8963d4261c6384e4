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
import org.teleia.tokens.ContextFeatures.Feature;
import org.teleia.tokens.ContextFeatures.Property;
import org.teleia.tokens.ContextRuleSelection.Instance;
import org.teleia.tokens.ContextRuleSelection.ProposedRule;

/**
 * Learns the rules that look at a token's neighbours, from sentences that the lexicon has not seen. Each set of rules
 * is a layer, and is run on them before the next is learned.
 */
final class ContextRuleLearner {
    private static final List<List<Feature>> FOR_SPLITS =
            ContextFeatures.templates("TAG+1", "TAG-1", "WORD+1", "WORD-1");
    private static final List<List<Feature>> FOR_TAGS = ContextFeatures.templates(
            "TAG-1", "TAG+1", "SHAPE", "WORD", "WORD-1", "WORD+1",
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
    private final List<List<RewriteToken>> sentences;
    private final List<int[][]> measured = new ArrayList<>();
    private final ContextFeatures context = new ContextFeatures();
    private final StringBuilder out;
    private int layer;

    /** Takes the treebank, its sentences as the layers so far leave them, and the number of the next layer. */
    ContextRuleLearner(Treebank treebank, List<List<RewriteToken>> sentences, int layer, StringBuilder out) {
        this.examples = treebank.sentences();
        this.sentences = new ArrayList<>(sentences);
        this.layer = layer;
        this.out = out;
        sentences.forEach(sentence -> measured.add(context.measure(sentence)));
    }

    int nextLayer() {
        return layer;
    }

    void learnSplits(ContractionLearner contractions) throws BadInputException {
        Map<String, List<Instance>> byForm = new TreeMap<>();
        contractions.ambiguousForms().forEach(form -> byForm.put(form, new ArrayList<>()));
        int whole = context.number("whole");
        int split = context.number("split");
        for (int s = 0; s < sentences.size(); s++) {
            for (int i = 0; i < sentences.get(s).size(); i++) {
                RewriteToken token = sentences.get(s).get(i);
                List<Instance> places = byForm.get(Spelling.lowered(token.composed));
                if (places != null && token.surface.equals(examples.get(s).tokens().get(token.first).surface)) {
                    places.add(new Instance(measured.get(s), i,
                            examples.get(s).wordsOf(token).size() > 1 ? split : whole));
                }
            }
        }
        StringBuilder set = new StringBuilder();
        byForm.forEach((form, places) -> {
            long splits = places.stream().filter(place -> place.right() == split).count();
            boolean usually = splits * 2 > places.size();
            List<ProposedRule> exceptions = new ContextRuleSelection(places, usually ? split : whole, 2)
                    .select(FOR_SPLITS);
            String antecedent = "[surface=" + Spelling.quoted(form) + "]" + contractions.doubt(form);
            String consequent = " --> " + contractions.consequent(form);
            if (usually) {
                SortedMap<Integer, String> brackets = new TreeMap<>(Map.of(0, antecedent));
                exceptions.forEach(proposal -> addBrackets(proposal, "~", brackets));
                set.append(layer + "> " + ContextFeatures.leftSide(brackets) + consequent + ContextRuleSelection.ending(
                        places.size() - splits - exceptions.stream().mapToInt(proposal -> proposal.mended).sum(),
                        splits - exceptions.stream().mapToInt(proposal -> proposal.broken).sum()));
            } else {
                exceptions.forEach(proposal -> set.append(rule(proposal, antecedent, consequent)));
            }
        });
        run(set, "Forms that are split in some contexts only.", sentence -> true);
    }

    /** A set for each tag in each round. It holds only rules that lead away from that tag, so it cannot loop. */
    void learnTags() throws BadInputException {
        List<List<@Nullable RewriteToken>> gold = IntStream.range(0, sentences.size())
                .mapToObj(s -> examples.get(s).aligned(sentences.get(s))).toList();
        Map<String, Double> sameLemma = examples.stream().flatMap(example -> example.words().stream())
                .filter(word -> word.leading(ConllReadings.TAG) != null).collect(Collectors.groupingBy(
                        word -> word.leading(ConllReadings.TAG),
                        Collectors.averagingInt(word -> Treebank.lemma(word).equals(word.surface) ? 1 : 0)));
        for (int leastGain : ROUNDS) {
            for (String tag : new TreeSet<>(sameLemma.keySet())) {
                List<Instance> places = places(context.number(tag), gold);
                StringBuilder set = new StringBuilder();
                ContextRuleSelection proposals = new ContextRuleSelection(places, context.number(tag), leastGain);
                for (ProposedRule proposal : proposals.select(FOR_TAGS)) {
                    String wanted = "UPOS=" + Spelling.quoted(context.name(proposal.outcome));
                    // A reading that is made anew takes the first one's lemma, which does not suit a name.
                    boolean ownLemma = !proposal.ifOffered && sameLemma.getOrDefault(context.name(proposal.outcome),
                            0.0) > 0.9
                            && proposal.template.stream().noneMatch(Feature::testsOwnSurface);
                    set.append(rule(proposal, "^[" + (ownLemma ? "surface=S, " : "") + "UPOS=" + Spelling.quoted(tag)
                            + "]"
                            + (proposal.ifOffered ? "[" + wanted + "]" : ""),
                            " --> [" + (ownLemma ? "lemma=S, " : "") + wanted + "]^"));
                }
                run(set, "Words that are " + tag + " so far.", proposals.sentencesMatched()::contains);
            }
        }
    }

    private List<Instance> places(int tag, List<List<@Nullable RewriteToken>> gold) {
        List<Instance> places = new ArrayList<>();
        for (int s = 0; s < sentences.size(); s++) {
            int[][] rows = measured.get(s);
            for (int i = 0; i < rows.length; i++) {
                if (rows[i][Property.TAG.ordinal()] == tag) {
                    RewriteToken right = gold.get(s).get(i);
                    places.add(new Instance(rows, i, context.number(right == null ? null
                            : right.leading(ConllReadings.TAG))));
                }
            }
        }
        return places;
    }

    private String rule(ProposedRule proposal, String antecedent, String consequent) {
        SortedMap<Integer, String> brackets = new TreeMap<>(Map.of(0, antecedent));
        addBrackets(proposal, "", brackets);
        return layer + "> " + ContextFeatures.leftSide(brackets) + consequent
                + ContextRuleSelection.ending(proposal.broken, proposal.mended);
    }

    private void addBrackets(ProposedRule proposal, String sign, Map<Integer, String> brackets) {
        proposal.template.forEach(feature -> brackets.merge(feature.offset(),
                sign + context.bracket(feature, proposal.value(feature)),
                String::concat));
    }

    private void run(StringBuilder set, String heading, Predicate<int[][]> isMatched) throws BadInputException {
        if (set.isEmpty()) {
            return;
        }
        CompiledTokenRules rules = CompiledTokenRules.of(List.of(new TokenRuleFile("learned", set.toString())));
        for (int s = 0; s < sentences.size(); s++) {
            if (isMatched.test(measured.get(s))) {
                sentences.set(s, rules.rewrite(sentences.get(s)));
                measured.set(s, context.measure(sentences.get(s)));
            }
        }
        out.append("\n# ").append(heading).append('\n').append(set);
        layer++;
    }
}
