package org.teleia.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.count.CorpusCheck;
import org.teleia.io.IoSupplier;
import org.teleia.io.TextTable;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;
import org.teleia.select.OwnLayers;
import org.teleia.select.PooledTally;
import org.teleia.select.Priors;
import org.teleia.select.RuleLearner;
import org.teleia.select.SharedRules;

/** Learns all the shipped rules from their sources, and scores each file on text that it has not seen. */
public final class ShippedRulesBuilder {
    /** For the scores, the shared rules are learned again so many times, each without a part of the languages. */
    private static final int PARTS = 4;

    /** Hears of each rule file, by its path among the shipped ones. */
    public interface Output {
        void put(String file, RuleSet rules) throws IOException;
    }

    /** What one language or domain gives. Each is learned on a thread of its own. */
    private static final class Learned {
        final Map<String, RuleSet> files = new LinkedHashMap<>();
        final List<List<Object>> rows = new ArrayList<>();
        final List<String> doubts = new ArrayList<>();
    }

    private final SortedMap<String, LanguageRulesBuilder> languages = new TreeMap<>();
    private final List<Source> prose;
    private final List<Source> documents;
    private final boolean learnsShared;
    private final Consumer<String> warnings;
    // All of these are set before the languages are learned.
    private RuleSet layout = RuleSet.EMPTY;
    private RuleSet blindLayout = RuleSet.EMPTY;
    /** From all languages, and then from all but each part of them. */
    private List<SharedRules> shared = List.of();

    /** Unless it learns the shared rules, the shipped ones serve; as do those for lines, without documents. */
    public ShippedRulesBuilder(List<Source> sources, boolean learnsShared, Consumer<String> warnings) {
        this.prose = sources.stream().filter(source -> source.domain().isEmpty()).toList();
        this.documents = sources.stream().filter(source -> !source.domain().isEmpty()).toList();
        this.learnsShared = learnsShared;
        this.warnings = warnings;
        prose.stream().collect(Collectors.groupingBy(Source::language))
                .forEach((code, own) -> languages.put(code, new LanguageRulesBuilder(code, own)));
    }

    /** Learns everything, and returns a table of the scores. Nothing is put out if a file fails on plain text. */
    public String run(Output output) throws IOException {
        learnWhatIsShared();
        List<IoSupplier<Learned>> jobs = new ArrayList<>(List.of(this::anyLanguage));
        shipped().forEach(language -> jobs.add(() -> language(language)));
        int general = jobs.size();
        documents.stream().collect(Collectors.groupingBy(source -> Shipped.domainFile(source.language(),
                source.domain()), TreeMap::new, Collectors.toList()))
                .forEach((file, own) -> jobs.add(() -> domain(file, own)));
        List<Learned> results = Jobs.run(jobs);
        if (!documents.isEmpty()) {
            output.put(Shipped.LAYOUT_FILE, layout);
        }
        TextTable table = new TextTable("code", "sentences", "lower bound", "F1");
        TextTable domainTable = new TextTable("documents left out", "sentences", "general F1", "domain F1");
        Collections.rotate(results.subList(0, general), -1);
        for (int i = 0; i < results.size(); i++) {
            for (Map.Entry<String, RuleSet> file : results.get(i).files.entrySet()) {
                output.put(file.getKey(), file.getValue());
            }
            results.get(i).doubts.forEach(warnings);
            TextTable own = i < general ? table : domainTable;
            results.get(i).rows.forEach(row -> own.row(row.toArray()));
        }
        return table + (documents.isEmpty() ? "" : "\n" + domainTable);
    }

    private List<LanguageRulesBuilder> shipped() {
        return languages.values().stream().filter(language -> !language.scored().isEmpty()).toList();
    }

