package org.teleia.select;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Feature;
import org.teleia.annotate.MarkSet;
import org.teleia.count.CorpusFaults;
import org.teleia.count.MarkDiscovery;
import org.teleia.count.Tally;
import org.teleia.rules.RuleCheck;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSet.Fact;
import org.teleia.rules.WordList;

/**
 * All that goes into a rule file besides the corpus.
 *
 * @param language names the language in the file, unless it is empty
 * @param marks null to find them in the corpus
 */
public record Recipe(Selection selection, Priors priors, String language, @Nullable MarkSet marks) {
    private static final List<String> LEGEND = List.of(
            "Every mark starts as a sentence end. Rules run from top to bottom, and the last one that matches decides.",
            "word stands before the mark, prev before that, next after the mark. | is or, & is and, @name is a list.",
            "Of the places in the corpus that a rule matches, n1 ended no sentence and n2 ended one.");

    /** The default method with all its priors. */
    public static Recipe usual(String language) throws IOException {
        return new Recipe(new NetGain(), Priors.usual(language), language, null);
    }

    /** An empty tally that will measure all that the selection and the priors test. */
    public Tally newTally() {
        Set<Feature> tested = new HashSet<>(selection.hasPapersFeatures() ? Set.of(Feature.INSIDE) : Set.of());
        tested.addAll(priors.base() == null ? Set.of() : priors.base().features());
        if (Stream.concat(Stream.ofNullable(priors.wordList()), priors.ownLists().stream())
                .anyMatch(list -> !list.words(WordList.Section.SPEECH_VERBS).isEmpty())) {
            tested.add(Feature.NEXT2);
        }
        return new Tally(tested);
    }

    /**
     * Selects rules from a tally.
     *
     * @param name how messages name the corpus
     * @param sources where the corpus came from, for the rule file to say
     */
    public Outcome apply(Tally tally, String name, List<String> sources) throws IOException {
        RuleSet base = priors.base();
        MarkSet chosen = marks != null ? marks
                : MarkDiscovery.of(tally).plus(base == null ? MarkSet.COMMON : base.marks());
        CorpusFaults.check(tally, chosen, name);
        Draft draft = new Draft(tally, chosen);
        priors.start(draft, !selection.hasPapersFeatures());
        int passes = selection.select(draft, priors);
        NetGain.overrule(draft, priors.addOwnLists(draft));

        List<Overruling> overrulings = draft.overrulings();
        RuleSet rules = Overruling.noteIn(draft.rules(), overrulings).with(facts(tally, sources));
        return new Outcome(selection instanceof NetGain ? RuleCheck.withoutOverridden(rules) : rules, passes,
                tally.sentences(), draft.columns.countsByMark(), overrulings);
    }

    private List<Fact> facts(Tally tally, List<String> sources) {
        List<Fact> facts = new ArrayList<>();
        LEGEND.forEach(line -> facts.add(new Fact(Fact.NOTE, line)));
        if (!language.isEmpty()) {
            facts.add(new Fact(Fact.LANGUAGE, language));
        }
        facts.add(new Fact(Fact.METHOD, selection.toString()));
        facts.add(new Fact(Fact.SPACING, (tally.isUnspaced() ? "nothing" : "a space") + " between sentences"));
        Stream.concat(sources.stream(), priors.credits()).forEach(source -> facts.add(new Fact(Fact.SOURCE, source)));
        return facts;
    }
}
