package org.teleia.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.teleia.text.Excerpt;
import org.teleia.text.Lexicon;
import org.teleia.text.Text;

class GlanceTest {
    private static final List<String> PIECES = List.of("a", "I", "V", "x", "St", "word", "sunlight", "THE", "é",
            "e\u0301", "3", "12",
            "2010", "мир", "Он", "है", "他", "が", "𠀀", "ｱ", "\u00ad", " ", " ", " ", " ", "\u00a0", "\n", ".", ".", ".",
            ". ", ". ", "?", "!",
            "…", "。", "．", "।", ",", "'", "’", "\"", "“", "”", "«", "»", "„", "「", "」", "(", ")", "]", "-", "*", "#",
            "🙂");

    @Test
    void candidatesWithOneNumberAgreeInAllThatItFixes() {
        MarkSet marks = MarkSet.parse(". ? ! … 。 ． line stops");
        Lexicon named = new Lexicon();
        List<String> words = List.of("St", "word", "他", "e\u0301", "12");
        words.forEach(named::add);
        Glance glance = new Glance(marks, named);
        InitialAnnotator annotator = new InitialAnnotator(marks);
        Map<Integer, List<Object>> first = new HashMap<>();
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            String sample = random.ints(300, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
            Text text = Text.of(sample);
            for (int i = 0; i < text.limit; i++) {
                int number = glance.at(text.chars, i, text.limit);
                if (number != Glance.NONE) {
                    assertThat(annotator.moveTo(text, i)).isTrue();
                    Candidate candidate = annotator.candidate();
                    List<Object> facts = new ArrayList<>(List.of(candidate.mark(), candidate.end() - i));
                    Feature.ALL.stream().filter(feature -> Glance.fixes(number, feature)).forEach(feature ->
                            facts.add(feature.isWord() ? named.find(candidate.word(feature))
                            : candidate.trait(feature)));
                    int position = i;
                    assertThat(facts).as(() -> Excerpt.at(sample, position).toString())
                            .isEqualTo(first.computeIfAbsent(number, key -> facts));
                }
            }
        }
        assertThat(first).hasSizeGreaterThan(1000);
    }
}