    private void learnWhatIsShared() throws IOException {
        List<Source> wrapped = shipped().stream().filter(LanguageRulesBuilder::hasGoodLabels)
                .flatMap(each -> each.learned().stream()).toList();
        List<RuleSet> layouts = documents.isEmpty() ? List.of(Shipped.layout(), Shipped.layout()) : Jobs.run(List.of(
                () -> DocumentRulesBuilder.layout(documents, wrapped),
                () -> DocumentRulesBuilder.layout(DocumentRulesBuilder.blind(documents), wrapped)));
        layout = layouts.get(0);
        blindLayout = layouts.get(1);
        if (!learnsShared) {
            shared = Collections.nCopies(PARTS + 1, SharedRules.shipped());
            return;
        }
        List<PooledTally> pools = pools();
        shared = Jobs.run(IntStream.rangeClosed(0, PARTS).mapToObj(left -> (IoSupplier<SharedRules>) () -> {
            PooledTally pool = new PooledTally();
            IntStream.rangeClosed(0, PARTS).filter(part -> part != left || part == 0)
                    .forEach(part -> pool.merge(pools.get(part)));
            return SharedRules.learn(pool);
        }).toList());
    }

    /** The tally of each part of the languages, from 1 on. Before those stand the documents that are not held out. */
    private List<PooledTally> pools() throws IOException {
        List<Source> blind = DocumentRulesBuilder.blind(documents);
        return Jobs.run(IntStream.rangeClosed(0, PARTS).mapToObj(part -> (IoSupplier<PooledTally>) () -> {
            PooledTally pool = new PooledTally();
            for (LanguageRulesBuilder language : languages.values()) {
                List<Source> own = part == 0
                        ? blind.stream().filter(source -> source.language().equals(language.code())).toList()
                        : partOf(language) == part ? language.pooled() : List.of();
                if (!own.isEmpty()) {
                    RuleLearner learner = language.learner(SharedRules.NONE, layout, false);
                    pool.add(LanguageRulesBuilder.tally(learner, own), learner.priors());
                }
            }
            return pool;
        }).toList());
    }

    private int partOf(LanguageRulesBuilder language) {
        return 1 + languages.headMap(language.code()).size() % PARTS;
    }

    private Learned language(LanguageRulesBuilder language) throws IOException {
        Learned learned = new Learned();
        boolean unmarked = language.isUnmarked();
        RuleLearner learner = language.checked(language.learner(shared.get(0), layout, unmarked));
        RuleSet rules = LanguageRulesBuilder.learn(learner, language.learned());
        PlainTextCheck.require(language.code(), rules, Source.textOf(language.sources()));
        List<CrossValidation> tests = new ArrayList<>();
        List<RuleSet.Fact> facts = new ArrayList<>();
        for (Source source : language.scored()) {
            List<CrossValidation> own = source.isLearned()
                    ? language.leaveOut(source, learner.with(learner.priors().with(shared.get(partOf(language)))))
                    : List.of(new CrossValidation(language.test(source, unmarked), rules));
            facts.add(fact(CrossValidation.score(own), language.method(source)));
            tests.addAll(own);
            if (source.isLearned()) {
                CorpusCheck.doubt(source.addTo(learner.newTally()), rules.marks(), source.text().name())
                        .ifPresent(learned.doubts::add);
            }
        }
        add(learned, language, OwnLayers.noted(rules, "this language's own"), CrossValidation.score(tests),
                (unmarked ? " on all sentences of" : " on") + " its sources, each tested with rules that never saw it",
                facts);
        if (!unmarked && !language.learned().isEmpty()) {
            learned.files.put(Shipped.spacesFile(language.code()), language.spaces(shared.get(0)));
        }
        return learned;
    }

