package org.teleia.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.MarkSet;
import org.teleia.baseline.Baseline;
import org.teleia.baseline.BondecHmm;
import org.teleia.baseline.BondecMaxEnt;
import org.teleia.baseline.BondecRules;
import org.teleia.baseline.Clough;
import org.teleia.baseline.Vocabulary;
import org.teleia.evaluate.ComparedSystem.Trained;
import org.teleia.io.BadInputException;
import org.teleia.rules.LanguageCodes;
import org.teleia.rules.Layer;
import org.teleia.rules.RuleSet;
import org.teleia.select.ClassicTbl;
import org.teleia.select.LearningResult;
import org.teleia.select.NetGain;
import org.teleia.select.PaperCriteria;
import org.teleia.select.Priors;
import org.teleia.select.RuleLearner;
import org.teleia.select.Selection;
import org.teleia.split.Splitter;

/**
 * Makes the systems of a comparison by name. Those that learn get the training sentences and nothing else, unless
 * their name ends in {@code +priors}.
 *
 * @param language picks the JDK's locale, and the word list among those priors; it may be empty
 * @param marks the marks that the user named
 * @param abbreviations Clough's list, in place of the training corpus's
 * @param dictionary Clough's common words, likewise
 */
public record ComparedSystems(String language, @Nullable MarkSet marks, @Nullable List<String> abbreviations,
        @Nullable List<String> dictionary) {
    /** The system that the others are tested against. */
    public static final String REFERENCE = "one-pass";
    public static final List<String> USUAL = List.of(REFERENCE, "paper", "tbl", "lower-bound", "clough", "bondec-rules",
            "bondec-hmm", "bondec-maxent", "jdk");
    public static final List<String> ALL = Stream.concat(USUAL.stream(), Stream.of("one-pass+priors", "tbl+priors",
            "tbl-paper", "clough-t1", "clough-t2", "clough-t3", "clough-t4", "clough-t5", "clough-t6", "clough-t7"))
            .toList();

    private static final Vocabulary NO_WORDS = new Vocabulary(Set.of(), Set.of(), Set.of(), Set.of());

    /** In a test of documents, a rival that has no rules for lines starts from the blank lines and list items. */
    public ComparedSystem named(String name) throws IOException {
        ComparedSystem system = bare(name);
        return !name.startsWith("clough") && !name.startsWith("bondec") ? system
                : new ComparedSystem(name, system.learns(), split -> {
                    Trained trained = system.trainer().train(split);
                    IntFunction<Baseline> first = trained.firstRules();
                    return !split.test().hasDocuments() ? trained : new Trained(trained.splitter().byParagraph(),
                            trained.rules(), trained.passes(),
                            first == null ? null : count -> first.apply(count).byParagraph());
                });
    }

    private ComparedSystem bare(String name) throws IOException {
        if (!ALL.contains(name)) {
            throw new IllegalArgumentException(BadInputException.quote(name) + " is no system; choose from "
                    + String.join(", ", ALL) + ".");
        }
        Locale locale = Locale.forLanguageTag(LanguageCodes.languageOf(language));
        return switch (name) {
            case REFERENCE, "one-pass+priors" -> learner(name, new NetGain());
            case "paper" -> learner(name, new PaperCriteria());
            case "tbl", "tbl+priors", "tbl-paper" ->
                    learner(name, new ClassicTbl(ClassicTbl.USUAL_THRESHOLD, name.equals("tbl-paper")));
            // The lower bound is a property of the test, so it takes the test's marks.
            case "lower-bound" -> new ComparedSystem(name, false,
                    split -> new Trained(Baseline.lowerBound(split.test().marks()), 0, 0, null));
            case "bondec-rules" -> new ComparedSystem(name, false,
                    split -> new Trained(new BondecRules(split.trainingMarks()), BondecRules.RULES, 0, null));
            case "bondec-hmm" -> new ComparedSystem(name, true,
                    split -> Trained.withoutRules(new BondecHmm(split.training(), split.trainingMarks()), 1));
            case "bondec-maxent" -> new ComparedSystem(name, true, ComparedSystems::maxEnt);
            case "jdk" -> new ComparedSystem(name, false, split -> Trained.withoutRules(Baseline.jdk(locale), 0));
            case "clough" -> clough(name, Clough.Variant.T7);
            default -> clough(name, Clough.Variant.valueOf("T" + name.charAt(name.length() - 1)));
        };
    }

    /** Rules that exist already. SRX rules are not counted. */
    public static ComparedSystem of(String name, Baseline splitter, int rules) {
        Trained ready = new Trained(splitter, rules == 0 ? null : rules, 0, null);
        return new ComparedSystem(name, false, split -> ready);
    }

    private ComparedSystem learner(String name, Selection selection) throws IOException {
        Priors priors = name.endsWith("+priors") ? Priors.usual(language) : Priors.none();
        RuleLearner ruleLearner = new RuleLearner(selection, priors, "", marks);
        return new ComparedSystem(name, true, split -> {
            LearningResult learned = ruleLearner.apply(ruleLearner.newTally().add(split.training(), marks),
                    split.training().name(), List.of());
            RuleSet rules = learned.rules();
            return new Trained(Splitter.of(rules)::boundaries, rules.rules().size(), learned.passes(),
                    count -> Splitter.of(firstRules(rules, count))::boundaries);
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

    private static Trained maxEnt(TrainTestSplit split) {
        BondecMaxEnt model = BondecMaxEnt.learn(split.training(), split.trainingMarks());
        return new Trained(model, model.featureCount(), BondecMaxEnt.PASSES, model::withFirstFeatures);
    }

    private ComparedSystem clough(String name, Clough.Variant variant) {
        boolean learns = variant.usesWordLists() && (abbreviations == null || dictionary == null);
        return new ComparedSystem(name, learns, split -> {
            Vocabulary words = learns ? Vocabulary.of(split.training(), split.trainingMarks()) : NO_WORDS;
            words = abbreviations == null ? words : words.withAbbreviations(abbreviations);
            words = dictionary == null ? words : words.withDictionary(dictionary);
            return Trained.withoutRules(new Clough(variant, words, split.trainingMarks()), learns ? 1 : 0);
        });
    }
}
