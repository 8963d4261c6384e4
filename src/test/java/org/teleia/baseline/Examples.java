package org.teleia.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.MemoryCorpus;

/** Small model-written corpora, and texts in which {@code |} stands at each boundary. */
final class Examples {
    static final MarkSet MARKS = MarkSet.TERMINAL;

    private Examples() {}

    static MemoryCorpus corpus(String... sentences) {
        return new MemoryCorpus("example",
                List.of(Arrays.stream(sentences).map(text -> new MemoryCorpus.Entry(text, "example", 1)).toList()));
    }

    /** Titles, initials, decimals and quotations, spread evenly. */
    static MemoryCorpus news() {
        List<String> sentences = new ArrayList<>();
        for (String name : List.of("Adams", "Baker", "Clark", "Davis", "Evans", "Ford", "Green", "Hill", "Irwin")) {
            sentences.addAll(List.of("We met Dr. " + name + " at the station.", "The train was 2.5 hours late.",
                    "It had been held by " + name.charAt(0) + ". " + name + " and Dr. Young for a reason.",
                            "\"Why?\" asked the guard.",
                    "Nobody knew " + name + ".", "Then Dr. Young went home."));
        }
        return corpus(sentences.toArray(new String[0]));
    }

    /** The text with the splitter's boundaries in candidate of those that it shows. */
    static String split(Baseline splitter, String marked) {
        String text = marked.replace("|", "");
        StringBuilder result = new StringBuilder(text);
        int[] ends = splitter.boundaries(text);
        for (int i = ends.length - 1; i >= 0; i--) {
            if (ends[i] < text.length()) {
                result.insert(ends[i], '|');
            }
        }
        return result.toString();
    }
}
