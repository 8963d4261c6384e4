package org.teleia.learn;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.annotate.Traits;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.Credits;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleCheck;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSet.Fact;
import org.teleia.rules.WordList;
import org.teleia.rules.WordList.Section;
import org.teleia.rules.WordRules;

/** Learns a rule set: tallies the corpus, lays down what is known beforehand, and has the chosen method select. */
public final class Learning {
    private static final List<String> LEGEND = List.of(
            "Every mark starts as a sentence end. Rules run from top to bottom, and the last one that matches decides.",
            "word stands before the mark, prev before that, next after the mark. | is or, & is and, @name is a list.",
            "Of the places in the corpus that a rule matches, n1 ended no sentence and n2 ended one.");

    private final Tally tally;
    private final Recipe recipe;
    private final Draft draft;
    private final @Nullable WordList wordList;
    private int passes = 1;

    private Learning(Tally tally, Recipe recipe, MarkSet marks) throws IOException {
        this.wordList = recipe.wordList();
        this.tally = tally;
        this.recipe = recipe;
        this.draft = new Draft(tally, marks);
    }

    /** Reads the corpus once, as a stream. */
    public static Learned learn(Corpus corpus, Recipe recipe) throws IOException {
        Tally tally = new Tally();
        corpus.read(new Counter(tally, recipe.marks));
        return learn(tally, recipe, corpus.name(), Credits.of(corpus));
    }

    public static Learned learn(MemoryCorpus corpus, Recipe recipe) throws IOException {
        return learn(Tally.of(corpus, recipe.marks), recipe, corpus.name(), List.of());
    }

    /**
     * Selects rules from a tally.
     *
     * @param name how messages name the corpus
     * @param sources where the corpus came from, for the rule file to say
     */
    public static Learned learn(Tally tally, Recipe recipe, String name, List<String> sources) throws IOException {
        MarkSet marks = recipe.marks != null ? recipe.marks
                : MarkDiscovery.of(tally).plus(recipe.base == null ? MarkSet.COMMON : recipe.base.marks());
        CorpusFaults.check(tally, marks, name);
        Learning learning = new Learning(tally, recipe, marks);
        learning.addLayers();
        RuleSet rules = learning.draft.rules().with(learning.facts(sources));
        return new Learned(recipe.method == Method.ONE_PASS ? RuleCheck.withoutOverridden(rules) : rules,
                tally.sentences, learning.candidates(), learning.passes);
    }

    private void addLayers() throws IOException {
        boolean rich = recipe.method == Method.ONE_PASS || (recipe.method == Method.TBL && !recipe.paperFeatures);
        if (recipe.base != null) {
            recipe.base.layers().forEach(draft::addAsItIs);
        }
        List<String> starters = addStarters(rich);
        List<Layer> fixed = new ArrayList<>();
        if (recipe.base == null) {
            draft.add((rich ? BuiltIn.DEFAULTS : BuiltIn.GUARDS).layer(draft.table.marks, starters));
            if (rich && wordList == null) {
                draft.add(BuiltIn.GUESSES.layer(draft.table.marks, starters));
            }
        }
        if (rich) {
            fixed.add(BuiltIn.SAFEGUARDS.layer(draft.table.marks, starters));
        }
        if (rich && seldomStartsInLowerCase()) {
            fixed.add(BuiltIn.CAPITALS.layer(draft.table.marks, starters));
        }
        fixed.addAll(wordLayers(starters));
        if (recipe.method == Method.ONE_PASS) {
            OnePass.learn(draft, fixed, tally.isUnspaced());
        } else if (recipe.method == Method.PAPER) {
            draft.addSets("corpus", rows -> PaperSelection.removes(draft.table),
                    rows -> PaperSelection.inserts(draft.table, rows));
            fixed.forEach(draft::add);
        } else {
            fixed.forEach(draft::add);
            List<Rule> ordered = new ClassicTbl(draft.table, rich ? Templates.RICH : Templates.PAPER,
                    draft.boundaries.clone(), recipe.threshold).learn();
            draft.add(Layer.of("corpus", ordered));
            passes = ordered.size() + 1;
        }
        for (WordList list : recipe.userLists) {
            draft.add(WordRules.layer(list, WordRules.USER_PREFIX, draft.rules().lists()));
        }
    }

