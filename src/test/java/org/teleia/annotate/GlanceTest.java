package org.teleia.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.text.Excerpt;
import org.teleia.text.Lexicon;
import org.teleia.text.Text;

class GlanceTest {
    private static final List<String> PIECES = List.of("a", "I", "V", "x", "D", "St", "st", "word", "sunlight", "THE",
            "é", "e\u0301", "3", "12", "2010", "мир", "Он", "है", "他", "が", "𠀀", "ｱ", "\u00ad", " ", " ", " ", " ",
            "\u00a0", "\n", "\r\n", "\0", ".", ".", ".", ". ", ". ", "?", "!", "…", "。", "．", "।", ",", ":", ";", "'",
            "’", "\"", "“", "”", "«", "»", "„", "「", "」", "(", ")", "[", "]", "-", "*", "#", "•", "🙂", "𑁇",
            ". “ ", ". \" ", " sunlight.12 ");
    private static final MarkSet MARKS = MarkSet.parse(". ? ! … 。 ． : line stops");

    private final Lexicon named = new Lexicon();
    private final Glance glance = new Glance(named);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whatIsSeenAtOnePlaceHoldsForAllWithItsNumbers(boolean seesLines) {
        List.of("St", "word", "他", "e\u0301", "12").forEach(named::add);
        InitialAnnotator annotator = new InitialAnnotator(MARKS, seesLines);
        Map<List<Long>, List<Object>> seen = new HashMap<>();
        Random random = new Random(1);
        int compared = 0;
        for (int round = 0; round < 6000; round++) {
            String sample = random.ints(300, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
            Text text = Text.of(sample);
            for (int i = 0; i < text.limit; i++) {
                int position = i;
                if (!MARKS.contains(sample.codePointAt(i)) || !glance.moveTo(text.chars, i, text.limit)) {
                    continue;
                }
                List<Long> numbers = List.of(glance.right(), glance.left(), glance.word());
                List<Object> facts = facts(annotator, glance.seen(text.chars, i), i);
                if (!annotator.candidate().starved() && !annotator.candidate().hasOddCloser()) {
                    seen.putIfAbsent(numbers, facts);
                }
                if (seen.containsKey(numbers)) {
                    assertThat(facts(annotator, text, i)).as(() -> Excerpt.at(sample, position).toString())
                            .isEqualTo(seen.get(numbers));
                    compared++;
                }
            }
        }
        assertThat(compared - seen.size()).as("places that met an earlier one's numbers").isGreaterThan(20_000);
    }

    private List<Object> facts(InitialAnnotator annotator, Text text, int position) {
        if (!annotator.moveTo(text, position)) {
            return List.of();
        }
        Candidate candidate = annotator.candidate();
        List<Object> facts = new ArrayList<>(List.of(candidate.outline(position)));
        for (Feature feature : Feature.ALL) {
            if (glance.fixes(feature, candidate)) {
                facts.add(feature.isWord() ? named.find(candidate.word(feature)) : candidate.trait(feature));
            }
        }
        return facts;
    }
}
