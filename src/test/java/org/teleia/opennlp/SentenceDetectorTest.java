package org.teleia.opennlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.sentdetect.SentenceDetectorEvaluator;
import opennlp.tools.sentdetect.SentenceDetectorFactory;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.sentdetect.SentenceSampleStream;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.TrainingParameters;
import org.junit.jupiter.api.Test;
import org.teleia.Segmenter;

class SentenceDetectorTest {
    private final TeleiaSentenceDetector detector = new TeleiaSentenceDetector(Segmenter.forLanguage("en"));

    private static ObjectStream<SentenceSample> samples() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("corpora/en/sample.txt"));
        return new SentenceSampleStream(ObjectStreamUtils.createObjectStream(lines));
    }

    @Test
    void spansAreThoseOfOpenNlp() throws IOException {
        SentenceDetectorME theirs = new SentenceDetectorME(SentenceDetectorME.train("en", samples(),
                new SentenceDetectorFactory("en", true, null, null), TrainingParameters.defaultParams()));
        for (String text : List.of("  The river was 🙂 quiet.   The town was sleeping.\n", "no mark ", " ", "")) {
            assertThat(detector.sentPosDetect(text)).isEqualTo(theirs.sentPosDetect(text));
            assertThat(detector.sentDetect(text)).isEqualTo(theirs.sentDetect(text));
        }
    }

    @Test
    void itsEvaluatorScoresOurs() throws IOException {
        SentenceDetectorEvaluator evaluator = new SentenceDetectorEvaluator(detector);
        evaluator.evaluate(samples());
        // It counts whole sentences, and the sample has headlines without a mark.
        assertThat(evaluator.getFMeasure().getFMeasure()).isBetween(0.8, 0.999);
    }
}
