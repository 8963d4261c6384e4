package org.teleia.select;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.count.CorpusCheck;
import org.teleia.count.MarkDiscovery;
import org.teleia.count.Tally;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleCheck;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSet.Fact;
import org.teleia.rules.Shipped;
import org.teleia.rules.WordList;

/**
 * All that goes into a rule file besides the corpus.
 *
 * @param language names the language in the file, unless it is empty
 * @param marks null to find them in the corpus
 * @param unmarked whether to learn rules for spaces too
 */
public record RuleLearner(Selection selection, Priors priors, String language, @Nullable MarkSet marks,
        boolean unmarked) {
    private static final List<String> LEGEND = List.of(
            "Every mark starts as a sentence end. Rules run from top to bottom, and the last one that matches decides.",
            "word stands before the mark, prev before that, next after the mark. | is or, & is and, @name is a list.",
            "Of the places in the corpus that a rule matches, n1 ended no sentence and n2 ended one.");

    public RuleLearner {
        if (unmarked && selection.hasPapersFeatures()) {
            throw new IllegalArgumentException("The paper's features are those of punctuation; leave out --unmarked.");
        }
    }

    public RuleLearner(Selection selection, Priors priors, String language, @Nullable MarkSet marks) {
        this(selection, priors, language, marks, false);
    }

    /** The default method with all its priors. */
    public static RuleLearner usual(String language) throws IOException {
        return new RuleLearner(new NetGain(), Priors.usual(language), language, null, Shipped.needsSpaces(language));
    }

    public RuleLearner withSpaces() {
        return new RuleLearner(selection, priors, language, marks, true);
    }

    /** An empty tally that will measure all that the selection and the priors test. */
    public Tally newTally() {
        Set<Feature> tested = new HashSet<>(selection.hasPapersFeatures() ? Set.of(Feature.INSIDE) : Set.of());
        tested.addAll(priors.base() == null ? Set.of() : priors.base().features());
        if (Stream.concat(Stream.ofNullable(priors.wordList()), priors.ownLists().stream())
                .anyMatch(list -> !list.words(WordList.Section.SPEECH_VERBS).isEmpty()
                        || !list.words(WordList.Section.FALSE_CONTINUATIONS).isEmpty())) {
            tested.add(Feature.NEXT2);
        }
        return new Tally(tested, unmarked);
    }

    /**
     * Selects rules from a tally.
     *
     * @param name how messages name the corpus
     * @param sources where the corpus came from, for the rule file to say
     */
    public LearningResult apply(Tally tally, String name, List<String> sources) throws IOException {
        MarkSet punctuation = punctuation(tally);
        CorpusCheck.check(tally, punctuation.spelled(), name);
        return select(tally, punctuation, sources);
    }

    /** The priors alone, with what their raw text shows. */
    public RuleSet withoutCorpus() throws IOException {
        Tally empty = new Tally();
        return new RuleLearner(new NetGain(), priors, language, marks).select(empty, punctuation(empty), List.of())
                .rules();
    }

    private MarkSet inherited() {
        return priors.base() == null ? MarkSet.COMMON : priors.base().marks();
    }

    private MarkSet punctuation(Tally tally) {
        return (marks != null ? marks : MarkDiscovery.of(tally).plus(inherited())
                .plus(MarkSet.parse(priors.builtIn() ? "stops" : ""))).withoutGaps();
    }

    private LearningResult select(Tally tally, MarkSet punctuation, List<String> sources) throws IOException {
        PartialRuleSet partial = new PartialRuleSet(tally, punctuation);
        boolean anyLanguage = language.equals(Shipped.ANY_LANGUAGE);
        priors.start(partial, !selection.hasPapersFeatures(), anyLanguage);
        int passes = selection.select(partial, priors);
        MarkSet typed = marks != null ? punctuation : priors.addStandIns(partial, anyLanguage);
        priors.addLayout(partial);
        List<Overruling> overrulings = new ArrayList<>();
        MarkSet chosen = typed.plus(inherited().onlyGaps()).plus(priors.layout().marks().onlyGaps());
        boolean documents = tally.hasDocuments() && !selection.hasPapersFeatures();
        if (documents || unmarked) {
            overrulings.addAll(partial.overrulings());
            MarkSet wanted = MarkSet.parse((documents ? "line label" : "") + (unmarked ? " space" : ""))
                    .plus(documents && marks == null ? MarkDiscovery.inDocuments(tally) : chosen);
            partial = partial.over(chosen.plus(wanted));
            passes += addLayoutSets(partial, chosen, documents);
            chosen = chosen.plus(wanted);
        }
        NetGain.overrule(partial, priors.addOwnLists(partial));
        overrulings.addAll(partial.overrulings());
        overrulings.sort(Comparator.comparingLong(Overruling::places).reversed());
        RuleSet rules = Overruling.noteIn(partial.rules(), overrulings).with(chosen).with(facts(tally, sources));
        return new LearningResult(selection instanceof NetGain ? RuleCheck.withoutOverridden(rules) : rules, passes,
                tally.sentences(), partial.columns.countsByMark(), overrulings);
    }

    /** Returns how often that scored the corpus again. */
    private int addLayoutSets(PartialRuleSet partial, MarkSet known, boolean documents) {
        // Nearly all of a further mark's candidates end nothing, so its rules start by removing all.
        List<Rule> removals = partial.columns.marks.stream()
                .filter(mark -> !known.kinds().contains(mark) && !mark.equals(Mark.LINE))
                .map(mark -> Rule.of(mark, Action.REMOVE, List.of(Clause.ALWAYS), "few of these end a sentence"))
                .toList();
        // That would undo what a word list says of spaces.
        List<Rule> particles = known.has(Mark.SPACE) ? List.of() : partial.takeRulesFor(Mark.SPACE);
        partial.addLearned(Layer.of("further marks", removals));
        LayoutSelection sets = new LayoutSelection(partial, selection instanceof ClassicTbl);
        if (documents) {
            sets.forDocuments();
        }
        if (unmarked) {
            sets.forSpaces();
            partial.addPrior(Layer.of("final particles", particles));
        }
        return sets.passes();
    }

    private List<Fact> facts(Tally tally, List<String> sources) {
        List<Fact> facts = new ArrayList<>();
        LEGEND.forEach(line -> facts.add(new Fact(Fact.NOTE, line)));
        if (!language.isEmpty()) {
            facts.add(new Fact(Fact.LANGUAGE, language));
        }
        facts.add(new Fact(Fact.METHOD, selection.toString()));
        if (tally.sentences() > 0) {
            facts.add(new Fact(Fact.SPACING, (tally.isUnspaced() ? "nothing" : "a space") + " between sentences"));
        }
        Stream.concat(sources.stream(), priors.credits()).forEach(source -> facts.add(new Fact(Fact.SOURCE, source)));
        return facts;
    }
}
