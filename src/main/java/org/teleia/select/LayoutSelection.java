package org.teleia.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.rules.WordRules;

/** Selects the sets for whitespace, and for what punctuation does differently in the layout of documents. */
final class LayoutSelection {
    private static final RuleGrower.Costs IN_DOCUMENTS = new RuleGrower.Costs(15, 10, 3, 20);
    /** Rules for all languages must be few, and are learned from much more. */
    private static final RuleGrower.Costs IN_ANY_LANGUAGE = new RuleGrower.Costs(15, 80, 50, 0);
    /** Where most ends are missed, F1 rises with any rule that is right not quite half the time. */
    private static final RuleGrower.Costs AT_SPACES = new RuleGrower.Costs(6, 15, 5, 14);
    /** With graded words, the surer rules come first, so that no broad one takes the places that those would get. */
    private static final List<RuleGrower.Costs> AT_GRADED_SPACES =
            List.of(new RuleGrower.Costs(8, 15, 5, 14), new RuleGrower.Costs(4, 15, 5, 14));
    /** A move takes a convention: about ten places, and hardly any against it. */
    private static final RuleGrower.Costs AT_CLOSERS = new RuleGrower.Costs(30, 80, 0, 0);
    /** The second pair of sets holds the exceptions to the first. */
    private static final int ROUNDS = 2;

    private static final String FIRST_WORDS = "first-words";
    private static final List<Feature> OF_SPACES = Feature.ALL.stream().filter(feature -> feature == Feature.LAST
            || feature == Feature.ENCLOSED || (feature.group() == Feature.Group.WORDS && feature != Feature.NEXT2
            && feature != Feature.STARTS)).toList();
    /** Beside graded words, single words and their lengths would only name accidents. */
    private static final List<Feature> BESIDE_GRADES = List.of(Feature.LAST, Feature.NEXT_FIRST, Feature.OPEN,
            Feature.WORD_SHAPE, Feature.PREV_SPACE, Feature.NEXT_SPACE, Feature.ENCLOSED);
    private static final List<Feature> OF_DOCUMENTS = Feature.ALL.stream().filter(feature -> !feature.isOfTokens()
            && feature != Feature.NEXT2 && feature != Feature.IN_TITLE && feature.whole() == feature
            && !feature.isForSpaces()).toList();
    private static final List<Feature> OF_ANY_LANGUAGE = Stream.concat(
            Stream.of(Feature.NEXT_FIRST, Feature.OPEN, Feature.WORD_SHAPE, Feature.NEXT_AFTER),
            Feature.ALL.stream().filter(feature -> feature.group() == Feature.Group.LAYOUT
                    && feature != Feature.IN_TITLE)).toList();
    private static final List<Feature> OF_CLOSERS = List.of(Feature.SPACE, Feature.CLOSE, Feature.OPEN);

    private static final Clause AT_WRAP = Clause.parse("break=line & last!=mark");
    /** What goes on in lower case goes on in any language, which spares most wrapped lines their measuring. */
    private static final Clause BEFORE_A_START = AT_WRAP.and(Clause.parse("next.first!=lower|punctuation"));
    /** A mark before a line break has rules of its own, so those of the line only step back there. */
    private static final Clause AFTER_MARK = Clause.parse("break=line & last=mark");
    /** After a mark a blank line is left alone, so that a stream need not wait for what follows it. */
    private static final Clause AT_BLANK_LINE = Clause.parse("break=blank & last!=mark");

    /** The candidates of one mark from which a rule may be grown. */
    private record Scope(Mark mark, Clause given, boolean removesOnly) {}

    private final PartialRuleSet partial;
    private final boolean interleaved;
    private final Map<Feature, ValueColumn> values = new EnumMap<>(Feature.class);
    private BaseWords baseWords = new BaseWords(RuleSet.EMPTY);
    private int passes;

    /** Interleaved, it takes the best rule of either action in turn, as classic TBL does, and not two sets. */
    LayoutSelection(PartialRuleSet partial, boolean interleaved) {
        this.partial = partial;
        this.interleaved = interleaved;
    }

