package org.teleia.select;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.rules.WordRules;

/** Selects the sets for whitespace, and for what punctuation does differently in the layout of documents. */
final class LayoutSets {
    private static final Grower.Prices IN_DOCUMENTS = new Grower.Prices(15, 10, 3, 20);
    /** Rules for all languages must be few, and are learned from much more. */
    private static final Grower.Prices IN_ANY_LANGUAGE = new Grower.Prices(15, 80, 50, 0);
    /** Where most ends are missed, F1 rises with any rule that is right not quite half the time. */
    private static final Grower.Prices AT_SPACES = new Grower.Prices(6, 15, 5, 14);
    /** The second pair of sets holds the exceptions to the first. */
    private static final int ROUNDS = 2;

    private static final String FIRST_WORDS = "first-words";
    private static final List<Feature> OF_SPACES = Feature.ALL.stream().filter(feature -> feature == Feature.LAST
            || feature == Feature.ENCLOSED || (feature.group() == Feature.Group.WORDS && feature != Feature.NEXT2))
            .toList();
    private static final List<Feature> OF_DOCUMENTS = Feature.ALL.stream().filter(feature -> !feature.isOfTokens()
            && feature != Feature.NEXT2 && feature.whole() == feature).toList();
    private static final List<Feature> OF_ANY_LANGUAGE = Stream.concat(
            Stream.of(Feature.NEXT_FIRST, Feature.OPEN, Feature.WORD_SHAPE, Feature.NEXT_AFTER),
            Feature.ALL.stream().filter(feature -> feature.group() == Feature.Group.LAYOUT)).toList();

    private static final Clause AT_WRAP = Clause.parse("break=line & last!=mark");
    /** What goes on in lower case goes on in any language, which spares most wrapped lines their measuring. */
    private static final Clause BEFORE_A_START = AT_WRAP.and(Clause.parse("next.first!=lower|punctuation"));
    /** A mark before a line break has rules of its own, so those of the line only step back there. */
    private static final Clause AFTER_MARK = Clause.parse("break=line & last=mark");
    /** After a mark a blank line is left alone, so that a stream need not wait for what follows it. */
    private static final Clause AT_BLANK_LINE = Clause.parse("break=blank & last!=mark");

    /** The candidates of one mark from which a rule may be grown. */
    private record Ground(Mark mark, Clause given, boolean removesOnly) {}

    private final Draft draft;
    private final boolean interleaved;
    private final Map<Feature, ValueColumn> values = new EnumMap<>(Feature.class);
    private int passes;

    /** Interleaved, it takes the best rule of either action in turn, as classic TBL does, and not two sets. */
    LayoutSets(Draft draft, boolean interleaved) {
        this.draft = draft;
        this.interleaved = interleaved;
    }

    /** How often the corpus was scored for interleaved rules. */
    int passes() {
        return passes;
    }

    void forDocuments() {
        List<Ground> gaps = new ArrayList<>(List.of(new Ground(Mark.LINE, AT_WRAP, false),
                new Ground(Mark.LINE, AFTER_MARK, true), new Ground(Mark.LINE, AT_BLANK_LINE, false)));
        List<Ground> marks = new ArrayList<>();
        for (Mark mark : draft.columns.marks) {
            if (!mark.equals(Mark.LINE) && !mark.equals(Mark.SPACE)) {
                (mark.isGap() ? gaps : marks).add(new Ground(mark, Clause.ALWAYS, false));
            }
        }
        add("marks in documents", marks, columnsOf(OF_DOCUMENTS), IN_DOCUMENTS);
        add("lines in documents", gaps, columnsOf(OF_DOCUMENTS), IN_DOCUMENTS);
    }

    /** Names no word, and leaves blank lines and marks to the priors. */
    void forAnyLanguage() {
        add("lines in all languages", List.of(new Ground(Mark.LINE, BEFORE_A_START, false)),
                columnsOf(OF_ANY_LANGUAGE), IN_ANY_LANGUAGE);
    }

    void forSpaces() {
        // A list of their own lets these layers stand over any file.
        List<String> words = draft.rules().lists().getOrDefault(WordRules.STARTERS, List.of());
        List<ValueColumn> columns = new ArrayList<>(columnsOf(OF_SPACES));
        if (!words.isEmpty()) {
            draft.addLearned(new Layer("first words", "", Map.of(FIRST_WORDS, words), List.of()));
            columns.add(0, ValueColumn.of(draft.columns,
                    new Condition(Feature.NEXT, false, List.of("@" + FIRST_WORDS), Condition.keysOf(words))));
        }
        add("spaces", List.of(new Ground(Mark.SPACE, Clause.ALWAYS, false)), columns, AT_SPACES);
    }

    private List<ValueColumn> columnsOf(List<Feature> features) {
        return features.stream()
                .map(feature -> values.computeIfAbsent(feature, key -> ValueColumn.of(draft.columns, key))).toList();
    }

    private void add(String name, List<Ground> grounds, List<ValueColumn> columns, Grower.Prices prices) {
        for (int round = 0; round < (interleaved ? 1 : ROUNDS); round++) {
            boolean[] boundaries = draft.boundaries.clone();
            List<Rule> rules = new ArrayList<>();
            for (List<Action> actions : interleaved ? List.of(List.of(Action.values()))
                    : List.of(List.of(Action.REMOVE), List.of(Action.INSERT))) {
                grounds.forEach(ground -> grow(ground, actions, columns, prices, boundaries, rules));
            }
            draft.addLearned(Layer.of(round == 0 ? name : "exceptions for " + name, rules));
        }
    }

    private void grow(Ground ground, List<Action> actions, List<ValueColumn> features, Grower.Prices prices,
            boolean[] boundaries, List<Rule> rules) {
        Columns columns = draft.columns;
        BitSet rows = columns.matching(Rule.of(ground.mark, Action.REMOVE, List.of(ground.given), ""));
        while (true) {
            Grower.Growth best = null;
            Action chosen = Action.REMOVE;
            for (Action action : actions) {
                boolean removes = action == Action.REMOVE;
                Grower.Growth grown = !removes && ground.removesOnly ? null : new Grower(features, prices,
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
            for (int row : best.covered()) {
                boundaries[row] = chosen == Action.INSERT;
            }
            passes += interleaved ? 1 : 0;
            rules.add(Rule.of(ground.mark, chosen, List.of(within(ground.given, best.conditions())), "corpus"));
        }
    }

    /** What is given and then the conditions, with one test for each feature that has fixed choices. */
    private static Clause within(Clause given, List<Condition> conditions) {
        Clause both = given.and(new Clause(conditions));
        return new Clause(both.conditions().stream().map(condition -> {
            Feature feature = condition.feature();
            Condition test = Objects.requireNonNull(both.on(feature));
            return feature.isWord() ? condition : new Condition(feature, test.negated(),
                    feature.choices().stream().filter(test.keys()::contains).toList(), test.keys());
        }).distinct().toList());
    }
}
