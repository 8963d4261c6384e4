package org.teleia.select;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.count.MarkDiscovery;
import org.teleia.count.Tally;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Layer;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;
import org.teleia.rules.WordList;
import org.teleia.rules.WordRules;

/**
 * The order of the layers in a learned file, from the first to the last. {@link Priors} supplies some layers and a
 * {@link Selection} learns others, but only this class says where each goes. A later layer overrides an earlier one,
 * and is learned from the errors that the earlier ones leave.
 */
final class LayerOrder {
    private final RuleLearner learner;
    private final Priors priors;
    private final Tally tally;
    private final boolean anyLanguage;
    private final List<Overruling> overrulings = new ArrayList<>();
    private PartialRuleSet partial;
    /** The marks that the file will name. */
    private MarkSet marks;
    /** How often the corpus was read or scored. */
    private int passes = 1;

    LayerOrder(RuleLearner learner, Tally tally, MarkSet punctuation) {
        this.learner = learner;
        this.priors = learner.priors();
        this.tally = tally;
        this.anyLanguage = learner.language().equals(Shipped.ANY_LANGUAGE);
        this.partial = new PartialRuleSet(tally, punctuation);
        this.marks = punctuation;
        partial.mustKeepRight(priors.checks());
    }

    /** The layers of a language's file. */
    LearningResult build() throws IOException {
        addWeakPriors();
        if (learner.selection() instanceof ClassicTbl tbl) {
            addClassicTbl(tbl);
        } else if (learner.selection() instanceof PaperCriteria) {
            addPaperCriteria();
        } else {
            addNetGain();
        }
        addStandIns();
        addClosers();
        addSharedLayout();
        addDocumentsAndSpaces();
        addUsersLists();
        overrulings.addAll(partial.overrulings());
        overrulings.sort(Comparator.comparingLong(Overruling::places).reversed());
        return new LearningResult(Overruling.noteIn(partial.rules(), overrulings).with(marks), passes,
                tally.sentences(), partial.columns.countsByMark(), overrulings);
    }

    /** The layers of {@code lines.csv}, which all languages share. */
    static RuleSet buildForLines(Tally tally, MarkSet marks) throws IOException {
        PartialRuleSet lines = new PartialRuleSet(tally, marks);
        lines.addPrior(Shipped.builtIn("layout", RuleSet.EMPTY));
        new LayoutSelection(lines, false).addForAnyLanguage("lines in all languages");
        lines.addPrior(Shipped.builtIn("lists", RuleSet.EMPTY));
        return lines.rules();
    }

    /** These come before all that is learned, and so give way to any rule worth learning. */
    private void addWeakPriors() throws IOException {
        partial.addPriors(priors.wordListBelowBase());
        partial.addPriors(priors.baseOrNothing().layers());
        partial.addPriors(priors.starters(partial, !learner.selection().hasPapersFeatures()));
        partial.addPriors(priors.lists(partial));
        partial.addPriors(priors.sharedLayers(partial, anyLanguage));
    }

    /**
     * The firm priors follow the corpus's general rules, so that a mere habit of the corpus, such as sentences in lower
     * case, does not break after an abbreviation that it never shows. After each come the exceptions for which the
     * corpus has clear evidence.
     */
    private void addNetGain() throws IOException {
        List<Layer> safeguards = priors.safeguards(partial);
        List<Layer> lists = priors.wordLayers(partial);
        Layer found = new AbbreviationDiscovery(partial.rules(), lists).inCorpus(tally, priors.raw());
        NetGain.Sets sets = new NetGain.Sets(partial, priors.baseOrNothing(), safeguards, lists, found);

        sets.addGeneral("corpus");
        if (!safeguards.isEmpty()) {
            partial.addPriors(safeguards);
            sets.addExceptionsToSafeguards("exceptions to the safeguards");
        }
        partial.addPriors(lists);
        partial.addLearned(found);
        sets.addForWords("exceptions");
    }

    /** Classic TBL starts from all priors, and any rule that reaches its threshold overrules them. */
    private void addClassicTbl(ClassicTbl tbl) throws IOException {
        partial.addPriors(priors.safeguards(partial));
        partial.addPriors(priors.wordLayers(partial));
        List<Rule> rules = tbl.select(partial);
        partial.addLearned(Layer.of("corpus", rules));
        passes += rules.size();
    }

