package org.teleia.evaluate;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.evaluate.Score.Mistake;
import org.teleia.text.Excerpt;

/**
 * The part of the page that shows where systems disagree. Wherever any two do, one of them differs from the reference,
 * so the places are listed by system against that.
 */
final class Disagreements {
    private static final int MOST_SHOWN = 25;

    private final List<SystemResult> results;
    private final SystemResult reference;
    private final Map<String, Set<Mistake>> mistakes = new LinkedHashMap<>();

    Disagreements(ComparisonRun run) {
        results = run.results();
        reference = run.reference().orElse(results.get(0));
        results.forEach(result -> mistakes.put(result.name(), new HashSet<>(result.score().mistakes())));
    }

    void addTo(Html html) {
        html.line("<h2>Where systems disagree</h2>");
        html.line("<p>Each system against %s. A <mark>‖</mark> marks the place. Of a longer list, %d places are shown,"
                + " evenly spread.</p>", reference.name(), MOST_SHOWN);
        boolean open = true;
        for (SystemResult result : results) {
            if (result.name().equals(reference.name())) {
                continue;
            }
            McNemar test = McNemar.of(result.score(), reference.score());
            html.line(open ? "<details open>" : "<details>");
            html.line("<summary><b>%s</b>: better at %d, worse at %d (p %s)</summary>", result.name(),
                    test.wins().size(), test.losses().size(), ComparisonTable.shortP(test.pValue()));
            addPlaces(html, result.name() + " is right and " + reference.name() + " is wrong", test.wins());
            addPlaces(html, reference.name() + " is right and " + result.name() + " is wrong", test.losses());
            html.line("</details>");
            open = false;
        }
    }

    private void addPlaces(Html html, String caption, List<Mistake> places) {
        if (places.isEmpty()) {
            return;
        }
        html.line("<div class=\"scroll\"><table class=\"places\"><caption>%s</caption>", caption);
        html.line("<tr><th>context</th><th>the corpus says</th><th>all that are wrong</th><th>where</th></tr>");
        int shown = Math.min(MOST_SHOWN, places.size());
        for (int i = 0; i < shown; i++) {
            Mistake place = places.get((int) ((long) i * places.size() / shown));
            Excerpt excerpt = Excerpt.at(place.gold().text(), place.position());
            MemoryCorpus.Entry sentence = place.gold().sentenceAt(place.position());
            List<String> wrong = mistakes.entrySet().stream().filter(entry -> entry.getValue().contains(place))
                    .map(Map.Entry::getKey).toList();
            html.line("<tr><td dir=\"%s\">%s<mark>‖</mark>%s</td><td>%s</td><td>%s</td>"
                    + "<td><bdi>%s</bdi><span class=\"line\">:%d</span></td></tr>",
                    direction(excerpt.toString()), excerpt.before(), excerpt.after(),
                    place.falsePositive() ? "no boundary" : "boundary", String.join(", ", wrong),
                    sentence.file().replaceFirst(".*[/\\\\]", ""), sentence.line());
        }
        html.line("</table></div>");
    }

    /** That of most letters. A browser would go by the first, which in an excerpt may be part of a foreign name. */
    static String direction(String text) {
        int balance = text.codePoints().map(c -> switch (Character.getDirectionality(c)) {
            case Character.DIRECTIONALITY_RIGHT_TO_LEFT, Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC -> 1;
            case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> -1;
            default -> 0;
        }).sum();
        return balance > 0 ? "rtl" : "ltr";
    }
}