    /** It is the priors alone, so each language is scored as one that Teleia has never seen. */
    private Learned anyLanguage() throws IOException {
        LanguageRulesBuilder all = new LanguageRulesBuilder(Shipped.ANY_LANGUAGE, prose);
        RuleSet rules = all.learner(shared.get(0), layout, false).withoutCorpus();
        List<CrossValidation> tests = new ArrayList<>();
        for (LanguageRulesBuilder language : shipped()) {
            if (learnsShared) {
                PlainTextCheck.require(Shipped.ANY_LANGUAGE, rules, Source.textOf(language.sources()));
            }
            RuleSet blind = all.learner(shared.get(partOf(language)), layout, false).withoutCorpus();
            for (Source source : language.hasGoodLabels() && !language.isUnmarked() ? language.scored()
                    : List.<Source>of()) {
                tests.add(new CrossValidation(language.test(source, false), blind));
            }
        }
        if (learnsShared) {
            rules = rules.withSources(Priors.SHARED_CREDIT,
                    Source.credits(Stream.concat(prose.stream().filter(Source::isLearned), documents.stream())
                            .toList()));
        }
        Learned learned = new Learned();
        add(learned, all, OwnLayers.noted(rules, "this language's own"), CrossValidation.score(tests),
                " on the sources of all languages, each tested with rules that never saw its language", List.of());
        learned.files.put(Shipped.spacesFile(Shipped.ANY_LANGUAGE), new LanguageRulesBuilder(Shipped.ANY_LANGUAGE,
                all.learned().stream().filter(Source::scored).toList()).spaces(shared.get(0)));
        return learned;
    }

    private static void add(Learned learned, LanguageRulesBuilder language, RuleSet rules, Score score, String method,
            List<RuleSet.Fact> bySource) {
        learned.files.put(language.code() + ".csv", rules.with(List.of(fact(score, method))).with(bySource)
                .with(List.of(new RuleSet.Fact(RuleSet.Fact.NOTE,
                        "Learned from " + Source.textOf(language.learned()).size() + " sentences"
                        + (language.restsOnNews() ? " of translated news alone." : ".")))));
        learned.rows.add(List.of(language.code(), score.sentences(), score.lowerBound(), score.f1()));
    }

    /** The scores are those of rules that saw none of the held-out documents, not even through the rules for lines. */
    private Learned domain(String file, List<Source> own) throws IOException {
        Learned learned = new Learned();
        String code = own.get(0).language();
        LanguageRulesBuilder language = languages.getOrDefault(code, new LanguageRulesBuilder(code, prose));
        RuleSet blindGeneral = general(language, blindLayout);
        RuleSet blind = DocumentRulesBuilder.domain(DocumentRulesBuilder.blind(own), language, blindGeneral);
        List<RuleSet.Fact> scores = new ArrayList<>();
        for (Source source : own) {
            for (MemoryCorpus heldOut : source.text().documents(DocumentRulesBuilder::isHeldOut).eachFile()) {
                GoldText test = new GoldText(heldOut, GoldText.marksOf(heldOut));
                Score after = CrossValidation.score(List.of(new CrossValidation(test, blind)));
                Score before = CrossValidation.score(List.of(new CrossValidation(test, blindGeneral)));
                scores.add(fact(after, " on every fifth document of " + source.name() + " when those are left out;"
                        + " the general rules have " + TextTable.decimal(before.f1())));
                learned.rows.add(List.of(source.name(), after.sentences(), before.f1(), after.f1()));
            }
        }
        RuleSet rules = DocumentRulesBuilder.domain(own, language, general(language, layout));
        PlainTextCheck.require(file.substring(0, file.lastIndexOf('.')), rules, Source.textOf(language.sources()));
        learned.files.put(file, OwnLayers.noted(rules, "this domain's own").with(scores));
        return learned;
    }

    private RuleSet general(LanguageRulesBuilder language, RuleSet lines) throws IOException {
        return LanguageRulesBuilder.learn(language.checked(language.learner(shared.get(0), lines, false)),
                language.learned());
    }

    private static RuleSet.Fact fact(Score score, String where) {
        return new RuleSet.Fact(RuleSet.Fact.SCORE, "F1 " + TextTable.decimal(score.f1()) + where);
    }
}
