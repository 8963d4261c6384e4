package org.teleia.select;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.count.Tally;
import org.teleia.rules.Action;
import org.teleia.rules.Layer;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleCheck;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSet.Fact;
import org.teleia.rules.Shipped;
import org.teleia.rules.WordList;
import org.teleia.rules.WordList.Section;
import org.teleia.rules.WordRules;
import org.teleia.rules.WordRules.ListKind;
import org.teleia.text.Chars;

/**
 * What is known before the corpus is read. Each prior is a layer of ordinary rules, which decides where the corpus is
 * silent. {@link LayerOrder} says where each stands, and so what it takes to overrule it.
 *
 * @param builtIn whether to use what holds in any language: the written rules and the international words
 * @param shared the rules that were learned from all languages; used only with those
 * @param base rules to start from
 * @param wordList the one that is shipped for the language
 * @param ownLists the user's
 * @param raw unmarked text, in which to find abbreviations and starters
 * @param layout the rules for lines, lists and citations that hold in any language
 * @param checks text in which none of the language's own rules for punctuation may make an error
 */
public record Priors(boolean builtIn, SharedRules shared, @Nullable RuleSet base, @Nullable WordList wordList,
        List<WordList> ownLists, Tally raw, RuleSet layout, Tally checks) {
    /** The {@code source} row for the shipped shared rules. */
    public static final String SHARED_CREDIT = "shared rules: und.csv, which names their sources";

    public static Priors none() {
        return over(null, null, List.of(), new Tally());
    }

    /** The shared and built-in rules, and the language's word list if one is shipped. */
    public static Priors usual(String language) throws IOException {
        return usual(Shipped.wordList(language).orElse(null), List.of(), new Tally());
    }

    public static Priors usual(@Nullable WordList wordList, List<WordList> ownLists, Tally raw) throws IOException {
        return new Priors(true, SharedRules.shipped(), null, wordList, ownLists, raw, Shipped.layout(), new Tally());
    }

    /** With a base, or with nothing, in place of the shared and built-in rules. */
    public static Priors over(@Nullable RuleSet base, @Nullable WordList wordList, List<WordList> ownLists, Tally raw) {
        return new Priors(false, SharedRules.NONE, base, wordList, ownLists, raw, RuleSet.EMPTY, new Tally());
    }

    public Priors with(SharedRules otherRules) {
        return new Priors(builtIn, otherRules, base, wordList, ownLists, raw, layout, checks);
    }

    public Priors checkedOn(Tally text) {
        return new Priors(builtIn, shared, base, wordList, ownLists, raw, layout, text);
    }

    public Priors withoutWordList() {
        return new Priors(builtIn, shared, base, null, ownLists, raw, layout, checks);
    }

    public RuleSet baseOrNothing() {
        return base == null ? RuleSet.EMPTY : base;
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
    List<Layer> starters(PartialRuleSet partial, boolean findStarters) throws IOException {
        List<String> inherited = startersSoFar(partial);
        Set<String> starters = new LinkedHashSet<>(inherited);
        words().ifPresent(list -> starters.addAll(list.words(Section.STARTERS)));
        starters.addAll(findStarters || raw.sentences() > 0 ? StarterDiscovery.of(partial.tally, raw) : List.of());
        if (starters.size() <= inherited.size()) {
            return List.of();
        }
        return List.of(new Layer("usual first words, " + (wordList == null ? "" : "listed or ") + "found in the "
                + (raw.sentences() > 0 ? "corpus or raw text" : "corpus"), "",
                Map.of(WordRules.STARTERS, List.copyOf(starters)), List.of()));
    }

    /** The word list's lists without its rules. The shared rules test them, and so they must come first. */
    List<Layer> lists(PartialRuleSet partial) throws IOException {
        return !builtIn ? List.of() : List.of(new Layer("listed words", "",
                WordRules.layer(words().orElseThrow(), ListKind.SHIPPED, partial.rules().lists()).lists(), List.of()));
    }

    /**
     * The shared rules as they apply to this language. A word list tells abbreviations better than the guesses do, but
     * only those know of a period that is for inside sentences.
     */
    List<Layer> sharedLayers(PartialRuleSet partial, boolean anyLanguage) {
        Map<String, List<String>> lists = partial.rules().lists();
        boolean guesses = wordList == null || anyLanguage || partial.tally.hasPeriodInsideSentences();
        return Stream.of(shared.rules(), shared.guesses()).limit(guesses ? 2 : 1)
                .map(layer -> layer.with(layer.rules().stream().map(rule -> rule.using(lists))
                        .filter(RuleCheck::canFire).toList()))
                .map(layer -> forMarksOf(partial, layer)).toList();
    }

    /** The written rules, for what no corpus shows. */
    List<Layer> safeguards(PartialRuleSet partial) throws IOException {
        return builtIn ? List.of(forMarksOf(partial, Shipped.builtIn("safeguards", partial.rules()))) : List.of();
    }

    /** The abbreviations of the word list and of the raw text. */
    List<Layer> wordLayers(PartialRuleSet partial) throws IOException {
        List<Layer> layers = new ArrayList<>();
        if (!listLiesBelowBase()) {
            words().map(list -> WordRules.layer(list, ListKind.SHIPPED, partial.rules().lists()))
                    .ifPresent(layer -> layers.add(builtIn ? Layer.of(layer.name(), layer.rules()) : layer));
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
            if (TemplateSelection.isClear(wrong, removes ? counted.n1() : counted.n2())) {
                reversed.add(new Rule(rule.marks(), removes ? Action.INSERT : Action.REMOVE, rule.clauses(),
                        Rule.UNCOUNTED, Rule.UNCOUNTED, Origin.CORPUS, 0));
            }
        }
        return reversed;
    }

    Stream<String> credits() {
        return Stream.of(Stream.of("word list: model-written for Teleia").filter(credit -> builtIn || wordList != null),
                shared.rules().rules().stream().limit(1).map(rule -> SHARED_CREDIT),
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

    /** The shipped word list, to which the built-in priors add the international words. */
    private Optional<WordList> words() throws IOException {
        return !builtIn ? Optional.ofNullable(wordList)
                : Optional.of(wordList == null ? Shipped.internationalWords()
                : wordList.plus(Shipped.internationalWords()));
    }

    /** The layer less what it says of marks that the language lacks. A mark of its own follows the most similar. */
    private static Layer forMarksOf(PartialRuleSet partial, Layer layer) {
        List<Rule> kept = new ArrayList<>();
        for (Rule rule : layer.rules()) {
            List<Mark> present = partial.columns.marks.stream().filter(mark -> rule.marks().contains(modelOf(mark)))
                    .toList();
            if (present.isEmpty() == rule.marks().isEmpty()) {
                kept.add(rule.with(present, rule.clauses()));
            }
        }
        return layer.with(kept);
    }

    /** The semicolon is Greek's question mark, and a colon stands in numbers as the wide period does. */
    private static Mark modelOf(Mark mark) {
        return mark.codePoint() == ';' ? Mark.QUESTION : mark.codePoint() == ':' ? Mark.WIDE_PERIOD
                : Chars.isTerminal(mark.codePoint()) ? mark : Mark.STOP;
    }
}
