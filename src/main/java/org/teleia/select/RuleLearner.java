package org.teleia.select;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.count.CorpusCheck;
import org.teleia.count.MarkDiscovery;
import org.teleia.count.Tally;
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

    /** The marks for text whose script no corpus has shown. Those that are spelled out reach an SRX export too. */
    private static final MarkSet ANY_SCRIPT = MarkSet.of(".?!…。！？｡．।॥؟۔។៕።፧։‼⁇⁈⁉‽");

    /** Counts the corpus of one language. */
    public interface Counter {
        Tally count(String language, Tally empty) throws IOException;
    }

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

    public RuleLearner with(Priors others) {
        return new RuleLearner(selection, others, language, marks, unmarked);
    }

    public RuleLearner withoutWordList() {
        return with(priors.withoutWordList());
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

    /** Whether it can {@link #applyToAll learn what languages share}: it is the default method with its usual start. */
    public boolean canPool() {
        return selection instanceof NetGain && priors.builtIn() && marks == null && !unmarked;
    }

    /**
     * Learns what the languages share, in place of the shipped shared rules.
     *
     * @param tallies gives the tally of each language, counted into the empty one that it is given
     */
    public LearningResult applyToAll(Collection<String> languages, Counter tallies, List<String> sources)
            throws IOException {
        PooledTally pool = new PooledTally();
        long sentences = 0;
        SortedMap<Mark, LearningResult.Counts> candidates = new TreeMap<>();
        for (String code : languages) {
            RuleLearner own = new RuleLearner(selection, Priors.usual(code), code, null);
            Tally tally = tallies.count(code, own.newTally());
            pool.add(tally, own.priors);
            sentences += tally.sentences();
            new TallyColumns(tally, own.punctuation(tally)).countsByMark()
                    .forEach((mark, counts) -> candidates.merge(mark, counts, LearningResult.Counts::plus));
        }
        RuleSet rules = new RuleLearner(selection, priors.with(SharedRules.learn(pool)),
                language.isEmpty() ? Shipped.ANY_LANGUAGE : language, null).withoutCorpus();
        return new LearningResult(OwnLayers.notedWithShared(rules.withSources(Priors.SHARED_CREDIT, sources)), 1,
                sentences, candidates, List.of());
    }

    /** The priors alone, with what their raw text shows. */
    public RuleSet withoutCorpus() throws IOException {
        Tally empty = new Tally();
        return new RuleLearner(new NetGain(), priors, language, marks).select(empty, punctuation(empty), List.of())
                .rules();
    }

    /** Whether the rules must have the marks of all scripts. Raw text does not show which its language has. */
    boolean isForAnyScript(Tally tally) {
        return priors.builtIn() && (language.equals(Shipped.ANY_LANGUAGE)
                || (tally.sentences() == 0 && priors.raw().sentences() > 0));
    }

    private MarkSet punctuation(Tally tally) {
        return (marks != null ? marks
                : MarkDiscovery.of(tally).plus(isForAnyScript(tally) ? ANY_SCRIPT : priors.inheritedMarks())
                .plus(MarkSet.parse(priors.builtIn() ? "stops" : ""))).withoutGaps();
    }

    private LearningResult select(Tally tally, MarkSet punctuation, List<String> sources) throws IOException {
        LearningResult result = new LayerOrder(this, tally, punctuation).build();
        RuleSet rules = result.rules().with(facts(tally, sources));
        return new LearningResult(
                OwnLayers.noted(selection instanceof NetGain ? RuleCheck.withoutOverridden(rules) : rules),
                result.passes(), result.sentences(), result.candidates(), result.overrulings());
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
