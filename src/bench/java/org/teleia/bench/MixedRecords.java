package org.teleia.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.teleia.Segmenter;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.evaluate.GoldText;
import org.teleia.evaluate.Score;
import org.teleia.io.TextTable;
import org.teleia.rules.Shipped;

/**
 * Prints how much of what the right code gains over {@code und} is kept by {@code auto}. The records have ten
 * sentences, and come from the sources that no shipped rule or profile was learned from.
 */
public final class MixedRecords {
    private static final int SENTENCES = 10;

    private final Map<String, Score> scores = new LinkedHashMap<>();
    private long records;
    private long right;
    private long unsure;

    private MixedRecords() {}

    public static void main(String[] args) throws IOException {
        MixedRecords all = new MixedRecords();
        for (String row : Shipped.text(Shipped.RECIPE_FILE).orElseThrow().split("\n", 0)) {
            String[] cells = row.split("\t", -1);
            if (cells[3].equals("0") && cells[2].isEmpty()) {
                all.measure(cells[1], Texts.folder("").resolveSibling(cells[0]));
            }
        }
        TextTable table = new TextTable("rules", "errors", "F1");
        all.scores.forEach((name, score) -> table.row(name, score.total().errors(), score.f1()));
        System.out.println(table);
        System.out.printf(Locale.ROOT, "auto keeps %.1f%% of the gain. Of %d records it names %.1f%% rightly, and is"
                + " unsure of %.1f%%.%n", 100.0 * all.gainOf("auto") / all.gainOf("right code"), all.records,
                100.0 * all.right / all.records, 100.0 * all.unsure / all.records);
    }

    private long gainOf(String rules) {
        return score("und").total().errors() - score(rules).total().errors();
    }

    private Score score(String rules) {
        return scores.computeIfAbsent(rules, key -> new Score());
    }

    private void measure(String code, Path file) throws IOException {
        MemoryCorpus corpus = MemoryCorpus.read(Corpus.of(List.of(file)));
        MarkSet marks = GoldText.marksOf(corpus);
        Segmenter auto = Segmenter.forLanguage("auto");
        List<MemoryCorpus.Entry> sentences = corpus.entries();
        for (int i = 0; i + SENTENCES <= sentences.size(); i += SENTENCES) {
            GoldText record = new GoldText(new MemoryCorpus(corpus.name(),
                    List.of(sentences.subList(i, i + SENTENCES))), marks);
            score("und").add(record, Segmenter.forLanguage("und").boundaries(record.text()));
            score("auto").add(record, auto.boundaries(record.text()));
            score("right code").add(record, Segmenter.forLanguage(code).boundaries(record.text()));
            String found = auto.languageOf(record.text());
            records++;
            right += found.equals(code) ? 1 : 0;
            unsure += found.equals("und") ? 1 : 0;
        }
    }
}