    /** How often the corpus was scored for interleaved rules. */
    int passes() {
        return passes;
    }

    void addForMarksInDocuments(String name, RuleSet base) {
        baseWords = new BaseWords(base);
        add(name, partial.columns.marks.stream().filter(mark -> !mark.isGap())
                .map(mark -> new Scope(mark, Clause.ALWAYS, false)).toList(), columnsOf(OF_DOCUMENTS), IN_DOCUMENTS);
    }

    void addForLinesInDocuments(String name) {
        List<Scope> gaps = new ArrayList<>(List.of(new Scope(Mark.LINE, AT_WRAP, false),
                new Scope(Mark.LINE, AFTER_MARK, true), new Scope(Mark.LINE, AT_BLANK_LINE, false)));
        for (Mark mark : partial.columns.marks) {
            if (mark.isGap() && !mark.equals(Mark.LINE) && !mark.equals(Mark.SPACE) && !mark.equals(Mark.CLOSER)) {
                gaps.add(new Scope(mark, Clause.ALWAYS, false));
            }
        }
        add(name, gaps, columnsOf(OF_DOCUMENTS), IN_DOCUMENTS);
    }

    /** Names no word, and leaves blank lines and marks to the priors. */
    void addForAnyLanguage(String name) {
        add(name, List.of(new Scope(Mark.LINE, BEFORE_A_START, false)),
                columnsOf(OF_ANY_LANGUAGE), IN_ANY_LANGUAGE);
    }

    /** A rule for one kind of closer says nothing of the others, so each is grown within the kind of its opener. */
    void addForClosers(String name) {
        add(name, Stream.of("open=bracket", "open=other", "open=quote", "open=none|dash|inverted")
                .map(given -> new Scope(Mark.CLOSER, Clause.parse(given), false)).toList(), columnsOf(OF_CLOSERS),
                AT_CLOSERS);
    }

    void addForSpaces(String name) {
        // A list of their own lets these layers stand over any file.
        List<String> words = partial.rules().lists().getOrDefault(WordRules.STARTERS, List.of());
        List<ValueColumn> columns = new ArrayList<>(columnsOf(OF_SPACES));
        columns.replaceAll(column -> column.feature() == Feature.PREV_SPACE || column.feature() == Feature.NEXT_SPACE
                ? column.inRanges() : column);
        if (!words.isEmpty()) {
            partial.addLearned(new Layer("first words", "", Map.of(FIRST_WORDS, words), List.of()));
            columns.add(0, ValueColumn.of(partial.columns,
                    new Condition(Feature.NEXT, false, List.of("@" + FIRST_WORDS), Condition.keysOf(words))));
        }
        Scope spaces = new Scope(Mark.SPACE, Clause.ALWAYS, false);
        List<GradedWords> graded = GradedWords.ofThai(partial.columns, rowsOf(spaces));
        if (graded.isEmpty()) {
            add(name, List.of(spaces), columns, AT_SPACES);
        } else {
            addWithGrades(name, spaces, graded, columns);
        }
    }

    private void addWithGrades(String name, Scope spaces, List<GradedWords> graded, List<ValueColumn> others) {
        List<ValueColumn> columns = Stream.concat(graded.stream().map(GradedWords::column), others.stream()
                .filter(column -> column.list() != null || BESIDE_GRADES.contains(column.feature()))).toList();
        boolean[] boundaries = partial.boundaries.clone();
        List<Rule> rules = new ArrayList<>();
        AT_GRADED_SPACES.forEach(costs -> grow(spaces, List.of(Action.INSERT), columns, costs, boundaries, rules));
        partial.addLearned(new Layer("words by how often a sentence ends beside them", "",
                GradedWords.listsIn(rules, graded), List.of()));
        partial.addLearned(Layer.of(name, rules));
    }

    private BitSet rowsOf(Scope scope) {
        return partial.columns.matching(Rule.of(scope.mark, Action.REMOVE, List.of(scope.given), Origin.NONE));
    }

