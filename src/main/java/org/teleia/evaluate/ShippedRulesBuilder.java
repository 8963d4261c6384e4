package org.teleia.evaluate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.Credits;
import org.teleia.corpus.Document;
import org.teleia.corpus.LineWrapper;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.count.CorpusCheck;
import org.teleia.count.OnePassCounter;
import org.teleia.count.Tally;
import org.teleia.io.Inputs;
import org.teleia.io.IoSupplier;
import org.teleia.io.TextTable;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;
import org.teleia.select.LineRuleLearner;
import org.teleia.select.NetGain;
import org.teleia.select.Priors;
import org.teleia.select.RuleLearner;

/** Learns all the shipped rules from folders of corpora and documents, and scores each on text that it has not seen. */
public final class ShippedRulesBuilder {
    private static final int FOLDS = 10;
    /** One document in so many is held out for the scores. */
    private static final int HELD_OUT = 5;
    /** So many sentences of each corpus file are set at each of the widths, and teach {@code und} about spaces. */
    private static final int SAMPLE = 150;
    private static final int[] WIDTHS = {40, 32, 48, 60, 72, 80, 100, 140, 260};
    private static final int[] DOCUMENT_WIDTHS = {72, 50, 100, 40, 80};
    private static final int ROOM = 2_000_000;
    private static final long BYTES_FOR_A_JOB = 1L << 30;

    /** Marked text and where it came from. */
    public record Source(MemoryCorpus text, List<String> credits) {
        public static Source read(Corpus corpus) throws IOException {
            return new Source(MemoryCorpus.read(corpus), Credits.of(corpus));
        }

        static Source all(Collection<Source> sources) {
            return new Source(new MemoryCorpus(String.join(", ", sources.stream().map(each -> each.text.name())
                    .toList()),
                    sources.stream().flatMap(each -> each.text.files().stream()).toList()),
                    sources.stream().flatMap(each -> each.credits.stream()).toList());
        }
    }

    /** The documents of one language and domain. */
    public record Domain(String language, String name, Source documents) {}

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

    private final SortedMap<String, Source> languages;
    private final List<Domain> domains;
    private final Consumer<String> warnings;
    public ShippedRulesBuilder(SortedMap<String, Source> languages, List<Domain> domains, Consumer<String> warnings) {
        this.languages = languages;
        this.domains = domains;
        this.warnings = warnings;
    }

    /** Learns everything, and returns a table of the scores. Without documents, the shipped rules for lines serve. */
    public String run(Output output) throws IOException {
        RuleSet layout = domains.isEmpty() ? Shipped.layout() : layout(number -> true);
        List<IoSupplier<Learned>> jobs = new ArrayList<>();
        Map<String, Source> all = new LinkedHashMap<>(languages);
        all.put(Shipped.ANY_LANGUAGE, Source.all(languages.values()));
        all.forEach((code, source) -> jobs.add(() -> language(code, source, layout)));
        if (!domains.isEmpty()) {
            output.put(Shipped.LAYOUT_FILE, layout);
            RuleSet blind = layout(number -> !isHeldOut(number));
            domains.forEach(domain -> jobs.add(() -> domain(domain, layout, blind)));
        }
        TextTable table = new TextTable("code", "sentences", "lower bound", "F1");
        TextTable domainTable = new TextTable("documents left out", "sentences", "general F1", "domain F1");
        ExecutorService pool = Executors.newFixedThreadPool((int) Math.max(1, Math.min(
                Runtime.getRuntime().availableProcessors(), Runtime.getRuntime().maxMemory() / BYTES_FOR_A_JOB)));
        try {
            List<CompletableFuture<Learned>> started = jobs.stream()
                    .map(job -> CompletableFuture.supplyAsync(() -> IoSupplier.unchecked(job), pool)).toList();
            for (int i = 0; i < started.size(); i++) {
                Learned learned = started.get(i).join();
                for (Map.Entry<String, RuleSet> file : learned.files.entrySet()) {
                    output.put(file.getKey(), file.getValue());
                }
                learned.doubts.forEach(warnings);
                TextTable own = i < all.size() ? table : domainTable;
                learned.rows.forEach(row -> own.row(row.toArray()));
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException failure) {
                throw failure.getCause();
            }
            throw e;
        } finally {
            pool.shutdownNow();
        }
        return table + (domains.isEmpty() ? "" : "\n" + domainTable);
    }

