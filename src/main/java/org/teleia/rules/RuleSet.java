package org.teleia.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.teleia.annotate.Feature;
import org.teleia.annotate.MarkSet;

/**
 * The content of one or more rule files. Every candidate starts as a boundary, and the last rule that matches decides.
 *
 * @param facts what the files say about themselves, in order
 */
public record RuleSet(MarkSet marks, List<Fact> facts, List<Layer> layers) {
    public static final RuleSet EMPTY = new RuleSet(MarkSet.of(""), List.of(), List.of());

    /** A row that describes the file and has no effect on splitting. */
    public record Fact(String kind, String text) {
        public static final String LANGUAGE = "language";
        public static final String METHOD = "method";
        public static final String SPACING = "spacing";
        public static final String SOURCE = "source";
        public static final String SCORE = "score";
        public static final String NOTE = "note";
        public static final List<String> KINDS = List.of(LANGUAGE, METHOD, SPACING, SOURCE, SCORE, NOTE);
    }

    /** These rules, and then the others, which therefore override them. */
    public RuleSet then(RuleSet other) {
        return new RuleSet(marks.plus(other.marks), concat(facts, other.facts), concat(layers, other.layers));
    }

    public RuleSet then(Layer layer) {
        return new RuleSet(marks, facts, concat(layers, List.of(layer)));
    }

    public RuleSet with(MarkSet otherMarks) {
        return new RuleSet(otherMarks, facts, layers);
    }

    public RuleSet with(List<Fact> moreFacts) {
        return new RuleSet(marks, concat(facts, moreFacts), layers);
    }

    /** With a row for each of these sources in place of the row that has this text. */
    public RuleSet withSources(String replaced, List<String> sources) {
        return new RuleSet(marks, facts.stream().flatMap(fact -> fact.text.equals(replaced)
                ? sources.stream().map(source -> new Fact(Fact.SOURCE, source)) : Stream.of(fact)).toList(), layers);
    }

    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        for (Layer layer : layers) {
            rules.addAll(layer.rules());
        }
        return rules;
    }

    /** The word lists that a further layer can use. */
    public Map<String, List<String>> lists() {
        Map<String, List<String>> lists = new HashMap<>();
        for (Layer layer : layers) {
            lists.putAll(layer.lists());
        }
        return lists;
    }

    /** The features that its rules test. */
    public Set<Feature> features() {
        return rules().stream().flatMap(rule -> rule.clauses().stream()).flatMap(clause -> clause.conditions().stream())
                .map(Condition::feature).collect(Collectors.toSet());
    }

    /** What the rows of this kind say. */
    public List<String> facts(String kind) {
        return facts.stream().filter(fact -> fact.kind().equals(kind)).map(Fact::text).toList();
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return List.copyOf(both);
    }
}