    private List<ValueColumn> columnsOf(List<Feature> features) {
        return features.stream()
                .map(feature -> values.computeIfAbsent(feature, key -> ValueColumn.of(partial.columns, key))).toList();
    }

    private void add(String name, List<Scope> scopes, List<ValueColumn> columns, RuleGrower.Costs costs) {
        for (int round = 0; round < (interleaved ? 1 : ROUNDS); round++) {
            boolean[] boundaries = partial.boundaries.clone();
            List<Rule> rules = new ArrayList<>();
            for (List<Action> actions : interleaved ? List.of(List.of(Action.values()))
                    : List.of(List.of(Action.REMOVE), List.of(Action.INSERT))) {
                scopes.forEach(scope -> grow(scope, actions, columns, costs, boundaries, rules));
            }
            partial.addLearned(Layer.of(round == 0 ? name : "exceptions for " + name, rules));
        }
    }

    private void grow(Scope scope, List<Action> actions, List<ValueColumn> features, RuleGrower.Costs costs,
            boolean[] boundaries, List<Rule> rules) {
        TallyColumns columns = partial.columns;
        BitSet rows = rowsOf(scope);
        while (true) {
            RuleGrower.GrownRule best = null;
            Action chosen = Action.REMOVE;
            for (Action action : actions) {
                boolean removes = action == Action.REMOVE;
                RuleGrower.GrownRule grown = !removes && scope.removesOnly ? null : new RuleGrower(features, costs,
                        rows.stream().filter(row -> boundaries[row] == removes).toArray(),
                        removes ? columns.n1 : columns.n2, removes ? columns.n2 : columns.n1).best();
                if (grown != null && (best == null || grown.surplus() > best.surplus())) {
                    best = grown;
                    chosen = action;
                }
            }
            if (best == null) {
                return;
            }
            Rule grown = Rule.of(scope.mark, chosen,
                    List.of(scope.given.and(ValueColumn.clause(features, best)).shortened()), Origin.CORPUS);
            Rule rule = passingChecks(grown, best.covered());
            BitSet matched = rule == null ? new BitSet() : columns.matching(rule);
            for (int row : best.covered()) {
                // A rule for whitespace is never narrowed, but a row's own grade may differ from that of its word.
                boolean changed = scope.mark.isGap() || matched.get(row);
                boundaries[row] = changed ? chosen == Action.INSERT : boundaries[row];
                // What only a rule that fails could mend is not tried again.
                rows.set(row, changed);
            }
            if (rule != null) {
                passes += interleaved ? 1 : 0;
                rules.add(scope.mark.isGap() || interleaved ? rule : baseWords.sparing(rule));
            }
        }
    }

    /**
     * The rule itself if it fails no check. Otherwise the rule with one condition narrowed until it passes: the one
     * that leaves it most gain on these rows. Null if none leaves it any.
     */
    private @Nullable Rule passingChecks(Rule rule, int[] rows) {
        List<Environment> failed = rule.marks().get(0).isGap() ? List.of() : partial.failedChecks(rule);
        if (failed.isEmpty()) {
            return rule;
        }
        TallyColumns columns = partial.columns;
        Rule best = null;
        long most = 1;
        for (Feature feature : rule.clauses().get(0).conditions().stream().map(Condition::feature)
                .filter(each -> !each.isWord()).toList()) {
            List<String> values = failed.stream().map(place -> place.value(feature)).distinct().toList();
            Rule narrower = rule.with(rule.marks(), List.of(rule.clauses().get(0)
                    .and(Clause.of(new Condition(feature, true, values, Set.copyOf(values)))).shortened()));
            long gain = Arrays.stream(rows).filter(columns.matching(narrower)::get)
                    .mapToLong(row -> columns.mended(rule.action(), row) - columns.broken(rule.action(), row)).sum();
            if (gain > most) {
                best = narrower;
                most = gain;
            }
        }
        return best;
    }
}
