package org.teleia.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.count.OnePassCounter;
import org.teleia.count.Tally;

/**
 * One file of marked text from which shipped rules are learned, or on which they are tested.
 *
 * @param domain what kind of documents it holds; empty for a corpus of sentences
 * @param weight what each of its candidates counts for; 0 if it is only a test
 * @param scored whether its labels are good enough to score on. A language with no such source is scored on the others
 * @param name how a rule file names it
 * @param origin its authors and its licence, or the empty string
 */
public record Source(String language, String domain, double weight, boolean scored, String name, String origin,
        MemoryCorpus text) {
    /** So many files of one origin are credited in one line. */
    private static final int MANY = 3;

    boolean isLearned() {
        return weight > 0;
    }

    boolean isExamples() {
        return name.startsWith(Recipe.EXAMPLES);
    }

    Source with(MemoryCorpus part) {
        return new Source(language, domain, weight, scored, name, origin, part);
    }

    /** Adds its candidates to a tally, and returns that. */
    Tally addTo(Tally tally) throws IOException {
        text.replay(new OnePassCounter(tally, null).inFile(name));
        return tally.weigh(name, weight);
    }

    static MemoryCorpus textOf(List<Source> sources) {
        return new MemoryCorpus(String.join(", ", sources.stream().map(Source::name).toList()),
                sources.stream().flatMap(source -> source.text.files().stream()).toList());
    }

    /** What a rule file says of where these came from. */
    static List<String> credits(List<Source> sources) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        sources.forEach(source -> names.computeIfAbsent(source.origin, key -> new ArrayList<>()).add(source.name));
        List<String> credits = new ArrayList<>();
        names.forEach((origin, files) -> (files.size() < MANY ? files
                : List.of(files.get(0) + " and " + (files.size() - 1) + " more files"))
                .forEach(file -> credits.add(origin.isEmpty() ? file : file + ": " + origin)));
        return credits;
    }
}
