package org.teleia.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.annotate.MarkSet;
import org.teleia.baseline.Clough.Variant;

class CloughTest {
    private static final Vocabulary WORDS = new Vocabulary(Set.of(), Set.of(), Set.of(), Set.of())
            .withAbbreviations(List.of("Prof.", "ave")).withDictionary(List.of("the", "cook", "Lee"));

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            T1 # it is 3.5 m.| long.| Prof.| Cook and Dr.| Lee live on Elm Ave.| The two of them often meet Dr.| Wu.
            T2 # it is 3.5 m. long.| Prof.| Cook and Dr.| Lee live on Elm Ave.| The two of them often meet Dr.| Wu.
            T3 # it is a metre long. Prof.| Cook and Dr.| Lee live on Elm Ave.| The two of them often meet Dr.| Wu.
            T4 # It is 3.5 m. long.| Prof. Cook and Dr. Lee live on Elm Ave.| The two of them often meet Dr.| Wu.
            T5 # It is 3.5 m. long.| Prof.| Cook and Dr. Lee live on Elm Ave.| The two of them often meet Dr. Wu.
            T6 # It is 3.5 m. long.| Prof. Cook and Dr. Lee live on Elm Ave. The two of them often meet Dr. Wu.
            T7 # It is 3.5 m. long.| Prof. Cook and Dr. Lee live on Elm Ave.| The two of them often meet Dr. Wu.
            """)
    void eachVariantAddsItsCondition(Variant variant, String marked) {
        assertThat(Examples.split(new Clough(variant, WORDS, Examples.MARKS), marked)).isEqualTo(marked);
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "Ask Mrs. Wu of Acme Ltd. Leeds.",
        "It is shy.| It is on the BBC.| It came 4th.| So did I.| Good.",
        "Ask J. Wu of the U.S. Navy.",
        "One two three four five Ave. The end.",
        "One two three four five six Ave.| The end.",
        "He said \"Go.\"| (She went.)| “Why?”| 12 asked.",
        "Ζει στην οδό Α. Κάλβου.| Είναι κοντά.",
        "वह घर पर है.| हम बाहर हैं।| ठीक।",
        "下雨了。|我们回家吧！|好。"})
    void findsAbbreviationsByTheirSpellingInAnyScript(String marked) {
        assertThat(Examples.split(new Clough(Variant.T7, WORDS, Examples.MARKS), marked)).isEqualTo(marked);
    }

    @Test
    void aColonThatIsAMarkEndsOnlyALongSentence() {
        String marked = "Note: This is the long part of it:| Here it ends.";
        assertThat(Examples.split(new Clough(Variant.T7, WORDS, MarkSet.of(".:")), marked)).isEqualTo(marked);
    }

    @Test
    void drawsWordListsFromACorpus() {
        Vocabulary words = Vocabulary.of(
                Examples.corpus("The cook met Prof. Brown.", "Brown sold figs, pears etc. to the cook.",
                "She said no.", "There is no room at No. 5 for Brown, and no brown fig."), Examples.MARKS);
        assertThat(words.abbreviations()).containsExactlyInAnyOrder("prof", "etc");
        assertThat(words.honorifics()).containsExactly("prof");
        assertThat(words.common()).contains("the", "cook", "no").doesNotContain("brown");
        assertThat(words.names()).contains("brown").doesNotContain("she");
    }
}