    private static boolean isHeldOut(int document) {
        return document % HELD_OUT == HELD_OUT - 1;
    }

    /** From the wanted documents, from those wrapped anew, and from prose in every language set at many widths. */
    private RuleSet layout(IntPredicate wanted) throws IOException {
        Tally tally = new Tally(Set.of(), false, ROOM);
        OnePassCounter counter = new OnePassCounter(tally, MarkSet.of(""));
        for (Domain domain : domains) {
            List<Document> documents = domain.documents.text.documents(wanted).documents();
            documents.forEach(counter::lineEnds);
            countWrapped(documents, counter);
        }
        for (List<MemoryCorpus.Entry> file : Source.all(languages.values()).text.files()) {
            // The second half of each file stays unseen, to measure on.
            countSet(file.subList(0, file.size() / 2), counter);
        }
        List<String> sources = new ArrayList<>(Source.all(domains.stream().map(Domain::documents).toList()).credits);
        sources.add("the corpora that und.csv names, wrapped by program");
        return reread(Shipped.LAYOUT_FILE, LineRuleLearner.apply(tally, sources));
    }

    /** Sets a sample at each width, and one more as many short texts, in which few lines show the margin. */
    private static void countSet(List<MemoryCorpus.Entry> sentences, OnePassCounter counter) {
        for (int i = 0; i < WIDTHS.length; i++) {
            int from = Math.min(i * SAMPLE, Math.max(0, sentences.size() - SAMPLE));
            List<MemoryCorpus.Entry> sample = sentences.subList(from, Math.min(sentences.size(), from + SAMPLE));
            counter.lineEnds(LineWrapper.set(sample, WIDTHS[i], false));
            for (int first = 0; first + 2 <= sample.size() / 3 && WIDTHS[i] <= 80; first += 2) {
                counter.lineEnds(LineWrapper.set(sample.subList(first, first + 2), WIDTHS[i], first % 4 == 0));
            }
        }
    }

    private static void countWrapped(List<Document> documents, OnePassCounter counter) {
        for (int i = 0; i < documents.size(); i++) {
            Document wrapped = LineWrapper.wrap(documents.get(i), DOCUMENT_WIDTHS[i % DOCUMENT_WIDTHS.length], false);
            // Wrapping what is wrapped already would make short lines that no real text has.
            if (!LineWrapper.isWrapped(documents.get(i))) {
                counter.lineEnds(wrapped);
            }
        }
    }

    private static Learned language(String code, Source source, RuleSet layout) throws IOException {
        Learned learned = new Learned();
        MemoryCorpus corpus = source.text;
        MarkSet marks = GoldText.marksOf(corpus);
        boolean unmarked = new GoldText(corpus, marks).sentenceCount() * 5 < corpus.size();
        RuleLearner ruleLearner = ruleLearner(code, layout, unmarked);
        Score folded = CrossValidation.score(CrossValidation.run(corpus.folds(FOLDS), ruleLearner, null, unmarked,
                () -> { }));
        List<RuleSet.Fact> scores = new ArrayList<>(List.of(fact(folded, " in " + FOLDS + "-fold cross-validation on "
                + (unmarked ? "all sentences of " : "") + "the corpus")));
        List<MemoryCorpus> files = corpus.eachFile();
        if (!code.equals(Shipped.ANY_LANGUAGE) && files.size() > 1) {
            List<CrossValidation> results = CrossValidation.run(files, ruleLearner, null, unmarked, () -> { });
            for (int i = 0; i < files.size(); i++) {
                scores.add(fact(CrossValidation.score(results.subList(i, i + 1)),
                        " on " + Inputs.lastName(files.get(i).entries().get(0).file())
                        + " when that source is left out"));
            }
        }
        Tally tally = ruleLearner.newTally().add(corpus, null);
        RuleSet rules = ruleLearner.apply(tally, corpus.name(), source.credits).rules();
        CorpusCheck.doubt(tally, rules.marks(), corpus.name()).ifPresent(learned.doubts::add);
        scores.add(new RuleSet.Fact(RuleSet.Fact.NOTE, "Learned from " + corpus.size() + " sentences."));
        learned.files.put(code + ".csv", rules.with(scores));
        learned.rows.add(List.of(code, folded.sentences(), folded.lowerBound(), folded.f1()));
        if (!unmarked) {
            learned.files.put(Shipped.spacesFile(code), spaces(code, source));
        }
        return learned;
    }

