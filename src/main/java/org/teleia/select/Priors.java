package org.teleia.select;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.count.Tally;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSet.Fact;
import org.teleia.rules.Shipped;
import org.teleia.rules.WordList;
import org.teleia.rules.WordList.Section;
import org.teleia.rules.WordRules;
import org.teleia.rules.WordRules.ListKind;

/**
 * What is known before the corpus is read. Each prior is a layer of ordinary rules, which decides where the corpus is
 * silent. {@link LayerOrder} says where each stands, and so what it takes to overrule it.
 *
 * @param builtIn whether to use the rules in {@code src/main/resources}, which hold in any language
 * @param base rules to start from
 * @param wordList the one that is shipped for the language
 * @param ownLists the user's
 * @param raw unmarked text, in which to find abbreviations and starters
 * @param layout the rules for lines, lists and citations that hold in any language
 */
public record Priors(boolean builtIn, @Nullable RuleSet base, @Nullable WordList wordList, List<WordList> ownLists,
        Tally raw, RuleSet layout) {
    public static Priors none() {
        return new Priors(false, null, null, List.of(), new Tally(), RuleSet.EMPTY);
    }

    /** The built-in rules, and the language's word list if one is shipped. */
    public static Priors usual(String language) throws IOException {
        return new Priors(true, null, Shipped.wordList(language).orElse(null), List.of(), new Tally(),
                Shipped.layout());
    }

    public Priors with(RuleSet otherLayout) {
        return new Priors(builtIn, base, wordList, ownLists, raw, otherLayout);
    }

    /** The marks of the base, or else those that all languages have. */
    MarkSet inheritedMarks() {
        return base == null ? MarkSet.COMMON : base.marks();
    }

    /** The word list's layer, if it goes under the base and not among {@link #wordLayers}. */
    List<Layer> wordListBelowBase() {
        return wordList != null && listLiesBelowBase()
                ? List.of(WordRules.layer(wordList, ListKind.SHIPPED, Map.of())) : List.of();
    }

    /** A layer with the list of starters, if there are any besides those that the rules have already. */
    List<Layer> starters(PartialRuleSet partial, boolean findStarters) {
        List<String> inherited = startersSoFar(partial);
        Set<String> starters = new LinkedHashSet<>(inherited);
        starters.addAll(wordList == null ? List.of() : wordList.words(Section.STARTERS));
        starters.addAll(findStarters || raw.sentences() > 0 ? StarterDiscovery.of(partial.tally, raw) : List.of());
        if (starters.size() <= inherited.size()) {
            return List.of();
        }
        return List.of(new Layer("usual first words, " + (wordList == null ? "" : "listed or ") + "found in the "
                + (raw.sentences() > 0 ? "corpus or raw text" : "corpus"), "",
                Map.of(WordRules.STARTERS, List.copyOf(starters)), List.of()));
    }

    /** Built-in rules that are right more often than a corpus's general habits. */
    List<Layer> safeguards(PartialRuleSet partial) throws IOException {
        TallyColumns columns = partial.columns;
        long lower = columns.counts(columns.matching(Clause.of(Condition.of(Feature.NEXT_FIRST, "lower")))).n2();
        long all = Arrays.stream(columns.n2).sum();
        return lower * 10 < all ? builtIn(partial, "safeguards", "capitals") : builtIn(partial, "safeguards");
    }

    /** The abbreviations of the word list and of the raw text. */
    List<Layer> wordLayers(PartialRuleSet partial) {
        List<Layer> layers = new ArrayList<>();
        if (wordList != null && !listLiesBelowBase()) {
            layers.add(WordRules.layer(wordList, ListKind.SHIPPED, partial.rules().lists()));
        }
        if (raw.sentences() > 0) {
            layers.add(new AbbreviationDiscovery(partial.rules(), layers).inRawText(raw, partial.tally));
        }
        return layers;
    }

    /** The opposite of each rule for layout that the corpus clearly contradicts. */
    List<Rule> reversedLayout(TallyColumns columns) {
        List<Rule> reversed = new ArrayList<>();
        for (Rule rule : layout.rules()) {
            Rule counted = columns.counted(rule);
            boolean removes = rule.action() == Action.REMOVE;
            long wrong = removes ? counted.n2() : counted.n1();
            if (GreedySelection.isClear(wrong, removes ? counted.n1() : counted.n2())) {
                reversed.add(new Rule(rule.marks(), removes ? Action.INSERT : Action.REMOVE, rule.clauses(),
                        Rule.UNCOUNTED, Rule.UNCOUNTED, Origin.CORPUS, 0));
            }
        }
        return reversed;
    }

    Stream<String> credits() {
        return Stream.of(Stream.ofNullable(wordList).map(list -> "word list: model-written for Teleia"),
                Stream.ofNullable(base).flatMap(rules -> rules.facts(Fact.SOURCE).stream())
                        .map(source -> "base rules: " + source),
                layout.layers().stream().limit(1).map(layer -> "rules for lines: lines.csv, which names its sources"))
                .flatMap(credits -> credits);
    }

    /** A list knows its language better than another language's rules do, but not better than the user's own. */
    private boolean listLiesBelowBase() {
        return base != null && base.facts(Fact.LANGUAGE).isEmpty();
    }

    private static List<String> startersSoFar(PartialRuleSet partial) {
        return partial.rules().lists().getOrDefault(WordRules.STARTERS, List.of());
    }

    /** The layers of these names, less what they say of marks that the language lacks. */
    List<Layer> builtIn(PartialRuleSet partial, String... names) throws IOException {
        List<String> starters = startersSoFar(partial);
        RuleSet below = RuleSet.EMPTY.then(new Layer("", "", Map.of(WordRules.STARTERS, starters), List.of()));
        List<Layer> layers = new ArrayList<>();
        for (String name : builtIn ? names : new String[0]) {
            List<Rule> kept = new ArrayList<>();
            for (Rule rule : Shipped.builtIn(name, below).rules()) {
                List<Mark> present = rule.marks().stream().filter(partial.columns.marks::contains).toList();
                if (present.isEmpty() == rule.marks().isEmpty() && !(starters.isEmpty() && rule.when().contains("@"))) {
                    kept.add(rule.with(present, rule.clauses()));
                }
            }
            layers.add(Layer.of(name, kept));
        }
        return layers;
    }
}
