package org.teleia.select;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.teleia.annotate.Feature;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.count.OnePassCounter;
import org.teleia.count.Tally;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.split.Splitter;

class RuleLearnerTest {
    private static final Path ENGLISH = Path.of("corpora/en/sample.txt");
    private static final Path GREEK = Path.of("corpora/el/sample.txt");

    private static Tally tally(Path... files) throws IOException {
        return new Tally(Set.copyOf(Feature.ALL)).add(MemoryCorpus.read(Corpus.of(List.of(files))), null);
    }

    static List<Selection> selections() {
        return List.of(new NetGain(), new PaperCriteria(), new ClassicTbl(2, false));
    }

    private static LearningResult learn(Tally tally, Selection selection, String language) throws IOException {
        Priors priors = selection.hasPapersFeatures() ? Priors.none() : Priors.usual(language);
        return new RuleLearner(selection, priors, language, null).apply(tally, "", List.of());
    }

    private static String ruleFile(Tally tally, Selection selection) throws IOException {
        return RuleFile.format(learn(tally, selection, "").rules());
    }

    @Test
    void theCounterLabelsEachCandidate() throws IOException {
        Tally tally = new Tally(Set.copyOf(Feature.ALL));
        OnePassCounter counter = new OnePassCounter(tally, null);
        for (String sentence : List.of("Dr. Lee paid 3.50 (really!).", "U.S. News", "\"Why?\"", "The end.")) {
            counter.sentence(sentence, "file", 1);
        }
        counter.endOfFile();
        // The last period has nothing after it, and "!)." is one candidate.
        assertThat(learn(tally, new NetGain(), "").allCandidates())
                .isEqualTo(new LearningResult.Counts(4, 2));
    }

    @ParameterizedTest
    @MethodSource("selections")
    void mergedTalliesGiveTheSameBytesInAnyOrder(Selection method) throws IOException {
        assertThat(ruleFile(tally(GREEK).merge(tally(ENGLISH)), method))
                .isEqualTo(ruleFile(tally(ENGLISH, GREEK), method));
    }

    @ParameterizedTest
    @MethodSource("selections")
    void writtenRulesReadBackWholeAndSplitAlike(Selection method) throws IOException {
        RuleSet learned = learn(tally(GREEK, ENGLISH), method, "el").rules();
        RuleSet reread = RuleFile.parse("file", RuleFile.format(learned));
        String text = (Files.readString(GREEK) + Files.readString(ENGLISH)).replace('\n', ' ');
        assertThat(RuleFile.format(reread)).isEqualTo(RuleFile.format(learned));
        assertThat(Splitter.of(reread).boundaries(text)).isEqualTo(Splitter.of(learned).boundaries(text));
    }

    @Test
    void everyRuleShowsItsTrueCountsAndEachLayerRemovesBeforeItInserts() throws IOException {
        Tally tally = tally(ENGLISH);
        TallyColumns columns = new TallyColumns(tally, MarkSet.COMMON);
        for (Layer layer : learn(tally, new NetGain(), "en").rules().layers()) {
            assertThat(layer.name().startsWith("shared") ? List.of() : layer.rules()).map(Rule::action).isSorted();
            // The shared rules and those for layout keep the counts of what they were learned from.
            boolean copied = !layer.file().isEmpty() || layer.name().startsWith("shared");
            for (Rule rule : copied ? List.<Rule>of() : layer.rules()) {
                int[] rows = columns.rows(row -> rule.matches(columns.environment(row)));
                assertThat(List.of(rule.n1(), rule.n2())).as("%s", rule).containsExactly(
                        Arrays.stream(rows).mapToLong(row -> columns.n1[row]).sum(),
                        Arrays.stream(rows).mapToLong(row -> columns.n2[row]).sum());
            }
        }
    }
}