    private boolean seldomStartsInLowerCase() {
        Table table = draft.table;
        int[] first = table.column(Feature.NEXT_FIRST);
        long lower = Arrays.stream(table.rows(row -> first[row] == Traits.First.LOWER.ordinal()))
                .mapToLong(row -> table.n2[row]).sum();
        return lower * 10 < Arrays.stream(table.n2).sum();
    }

    private List<String> addStarters(boolean rich) {
        List<String> inherited = draft.rules().lists().getOrDefault(WordRules.STARTERS, List.of());
        Set<String> starters = new LinkedHashSet<>(inherited);
        if (wordList != null) {
            starters.addAll(wordList.words(Section.STARTERS));
        }
        if (rich || recipe.raw.sentences > 0) {
            starters.addAll(Starters.of(tally, recipe.raw));
        }
        if (starters.size() > inherited.size()) {
            draft.addLists("usual first words, " + (wordList == null ? "" : "listed or ") + "found in the "
                    + (recipe.raw.sentences > 0 ? "corpus or raw text" : "corpus"),
                    Map.of(WordRules.STARTERS, List.copyOf(starters)));
        }
        return List.copyOf(starters);
    }

    private List<Layer> wordLayers(List<String> starters) {
        Map<String, List<String>> lists = draft.rules().lists();
        List<Layer> layers = new ArrayList<>();
        Abbreviations finder = new Abbreviations(Condition.keysOf(starters));
        Set<String> known = new HashSet<>(abbreviationsIn(lists));
        if (wordList != null) {
            addWordLayer(layers, WordRules.layer(wordList, "", lists), known);
        }
        if (recipe.method == Method.ONE_PASS) {
            addWordLayer(layers, WordRules.layer(finder.inCorpus(tally, recipe.raw, known), "corpus-", lists), known);
        }
        if (recipe.raw.sentences > 0) {
            addWordLayer(layers, WordRules.layer(finder.inRawText(recipe.raw, tally, known), "raw-", lists), known);
        }
        return layers;
    }

    private static void addWordLayer(List<Layer> layers, Layer layer, Set<String> known) {
        layers.add(layer);
        known.addAll(abbreviationsIn(layer.lists()));
    }

    /** The words that already hold a sentence together before a name, which need not be found again. */
    private static Set<String> abbreviationsIn(Map<String, List<String>> lists) {
        Set<String> keys = new HashSet<>();
        lists.forEach((name, words) -> {
            if (name.endsWith(Section.TITLES.toString()) || name.endsWith(Section.MAY_END.toString())) {
                keys.addAll(Condition.keysOf(words));
            }
        });
        return keys;
    }

    private List<Fact> facts(List<String> sources) {
        List<Fact> facts = new ArrayList<>();
        LEGEND.forEach(line -> facts.add(new Fact(Fact.NOTE, line)));
        if (!recipe.language.isEmpty()) {
            facts.add(new Fact(Fact.LANGUAGE, recipe.language));
        }
        facts.add(new Fact(Fact.METHOD, recipe.method.toString()));
        facts.add(new Fact(Fact.SPACING, tally.isUnspaced()
                ? "nothing between sentences" : "a space between sentences"));
        sources.forEach(source -> facts.add(new Fact(Fact.SOURCE, source)));
        if (wordList != null) {
            facts.add(new Fact(Fact.SOURCE, "word list: model-written for Teleia"));
        }
        if (recipe.base != null) {
            recipe.base.facts().stream().filter(fact -> fact.kind().equals(Fact.SOURCE))
                    .forEach(fact -> facts.add(new Fact(Fact.SOURCE, "base rules: " + fact.text())));
        }
        return facts;
    }

    private SortedMap<Mark, Learned.Counts> candidates() {
        Table table = draft.table;
        long[] n1 = new long[table.marks.size()];
        long[] n2 = new long[n1.length];
        for (int row = 0; row < table.size; row++) {
            n1[table.markColumn[row]] += table.n1[row];
            n2[table.markColumn[row]] += table.n2[row];
        }
        SortedMap<Mark, Learned.Counts> candidates = new TreeMap<>();
        for (int mark = 0; mark < n1.length; mark++) {
            candidates.put(table.marks.get(mark), new Learned.Counts(n1[mark], n2[mark]));
        }
        return candidates;
    }
}