    private void addPaperCriteria() throws IOException {
        PaperCriteria.addSets(partial, "corpus");
        List<Layer> lists = priors.wordLayers(partial);
        partial.addPriors(lists);
        addExceptionsTo(lists);
    }

    /** Marks that the user has named get no stand-ins. */
    private void addStandIns() throws IOException {
        if (priors.builtIn() && learner.marks() == null) {
            MarkSet typed = StandIns.marks(marks, learner.isForAnyScript(tally));
            partial.addPrior(StandIns.layer(typed, marks, partial.columns));
            marks = marks.plus(typed);
        }
    }

    /** The other side of a closer becomes a mark only if the corpus moves boundaries there. */
    private void addClosers() {
        if (learner.selection().hasPapersFeatures()) {
            return;
        }
        PartialRuleSet closers = new PartialRuleSet(tally, MarkSet.parse(Mark.CLOSER.toString()));
        if (priors.inheritedMarks().has(Mark.CLOSER)) {
            closers.addPriors(partial.rules().layers());
        }
        int inherited = closers.rules().layers().size();
        if (inherited == 0) {
            closers.addLearned(Layer.of("closers", List.of(Rule.of(Mark.CLOSER, Action.REMOVE, List.of(Clause.ALWAYS),
                    Origin.FURTHER_MARK))));
        }
        new LayoutSelection(closers, learner.selection() instanceof ClassicTbl).addForClosers("moved boundaries");
        List<Layer> layers = closers.rules().layers();
        if (layers.size() > Math.max(1, inherited)) {
            layers.subList(inherited, layers.size()).forEach(partial::keep);
            marks = marks.with(Mark.CLOSER, true);
        }
    }

    private void addSharedLayout() {
        partial.addPriors(priors.layout().layers());
        partial.addLearned(Layer.of("exceptions to the layout", priors.reversedLayout(partial.columns)));
        marks = marks.plus(priors.inheritedMarks().onlyGaps()).plus(priors.layout().marks().onlyGaps());
    }

    private void addDocumentsAndSpaces() {
        boolean documents = tally.hasDocuments() && !learner.selection().hasPapersFeatures();
        if (!documents && !learner.unmarked()) {
            return;
        }
        MarkSet known = marks;
        marks = known.plus(MarkSet.parse((documents ? "line label" : "") + (learner.unmarked() ? " space" : "")))
                .plus(documents && learner.marks() == null ? MarkDiscovery.inDocuments(tally) : known);
        overrulings.addAll(partial.overrulings());
        partial = partial.over(marks);
        // Nearly all of a further mark's candidates end nothing, so its rules start by removing all.
        List<Rule> removals = partial.columns.marks.stream()
                .filter(mark -> !known.kinds().contains(mark) && !mark.equals(Mark.LINE))
                .map(mark -> Rule.of(mark, Action.REMOVE, List.of(Clause.ALWAYS), Origin.FURTHER_MARK)).toList();
        // That would undo what a word list says of spaces, so those rules move to the end.
        List<Rule> particles = known.has(Mark.SPACE) ? List.of() : partial.takeRulesFor(Mark.SPACE);
        LayoutSelection sets = new LayoutSelection(partial, learner.selection() instanceof ClassicTbl);

        partial.addLearned(Layer.of("further marks", removals));
        if (documents) {
            sets.addForMarksInDocuments("marks in documents", priors.baseOrNothing());
            sets.addForLinesInDocuments("lines in documents");
        }
        if (learner.unmarked()) {
            sets.addForSpaces("spaces");
            partial.addPrior(Layer.of("final particles", particles));
        }
        passes += sets.passes();
    }

    private void addUsersLists() {
        List<Layer> lists = new ArrayList<>();
        for (WordList list : priors.ownLists()) {
            Layer layer = WordRules.layer(list, WordRules.ListKind.USER, partial.rules().lists());
            partial.addPrior(layer);
            lists.add(layer);
        }
        addExceptionsTo(lists);
    }

    private void addExceptionsTo(List<Layer> lists) {
        if (!lists.isEmpty()) {
            NetGain.addExceptions(partial, "exceptions to those lists", lists);
        }
    }
}
