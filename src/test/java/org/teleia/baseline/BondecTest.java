package org.teleia.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.baseline.MaxEntSample.Row;
import org.teleia.corpus.MemoryCorpus;

class BondecTest {
    private static final String UNSEEN =
            "We saw Dr. Moss and K. Nash at the gate.| It was 7.25 miles away.| \"How?\" asked"
            + " the porter.| Nobody knew.";
    private static final int LOWER = MaxEntFeature.RIGHT_LOWER_CASE.bit();
    private static final int ANY = MaxEntFeature.ANY_CANDIDATE.bit();
    private static final int INITIAL = MaxEntFeature.LEFT_INITIAL.bit();

    @ParameterizedTest
    @ValueSource(strings = {
        "Is it Rome?| Yes? no.",
        "\"Is it?\"| he asked.| \"It is Rome.\"| Good.",
        "Dr. Wu left Rome. He came home.| It was late. and dark.| Then it cost 3.50 more.",
        "下雨了。|我们回家。"})
    void theThreeRulesHoldWithTheirFaults(String marked) {
        assertThat(Examples.split(new BondecRules(Examples.MARKS), marked)).isEqualTo(marked);
    }

    @Test
    void theHiddenMarkovModelCarriesOverToUnseenWords() {
        assertThat(Examples.split(new BondecHmm(Examples.news(), Examples.MARKS), UNSEEN)).isEqualTo(UNSEEN);
    }

    @Test
    void theHiddenMarkovModelAllowsASentenceOfOneWord() {
        String marked = "We went home.| Late.| Then Dr. Young went home.";
        assertThat(Examples.split(new BondecHmm(Examples.news(), Examples.MARKS), marked)).isEqualTo(marked);
    }

    @Test
    void maximumEntropyCarriesOverToUnseenWords() {
        BondecMaxEnt model = BondecMaxEnt.learn(Examples.news(), Examples.MARKS);
        assertThat(Examples.split(model, UNSEEN)).isEqualTo(UNSEEN);
        assertThat(model.withFirstFeatures(0).boundaries(UNSEEN))
                .isEqualTo(Baseline.lowerBound(Examples.MARKS).boundaries(UNSEEN));
    }

    @Test
    void scalingReachesTheObservedSharesWhenTheFeaturesAllowIt() {
        MaxEntSample sample = new MaxEntSample(
                List.of(new Row(ANY, 10, 90), new Row(ANY | LOWER, 30, 10), new Row(ANY | INITIAL, 8, 12)));
        MaxEntModel model = new MaxEntModel(List.of(MaxEntFeature.ANY_CANDIDATE, MaxEntFeature.RIGHT_LOWER_CASE,
                MaxEntFeature.LEFT_INITIAL), sample);
        assertThat(model.probability(ANY)).isCloseTo(0.9, within(0.005));
        assertThat(model.probability(ANY | LOWER)).isCloseTo(0.25, within(0.005));
        assertThat(model.probability(ANY | INITIAL)).isCloseTo(0.6, within(0.005));
        // The odds multiply: 9, times 1/27, times 1/6.
        assertThat(model.probability(ANY | LOWER | INITIAL)).isCloseTo(1.0 / 19, within(0.005));
    }

    @Test
    void selectionKeepsOnlyWhatHelpsOnHeldOutData() {
        MaxEntSample training = new MaxEntSample(List.of(new Row(0, 0, 100), new Row(LOWER, 50, 1),
                new Row(INITIAL, 9, 1)));
        MaxEntSample disagreeing =
                new MaxEntSample(List.of(new Row(0, 0, 50), new Row(LOWER, 25, 0), new Row(INITIAL, 1, 5)));
        assertThat(BondecMaxEnt.select(training, training))
                .containsExactly(MaxEntFeature.RIGHT_LOWER_CASE, MaxEntFeature.LEFT_INITIAL);
        assertThat(BondecMaxEnt.select(training, disagreeing)).containsExactly(MaxEntFeature.RIGHT_LOWER_CASE);
    }

    @Property(tries = 150, seed = "4")
    void everyRivalTakesAnyText(@ForAll("texts") String training, @ForAll("texts") String text) {
        MemoryCorpus corpus = Examples.corpus("A" + training + ".", "B" + training.strip(), "It ends.");
        List<Baseline> rivals = List.of(new BondecRules(Examples.MARKS), new BondecHmm(corpus, Examples.MARKS),
                BondecMaxEnt.learn(corpus, Examples.MARKS),
                new Clough(Clough.Variant.T7, Vocabulary.of(corpus, Examples.MARKS), Examples.MARKS));
        List<Integer> candidates = Arrays.stream(Baseline.lowerBound(Examples.MARKS).boundaries(text)).boxed().toList();
        for (Baseline rival : rivals) {
            assertThat(Arrays.stream(rival.boundaries(text)).boxed().toList()).isSorted().isSubsetOf(candidates);
        }
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(".", ". ", "?", "…", " ", "\"", ")", "Dr", "a", "The", "3", "。", "雨", "है", "\u0301",
                "\u200f", "😀", "𝒜", ":)", "[7]").list().ofMaxSize(20).map(parts -> String.join("", parts));
    }

    @Test
    void theJdkAndTheLowerBoundDoNoMoreThanTheySay() {
        assertThat(Examples.split(Baseline.jdk(Locale.ENGLISH), "Dr. Wu paid 3.50. Go."))
                .isEqualTo("Dr. |Wu paid 3.50. |Go.");
        assertThat(Examples.split(Baseline.lowerBound(Examples.MARKS), "Dr. Wu paid 3.50?!) Go."))
                .isEqualTo("Dr.| Wu paid 3.|50?!)| Go.");
    }
}
