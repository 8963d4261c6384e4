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
import org.teleia.rules.Rule;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSet.Fact;
import org.teleia.rules.Shipped;
import org.teleia.rules.WordList;
import org.teleia.rules.WordList.Section;
import org.teleia.rules.WordRules;

/**
 * What is known before the corpus is read. Each prior is a layer of ordinary rules, which decides where the corpus is
 * silent. Those of {@link #start} give way to any rule worth learning, and the firm ones after them to clear evidence.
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

    /** Lays down the starters, and the base or the defaults. */
    void start(PartialRuleSet partial, boolean findStarters, boolean anyLanguage) throws IOException {
        if (wordList != null && listLiesBelowBase()) {
            partial.addPrior(WordRules.layer(wordList, "", Map.of()));
        }
        if (base != null) {
            base.layers().forEach(partial::addPrior);
        }
        List<String> inherited = starters(partial);
        Set<String> starters = new LinkedHashSet<>(inherited);
        starters.addAll(wordList == null ? List.of() : wordList.words(Section.STARTERS));
        starters.addAll(findStarters || raw.sentences() > 0 ? StarterDiscovery.of(partial.tally, raw) : List.of());
        if (starters.size() > inherited.size()) {
            partial.addPrior(new Layer("usual first words, " + (wordList == null ? "" : "listed or ") + "found in the "
                    + (raw.sentences() > 0 ? "corpus or raw text" : "corpus"), "",
                    Map.of(WordRules.STARTERS, List.copyOf(starters)), List.of()));
        }
        // The guesses tell abbreviations by their looks, which a list does better.
        builtIn(partial, wordList == null ? List.of("defaults", "guesses") : List.of("defaults"))
                .forEach(partial::addPrior);
        if (wordList == null || anyLanguage) {
            builtIn(partial, List.of("shared")).forEach(partial::addPrior);
        }
    }

    /** Built-in rules that are right more often than a corpus's general habits. */
    List<Layer> safeguards(PartialRuleSet partial) throws IOException {
        TallyColumns columns = partial.columns;
        long lower = columns.counts(columns.matching(Clause.of(Condition.of(Feature.NEXT_FIRST, "lower")))).n2();
        long all = Arrays.stream(columns.n2).sum();
        return builtIn(partial, lower * 10 < all ? List.of("safeguards", "capitals") : List.of("safeguards"));
    }

    /** The abbreviations of the word list and of the raw text. */
    List<Layer> wordLayers(PartialRuleSet partial) {
        List<Layer> layers = new ArrayList<>();
        if (wordList != null && !listLiesBelowBase()) {
            layers.add(WordRules.layer(wordList, "", partial.rules().lists()));
        }
        if (raw.sentences() > 0) {
            layers.add(new AbbreviationDiscovery(partial.rules(), layers).inRawText(raw, partial.tally));
        }
        return layers;
    }

    /**
     * Adds the rules for what people type in place of the language's stops, or of any; unless the corpus has shown that
     * as a mark itself. Returns all the marks.
     */
    MarkSet addStandIns(PartialRuleSet partial, boolean anyLanguage) throws IOException {
        MarkSet own = partial.rules().marks();
        MarkSet typed = MarkSet.of((anyLanguage ? ";" : "") + (anyLanguage || own.spelled().contains('।') ? "|" : "")
                + (anyLanguage || own.spelled().contains('։') ? ":" : "")
                + (anyLanguage || own.spelled().contains('።') ? ":፡" : ""));
        if (!builtIn || typed.isEmpty()) {
            return own;
        }
        partial.addPrior(Layer.of("stand-ins",
                RuleFile.parse("stand-ins", Shipped.builtIn("stand-ins")).rules().stream()
                .filter(rule -> typed.kinds().containsAll(rule.marks()) && !own.kinds().containsAll(rule.marks()))
                .toList()));
        return own.plus(typed);
    }

    /** Adds the rules for layout, and reverses each rule of theirs that the corpus clearly contradicts. */
    void addLayout(PartialRuleSet partial) {
        List<Rule> reversed = new ArrayList<>();
        for (Layer layer : layout.layers()) {
            partial.addPrior(layer);
            for (Rule rule : layer.rules()) {
                Rule counted = partial.columns.counted(rule);
                boolean removes = rule.action() == Action.REMOVE;
                if (GreedySelection.isClear(removes ? counted.n2() : counted.n1(), removes ? counted.n1()
                        : counted.n2())) {
                    reversed.add(new Rule(rule.marks(), removes ? Action.INSERT : Action.REMOVE, rule.clauses(),
                            Rule.UNCOUNTED, Rule.UNCOUNTED, "corpus", 0));
                }
            }
        }
        partial.addLearned(Layer.of("exceptions to the layout", reversed));
    }

    /** Adds the user's lists, and returns their layers. */
    List<Layer> addOwnLists(PartialRuleSet partial) {
        List<Layer> layers = new ArrayList<>();
        for (WordList list : ownLists) {
            layers.add(WordRules.layer(list, WordRules.USER_PREFIX, partial.rules().lists()));
            partial.addPrior(layers.get(layers.size() - 1));
        }
        return layers;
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

    private static List<String> starters(PartialRuleSet partial) {
        return partial.rules().lists().getOrDefault(WordRules.STARTERS, List.of());
    }

    /** The layers of these names, less what they say of marks that the language lacks. */
    private List<Layer> builtIn(PartialRuleSet partial, List<String> names) throws IOException {
        List<String> starters = starters(partial);
        RuleSet below = RuleSet.EMPTY.then(new Layer("", "", Map.of(WordRules.STARTERS, starters), List.of()));
        List<Layer> layers = new ArrayList<>();
        for (String name : builtIn ? names : List.<String>of()) {
            List<Rule> kept = new ArrayList<>();
            for (Rule rule : RuleFile.parse(name, Shipped.builtIn(name), below).rules()) {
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
