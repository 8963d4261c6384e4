package org.teleia.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.MarkSet;
import org.teleia.apply.SpanFinder;
import org.teleia.baseline.Baseline;
import org.teleia.baseline.BondecHmm;
import org.teleia.baseline.BondecMaxEnt;
import org.teleia.baseline.BondecRules;
import org.teleia.baseline.Clough;
import org.teleia.baseline.Vocabulary;
import org.teleia.evaluate.Contender.Trained;
import org.teleia.io.BadInputException;
import org.teleia.learn.Learned;
import org.teleia.learn.Learning;
import org.teleia.learn.Method;
import org.teleia.learn.Recipe;
import org.teleia.rules.Layer;
import org.teleia.rules.RuleSet;
import org.teleia.srx.RuleStack;

/**
 * Makes the systems of a comparison by name. Those that learn get the training sentences and no shipped word list.
 *
 * @param locale the JDK's
 * @param marks the marks that the user named
 * @param abbreviations Clough's list, in place of the training corpus's
 * @param dictionary Clough's common words, likewise
 */
public record Roster(Locale locale, @Nullable MarkSet marks, @Nullable List<String> abbreviations,
        @Nullable List<String> dictionary) {
    /** The system that the others are tested against. */
    public static final String REFERENCE = "one-pass";
    public static final List<String> USUAL = List.of(REFERENCE, "paper", "tbl", "lower-bound", "clough", "bondec-rules",
            "bondec-hmm", "bondec-maxent", "jdk");
    public static final List<String> ALL = Stream.concat(USUAL.stream(), Stream.of("tbl-paper", "clough-t1",
            "clough-t2", "clough-t3", "clough-t4", "clough-t5", "clough-t6", "clough-t7")).toList();

    private static final Vocabulary NO_WORDS = new Vocabulary(Set.of(), Set.of(), Set.of(), Set.of());

    public Contender named(String name) {
        if (!ALL.contains(name)) {
            throw new IllegalArgumentException(BadInputException.quote(name) + " is no system; choose from "
                    + String.join(", ", ALL) + ".");
        }
        return switch (name) {
            case REFERENCE -> learner(name, new Recipe());
            case "paper" -> learner(name, new Recipe().method(Method.PAPER));
            case "tbl" -> learner(name, new Recipe().method(Method.TBL));
            case "tbl-paper" -> learner(name, new Recipe().method(Method.TBL).paperFeatures(true));
            // The lower bound is a property of the test, so it takes the test's marks.
            case "lower-bound" -> new Contender(name, false,
                    split -> new Trained(Baseline.lowerBound(split.test().marks()), 0, 0, null));
            case "bondec-rules" -> new Contender(name, false,
                    split -> new Trained(new BondecRules(split.trainingMarks()), BondecRules.RULES, 0, null));
            case "bondec-hmm" -> new Contender(name, true,
                    split -> Trained.withoutRules(new BondecHmm(split.training(), split.trainingMarks()), 1));
            case "bondec-maxent" -> new Contender(name, true, Roster::maxEnt);
            case "jdk" -> new Contender(name, false, split -> Trained.withoutRules(Baseline.jdk(locale), 0));
            case "clough" -> clough(name, Clough.Variant.T7);
            default -> clough(name, Clough.Variant.valueOf("T" + name.charAt(name.length() - 1)));
        };
    }

    /** Rules that exist already. SRX rules are not counted. */
    public static Contender of(String name, RuleStack.Compiled compiled) {
        int rules = compiled.rules().rules().size();
        Trained ready = new Trained(compiled.splitter()::boundaries, rules == 0 ? null : rules, 0, null);
        return new Contender(name, false, split -> ready);
    }

    private Contender learner(String name, Recipe recipe) {
        recipe.marks(marks);
        return new Contender(name, true, split -> {
            Learned learned = Learning.learn(split.training(), recipe);
            RuleSet rules = learned.rules();
            return new Trained(SpanFinder.of(rules)::boundaries, rules.rules().size(), learned.passes(),
                    count -> SpanFinder.of(firstRules(rules, count))::boundaries);
        });
    }

    private static RuleSet firstRules(RuleSet rules, int count) {
        List<Layer> layers = new ArrayList<>();
        int left = count;
        for (Layer layer : rules.layers()) {
            int taken = Math.min(left, layer.rules().size());
            layers.add(layer.with(layer.rules().subList(0, taken)));
            left -= taken;
        }
        return new RuleSet(rules.marks(), rules.facts(), layers);
    }

    private static Trained maxEnt(Trial split) {
        BondecMaxEnt model = BondecMaxEnt.learn(split.training(), split.trainingMarks());
        return new Trained(model, model.featureCount(), BondecMaxEnt.PASSES, model::withFirstFeatures);
    }

    private Contender clough(String name, Clough.Variant variant) {
        boolean learns = variant.usesWordLists() && (abbreviations == null || dictionary == null);
        return new Contender(name, learns, split -> {
            Vocabulary words = learns ? Vocabulary.of(split.training(), split.trainingMarks()) : NO_WORDS;
            words = abbreviations == null ? words : words.withAbbreviations(abbreviations);
            words = dictionary == null ? words : words.withDictionary(dictionary);
            return Trained.withoutRules(new Clough(variant, words, split.trainingMarks()), learns ? 1 : 0);
        });
    }
}
