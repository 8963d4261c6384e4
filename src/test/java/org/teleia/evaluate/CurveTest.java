package org.teleia.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.MemoryCorpus;

class CurveTest {
    private static final ComparedSystems SYSTEMS = new ComparedSystems("", null, null, null);

    @ParameterizedTest
    @ValueSource(strings = {"one-pass", "paper", "tbl", "bondec-maxent"})
    void errorsRunFromTheLowerBoundToTheFinalScore(String name) throws IOException {
        List<TrainTestSplit> splits = folds();
        SystemResult result = SystemResult.of(SYSTEMS.named(name), splits);
        List<Curve.Point> points = Curve.ofRules(result, splits).points();
        long withoutRules = SystemResult.of(SYSTEMS.named("lower-bound"), splits).score().total().errors();
        assertThat(points.get(0)).isEqualTo(new Curve.Point(0, withoutRules));
        assertThat(points.get(points.size() - 1).y()).isEqualTo(result.score().total().errors())
                .isLessThan(withoutRules);
    }

    @Test
    void aLearningCurveLearnsAgainFromEverSmallerParts() throws IOException {
        List<TrainTestSplit> splits = folds();
        SystemResult result = SystemResult.of(SYSTEMS.named("one-pass"), splits);
        List<Curve.Point> points = Curve.ofLearning(result, splits).points();
        assertThat(points).hasSizeGreaterThan(2).extracting(Curve.Point::x).isSorted().doesNotHaveDuplicates();
        assertThat(points.get(points.size() - 1).y()).isEqualTo(result.score().f1()).isGreaterThan(points.get(0).y());
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0,100", "100,100", "99.95,99.99", "20,20", "1,7"})
    void everyAxisHoldsItsData(double low, double high) {
        DoubleSummaryStatistics data = DoubleStream.of(low, high).summaryStatistics();
        for (Axis axis : List.of(Axis.linear("", data), Axis.logarithmic("", data), Axis.percentage("", data))) {
            assertThat(axis.share(low)).isBetween(0.0, axis.share(high));
            assertThat(axis.share(high)).isBetween(0.0, 1.0);
        }
    }

    private static List<TrainTestSplit> folds() throws IOException {
        return TrainTestSplit.folds(MemoryCorpus.read(Corpus.of(List.of(Path.of("corpora/en/sample.txt")))), 2, null);
    }
}