    private static RuleLearner ruleLearner(String code, RuleSet layout, boolean unmarked) throws IOException {
        return new RuleLearner(new NetGain(), Priors.usual(code).with(layout), code, null, unmarked);
    }

    /** What {@code learn --unmarked} would add to the language's rules. */
    private static RuleSet spaces(String code, Source source) throws IOException {
        MemoryCorpus corpus = !code.equals(Shipped.ANY_LANGUAGE) ? source.text : new MemoryCorpus(source.text.name(),
                source.text.files().stream().map(file -> file.subList(0, Math.min(file.size(), 2 * SAMPLE))).toList());
        RuleLearner ruleLearner = ruleLearner(code, RuleSet.EMPTY, true);
        RuleSet all = ruleLearner.apply(ruleLearner.newTally().add(corpus, null), corpus.name(), List.of()).rules();
        return new RuleSet(MarkSet.parse(Mark.SPACE.toString()),
                List.of(new RuleSet.Fact(RuleSet.Fact.SOURCE, "rules for spaces: the corpora that " + code
                        + ".csv names")),
                all.layers().stream().dropWhile(layer -> layer.rules().stream()
                        .noneMatch(rule -> rule.isFor(Mark.SPACE)))
                        .toList());
    }

    /** The scores are those of rules that saw none of the held-out documents, not even through the rules for lines. */
    private Learned domain(Domain domain, RuleSet layout, RuleSet blindLayout) throws IOException {
        Learned learned = new Learned();
        MemoryCorpus corpus = domain.documents.text;
        RuleSet blindGeneral = general(domain.language, blindLayout);
        RuleSet blind = learn(domain, corpus.documents(number -> !isHeldOut(number)), blindGeneral);
        List<RuleSet.Fact> scores = new ArrayList<>();
        for (MemoryCorpus file : corpus.documents(ShippedRulesBuilder::isHeldOut).eachFile()) {
            GoldText test = new GoldText(file, GoldText.marksOf(file));
            Score own = CrossValidation.score(List.of(new CrossValidation(test, blind)));
            Score before = CrossValidation.score(List.of(new CrossValidation(test, blindGeneral)));
            String name = Inputs.lastName(file.entries().get(0).file());
            scores.add(fact(own, " on every fifth document of " + name + " when those are left out; the general rules"
                    + " have " + TextTable.decimal(before.f1())));
            learned.rows.add(List.of(name, own.sentences(), before.f1(), own.f1()));
        }
        learned.files.put(Shipped.domainFile(domain.language, domain.name),
                learn(domain, corpus, general(domain.language, layout)).with(scores));
        return learned;
    }

    private Source sourceOf(String code) {
        return languages.getOrDefault(code, Source.all(languages.values()));
    }

    private RuleSet general(String code, RuleSet layout) throws IOException {
        Source source = sourceOf(code);
        RuleLearner ruleLearner = ruleLearner(code, layout, false);
        return reread(code + ".csv",
                ruleLearner.apply(ruleLearner.newTally().add(source.text, null), source.text.name(), source.credits)
                .rules());
    }

    private RuleSet learn(Domain domain, MemoryCorpus documents, RuleSet general) throws IOException {
        RuleLearner ruleLearner = new RuleLearner(new NetGain(), new Priors(false, general,
                Shipped.wordList(domain.language, domain.name).orElse(null), List.of(), new Tally(), RuleSet.EMPTY),
                domain.language, null);
        Tally tally = ruleLearner.newTally().add(documents, null);
        OnePassCounter counter = new OnePassCounter(tally, null);
        countWrapped(documents.documents(), counter);
        // Headings of other kinds than the documents have must still end.
        sourceOf(domain.language).text.files().forEach(file -> countSet(file.subList(0, file.size() / 2), counter));
        return ruleLearner.apply(tally, documents.name(), domain.documents.credits).rules();
    }

    /** The rules as they will be read from the jar, with the lines by which others name them. */
    private static RuleSet reread(String file, RuleSet rules) throws IOException {
        return RuleFile.parse(Shipped.FOLDER + file, RuleFile.format(rules));
    }

    private static RuleSet.Fact fact(Score score, String where) {
        return new RuleSet.Fact(RuleSet.Fact.SCORE, "F1 " + TextTable.decimal(score.f1()) + where);
    }
}
