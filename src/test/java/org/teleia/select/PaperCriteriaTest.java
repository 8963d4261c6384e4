package org.teleia.select;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teleia.Learner;
import org.teleia.Segmenter;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.count.Tally;
import org.teleia.rules.Action;
import org.teleia.rules.Rule;

class PaperCriteriaTest {
    private static Segmenter learn(String... sentences) throws IOException {
        return Learner.forLanguage("en").method(Learner.Method.PAPER)
                .learnFromSentences(Collections.nCopies(3, List.of(sentences)).stream().flatMap(List::stream).toList());
    }

    /** Each pair differs in one measure alone: inside a sentence it is as on the left, between two as on the right. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            a cat. Dog   # a cats. Dog
            a Cat. Dog   # a cat. Dog
            a caT. Dog   # a cat. Dog
            a cat). Dog  # a cat)). Dog
            a cat"). Dog # a cat)). Dog
            a cat)". Dog # a cat)). Dog
            a cat.) Dog  # a cat.)) Dog
            a cat.) "Dog # a cat." "Dog
            a cat.) "Dog # a cat.) (Dog
            a cat. D-og  # a cat. D-ogs
            a cat. dog   # a cat. Dog
            a cat. Do-G  # a cat. Do-g
            """)
    void eachOfTheTwelveMeasuresTellsEnvironmentsApart(String inside, String between) throws IOException {
        int space = between.lastIndexOf(' ');
        Segmenter learned = learn("Here " + inside + " ran!", "Here " + between.substring(0, space),
                between.substring(space + 1) + " ran!");
        assertThat(learned.split("So " + inside + " sat!")).hasSize(1);
        assertThat(learned.split("So " + between + " sat!")).hasSize(2);
    }

    @Test
    void theRulesAreExactlyTheEnvironmentsThatMeetTheCriteria() throws IOException {
        RuleLearner recipe = new RuleLearner(new PaperCriteria(), Priors.none(), "", MarkSet.COMMON);
        Tally tally = recipe.newTally().add(MemoryCorpus.read(Corpus.of(List.of(Path.of("corpora/en")))),
                recipe.marks());
        List<Rule> rules = recipe.apply(tally, "", List.of()).rules().rules();

        Map<List<Object>, long[]> counts = new HashMap<>();
        long[] candidates = {0};
        tally.forEach((place, n1, n2) -> {
            counts.merge(key(place), new long[] {n1, n2}, (a, b) -> new long[] {a[0] + b[0], a[1] + b[1]});
            candidates[0] += n1 + n2;
        });
        tally.forEach((place, any1, any2) -> {
            long n1 = counts.get(key(place))[0];
            long n2 = counts.get(key(place))[1];
            assertThat(rules.stream().filter(rule -> rule.matches(place)).map(Rule::action)).as("%s", place).isEqualTo(
                    n1 > n2 && n2 < candidates[0] * 0.01 ? List.of(Action.REMOVE)
                            : n1 == 0 && n2 > 0 ? List.of(Action.INSERT) : List.of());
        });
        assertThat(rules).map(Rule::action).contains(Action.values());
        assertThat(rules).map(Rule::source).containsOnly("corpus");
    }

    @Test
    void aMajorityIsNotEnoughIfTheRestIsOnePerCentOfAllCandidates() throws IOException {
        assertThat(learn("A cat. Dog and cat. Dog ran!", "One cat.", "Dog ran!").split("A cat. Dog ran!")).hasSize(2);
    }

    private static List<Object> key(Environment place) {
        return List.of(place.mark(), place.value(Feature.INSIDE).equals("yes") ? "inside"
                : Feature.ALL.stream().filter(Feature::isOfTokens).map(place::value).toList());
    }
}
