package org.teleia.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Document;
import org.teleia.corpus.LineWrapper;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.count.OnePassCounter;
import org.teleia.count.Tally;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;
import org.teleia.select.LineRuleLearner;
import org.teleia.select.NetGain;
import org.teleia.select.Priors;
import org.teleia.select.RuleLearner;

/** Learns the shipped rules that come from whole documents: those for lines, and those of each domain. */
final class DocumentRulesBuilder {
    /** One document in so many is held out for the scores. */
    private static final int HELD_OUT = 5;
    /** So many sentences of each corpus file are set at each of the widths. */
    private static final int SAMPLE = 150;
    private static final int[] WIDTHS = {40, 32, 48, 60, 72, 80, 100, 140, 260};
    private static final int[] DOCUMENT_WIDTHS = {72, 50, 100, 40, 80};
    private static final int ROOM = 2_000_000;

    private DocumentRulesBuilder() {}

    static boolean isHeldOut(int document) {
        return document % HELD_OUT == HELD_OUT - 1;
    }

    /** The same files without the documents that are held out. */
    static List<Source> blind(List<Source> documents) {
        return documents.stream().map(source -> source.with(source.text().documents(number -> !isHeldOut(number))))
                .toList();
    }

    /** From the documents, from those wrapped anew, and from prose in every language set at many widths. */
    static RuleSet layout(List<Source> documents, List<Source> prose) throws IOException {
        Tally tally = new Tally(Set.of(), false, ROOM);
        OnePassCounter counter = new OnePassCounter(tally, MarkSet.of("")).inFile("");
        for (Source source : documents) {
            source.text().documents().forEach(counter::lineEnds);
            countWrapped(source.text().documents(), counter);
        }
        countSet(prose, counter);
        List<String> credits = new ArrayList<>(Source.credits(documents));
        credits.add("the corpora that und.csv names, wrapped by program");
        return reread(Shipped.LAYOUT_FILE, LineRuleLearner.apply(tally, credits));
    }

    /** Learns from the documents of one language and domain, over that language's general rules. */
    static RuleSet domain(List<Source> documents, LanguageRulesBuilder prose, RuleSet general) throws IOException {
        String language = prose.code();
        RuleLearner learner = prose.checked(new RuleLearner(new NetGain(), Priors.over(reread(language + ".csv",
                general),
                Shipped.wordList(language, documents.get(0).domain()).orElse(null), List.of(), new Tally()), language,
                null));
        Tally tally = learner.newTally();
        for (Source source : documents) {
            source.addTo(tally);
            countWrapped(source.text().documents(), new OnePassCounter(tally, null).inFile(source.name()));
        }
        // Headings of other kinds than the documents have must still end.
        countSet(prose.learned(), new OnePassCounter(tally, null).inFile(""));
        return learner.apply(tally, Source.textOf(documents).name(), Source.credits(documents)).rules();
    }

    private static void countSet(List<Source> prose, OnePassCounter counter) {
        // The second half of each file stays unseen, to measure on.
        Source.textOf(prose).files().forEach(file -> countFile(file.subList(0, file.size() / 2), counter));
    }

    /** Sets a sample at each width, and one more as many short texts, in which few lines show the margin. */
    private static void countFile(List<MemoryCorpus.Entry> sentences, OnePassCounter counter) {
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

    /** The rules as they will be read from the jar, with the lines by which others name them. */
    private static RuleSet reread(String file, RuleSet rules) throws IOException {
        return RuleFile.parse(Shipped.FOLDER + file, RuleFile.format(rules));
    }
}
