package org.teleia.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.Joining;
import org.teleia.corpus.MemoryCorpus;

/** The benchmarks' input: a language's folder under the one that the property {@code corpora} names. */
final class Texts {
    private static final int SENTENCES_IN_SHORT_TEXT = 3;
    private static final int SENTENCES_IN_PARAGRAPH = 5;

    private Texts() {}

    static Path folder(String language) {
        return Path.of(System.getProperty("corpora", "corpora"), language);
    }

    static List<String> sentences(String language) throws IOException {
        return MemoryCorpus.read(Corpus.of(List.of(folder(language)))).entries().stream()
                .map(MemoryCorpus.Entry::text).toList();
    }

    /** The whole corpus as one {@code large} text, as one in {@code paragraphs}, or as {@code short} ones. */
    static List<String> of(String language, String size) throws IOException {
        List<String> sentences = sentences(language);
        int step = size.equals("large") ? sentences.size()
                : size.equals("short") ? SENTENCES_IN_SHORT_TEXT : SENTENCES_IN_PARAGRAPH;
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < sentences.size(); i += step) {
            StringBuilder text = new StringBuilder();
            sentences.subList(i, Math.min(sentences.size(), i + step))
                    .forEach(sentence -> text.append(sentence).append(Joining.gapAfter(sentence)));
            texts.add(text.toString().strip());
        }
        return size.equals("paragraphs") ? List.of(String.join("\n\n", texts)) : texts;
    }

    static double megabytes(List<String> texts) {
        return texts.stream().mapToLong(text -> text.getBytes(StandardCharsets.UTF_8).length).sum() / 1e6;
    }
}
