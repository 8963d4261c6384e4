package org.teleia.learn;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.Credits;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.io.BadInputException;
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
import org.teleia.rules.WordRules;
import org.teleia.text.Feature;
import org.teleia.text.Mark;
import org.teleia.text.Marks;

/** Builds a rule set from a tally, layer by layer, keeping track of which candidates are boundaries so far. */
public final class Learning {
    private final Tally tally;
    private final Recipe recipe;
    private final Table table;
    private final boolean[] boundaries;
    private RuleSet rules;
    private int passes = 1;

    private Learning(Tally tally, Recipe recipe, Marks marks) {
        this.tally = tally;
        this.recipe = recipe;
        this.table = new Table(tally, marks);
        this.boundaries = table.allBoundaries();
        this.rules = new RuleSet(marks, List.of(), List.of());
    }

    /** Reads the corpus once, as a stream. */
    public static Learned learn(Corpus corpus, Recipe recipe) throws IOException {
        Tally tally = new Tally();
        corpus.read(new Counter(tally, recipe.marks));
        return learn(tally, recipe, corpus.name(), Credits.of(corpus));
    }

    public static Learned learn(MemoryCorpus corpus, Recipe recipe) throws IOException {
        Tally tally = new Tally();
        corpus.replay(new Counter(tally, recipe.marks));
        return learn(tally, recipe, corpus.name(), List.of());
    }

    /**
     * Selects rules from a tally.
     *
     * @param name how messages name the corpus
     * @param sources where the corpus came from, for the rule file to say
     */
    public static Learned learn(Tally tally, Recipe recipe, String name, List<String> sources) throws IOException {
        Marks marks = recipe.marks != null ? recipe.marks
                : MarkDiscovery.of(tally).plus(recipe.base == null ? Marks.COMMON : recipe.base.marks());
        CorpusFaults.check(tally, marks, name);
        Learning learning = new Learning(tally, recipe, marks);
        learning.addLayers();
        return new Learned(learning.rules.with(learning.facts(sources)), tally.sentences, learning.candidates(),
                learning.passes);
    }

    private void addLayers() throws IOException {
        boolean rich = recipe.method != Method.PAPER && !(recipe.method == Method.TBL && recipe.paperFeatures);
        List<String> starters = starters();
        if (recipe.base != null) {
            for (Layer layer : recipe.base.layers()) {
                table.apply(layer, boundaries);
                rules = rules.then(layer);
            }
        } else {
            add(builtIn(rich ? "defaults" : "guards", rich ? starters : List.of()));
        }
        List<Layer> wordLayers = wordLayers(starters);
        if (recipe.method == Method.ONE_PASS) {
            selectByNetGain(wordLayers);
        } else {
            wordLayers.forEach(this::add);
            if (recipe.method == Method.PAPER) {
                addSet("corpus", PaperSelection.removes(table));
                addToLastLayer(PaperSelection.inserts(table, table.rows(row -> !boundaries[row])));
            } else {
                List<Rule> ordered = new ClassicTbl(table, rich ? Templates.RICH : Templates.PAPER, boundaries.clone())
                        .learn(recipe.threshold);
                add(Layer.of("corpus", ordered));
                passes = ordered.size() + 1;
            }
        }
        for (WordList list : recipe.userLists) {
            add(WordRules.layer(list, "user-", rules.lists()));
        }
    }

    private void selectByNetGain(List<Layer> wordLayers) {
        if (Boolean.getBoolean("A")) {
            wordLayers.forEach(this::add);
            selectSets("corpus", Templates.RICH, new boolean[table.size]);
            return;
        }
        boolean[] settled = new boolean[table.size];
        for (Layer layer : wordLayers) {
            for (Rule rule : layer.rules()) {
                for (int row : table.matching(rule)) {
                    settled[row] = true;
                }
            }
        }
        selectSets("corpus", Templates.RICH, settled);
        wordLayers.forEach(this::add);
        for (int row = 0; row < settled.length; row++) {
            settled[row] = false;
        }
        selectSets("exceptions", new Templates(Templates.RICH.removes().stream().filter(t -> t.features().contains(Feature.WORD)).toList(), Templates.RICH.inserts().stream().filter(t -> t.features().contains(Feature.WORD)).toList()), settled);
    }

