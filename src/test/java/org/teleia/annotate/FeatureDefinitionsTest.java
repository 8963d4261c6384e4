package org.teleia.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.teleia.Effort;
import org.teleia.annotate.PlainCandidates.Place;
import org.teleia.text.Text;

/** Matches the real candidates and their features to the plain definitions, on random text. */
@Tag(Effort.SAMPLED)
class FeatureDefinitionsTest {
    private static final int TRIES = Integer.getInteger("tries", Effort.choose(1500, 6000));
    /** The scanner takes one way with {@code space}, another with only {@code label}, and a third with neither. */
    private static final List<String> MARKS = List.of(". ? ! … ; : | ． stops line item label aside space",
            ". ? ! … ; : | ． stops line item label aside", ". ? ! … stops line item label aside", ". label",
            ". ? ! … 。");
    /** Only a longer text has these; {@link FeatureExamplesTest} shows them. */
    private static final Set<String> OUT_OF_REACH = Set.of("line.before=far", "next-line.last=far");

    /** For each feature and each kind of mark, the shortest text on which the two disagree. */
    private static final Map<String, String> DISAGREEMENTS = new TreeMap<>();
    private static final Set<String> VALUES_SEEN = new HashSet<>();
    private static final Set<String> MARKS_SEEN = new HashSet<>();

    private record Found(String mark, int start, int end) {}

    @BeforeAll
    static void compareOnRandomText() {
        Random random = new Random(Long.getLong("seed", 1));
        List<MarkSet> parsed = MARKS.stream().map(MarkSet::parse).toList();
        for (int i = 0; i < TRIES; i++) {
            int row = i % MARKS.size();
            LinePolicy lines = random.nextInt(6) > 0 ? LinePolicy.RULES : LinePolicy.values()[random.nextInt(4)];
            PlainText text = new PlainText(RandomLayout.of(random));
            compare(new InitialAnnotator(parsed.get(row), lines),
                    new PlainCandidates(text, Set.of(MARKS.get(row).split(" ")), lines));
        }
    }

    private static void compare(InitialAnnotator annotator, PlainCandidates plain) {
        Map<Found, Environment> real = new HashMap<>();
        annotator.forEach(Text.of(plain.text().string), candidate -> {
            Found found = new Found(new Mark(candidate.mark()).toString(), candidate.start(), candidate.end());
            if (real.put(found, Environment.of(candidate)) != null) {
                disagree(plain, found, found.mark + " is found twice", "");
            }
        });
        for (Place place : plain.all()) {
            Found found = new Found(place.mark(), place.start(), place.end());
            Environment environment = real.remove(found);
            if (environment == null) {
                disagree(plain, found, found.mark + " is missed", "");
                continue;
            }
            MARKS_SEEN.add(place.mark());
            Map<String, String> expected = PlainFeatures.of(plain.text(), place, plain.lines());
            for (Feature feature : Feature.ALL) {
                String value = environment.value(feature);
                VALUES_SEEN.add(feature + "=" + value);
                if (!value.equals(expected.get(feature.toString()))) {
                    disagree(plain, found, feature.toString(),
                            " is '" + value + "', but by definition '" + expected.get(feature.toString()) + "',");
                }
            }
        }
        real.keySet().forEach(found -> disagree(plain, found, found.mark + " is found wrongly", ""));
    }

    private static void disagree(PlainCandidates plain, Found found, String subject, String detail) {
        String shown = new StringBuilder(plain.text().string).insert(found.end, '‖').toString().replace('\n', '⏎')
                .replace('\t', '→').replace('\r', '␍').replace('\f', '␌');
        DISAGREEMENTS.merge(subject, subject + detail + " in <" + shown + "> at " + found + " with marks "
                + plain.marks() + " and lines " + plain.lines(),
                BinaryOperator.minBy(Comparator.comparingInt(String::length)));
    }

    @Test
    void candidatesAndFeaturesAreAsDefined() {
        assertThat(String.join("\n", DISAGREEMENTS.values())).isEmpty();
    }

    @Test
    void theTextsShowEveryValueAndEveryKindOfMark() {
        List<String> unseen = new ArrayList<>(FeatureExamplesTest.reachableValues());
        unseen.removeAll(VALUES_SEEN);
        assertThat(unseen).containsExactlyInAnyOrderElementsOf(OUT_OF_REACH);
        assertThat(MARKS_SEEN).containsExactlyInAnyOrder("period", "question", "exclamation", "ellipsis", "stop",
                "wide-period", "semicolon", "colon", "U+007C", "line", "item", "label", "aside", "space");
    }
}