    private void selectSets(String name, Templates templates, boolean[] settled) {
        addSet(name, NetGainSelection.select(table, Action.REMOVE, templates.removes(),
                table.rows(row -> boundaries[row] && !settled[row])));
        addToLastLayer(NetGainSelection.select(table, Action.INSERT, templates.inserts(),
                table.rows(row -> !boundaries[row] && !settled[row])));
    }

    private void add(Layer layer) {
        rules = rules.then(table.apply(layer, boundaries));
    }

    private void addSet(String name, List<Rule> set) {
        add(Layer.of(name, Grouping.group(set)));
    }

    private void addToLastLayer(List<Rule> set) {
        List<Layer> layers = new ArrayList<>(rules.layers());
        Layer last = layers.remove(layers.size() - 1);
        List<Rule> both = new ArrayList<>(last.rules());
        both.addAll(table.apply(Layer.of("", Grouping.group(set)), boundaries).rules());
        rules = new RuleSet(rules.marks(), rules.facts(), layers).then(last.with(both));
    }

    private List<String> starters() {
        Set<String> starters = new LinkedHashSet<>();
        if (recipe.base != null) {
            starters.addAll(recipe.base.lists().getOrDefault(WordRules.STARTERS, List.of()));
        }
        if (recipe.wordList != null) {
            starters.addAll(recipe.wordList.words(WordList.Section.STARTERS));
        }
        starters.addAll(Starters.of(tally, recipe.raw));
        return List.copyOf(starters);
    }

    /** A built-in layer, less what it says of marks that this language lacks. */
    private Layer builtIn(String name, List<String> starters) throws IOException {
        Map<String, List<String>> lists = Map.of(WordRules.STARTERS, starters);
        RuleSet below = RuleSet.EMPTY.then(new Layer("", "", lists, List.of()));
        List<Rule> kept = new ArrayList<>();
        for (Rule rule : RuleFile.parse(name, Shipped.startingRules(name), below).rules()) {
            List<Mark> marks = rule.marks().stream().filter(table.marks::contains).toList();
            if (marks.isEmpty() == rule.marks().isEmpty() && !(starters.isEmpty() && rule.when().contains("@"))) {
                kept.add(rule.with(marks, rule.clauses()));
            }
        }
        return new Layer(name, "", starters.isEmpty() ? Map.of() : lists, kept);
    }

    private List<Layer> wordLayers(List<String> starters) {
        Map<String, List<String>> lists = starters.isEmpty() ? Map.of() : Map.of(WordRules.STARTERS, starters);
        Set<String> starterKeys = Condition.of(Feature.NEXT, false, starters, lists).keys();
        Set<String> known = new HashSet<>();
        List<Layer> layers = new ArrayList<>();
        if (recipe.wordList != null) {
            layers.add(WordRules.layer(recipe.wordList, "", lists));
            for (String n : List.of("titles", "may-end")) known.addAll(Condition.of(Feature.WORD, false, layers.get(0).lists().getOrDefault(n, List.of()), lists).keys());
        }
        if (recipe.method == Method.ONE_PASS && !Boolean.getBoolean("nomine")) {
            layers.add(WordRules.layer(new Abbreviations(starterKeys, known).inCorpus(tally, recipe.raw), "corpus-", lists));
        }
        layers.add(WordRules.layer(new Abbreviations(starterKeys, known).inRawText(recipe.raw, tally), "raw-", lists));
        return layers;
    }

    private List<Fact> facts(List<String> sources) {
        List<Fact> facts = new ArrayList<>();
        return facts;
    }

    private SortedMap<Mark, Learned.Counts> candidates() {
        SortedMap<Mark, Learned.Counts> candidates = new TreeMap<>();
        for (int row = 0; row < table.size; row++) {
            candidates.merge(table.environments[row].mark(), new Learned.Counts(table.n1[row], table.n2[row]),
                    Learned.Counts::plus);
        }
        return candidates;
    }
}
