package org.teleia.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToIntFunction;
import net.loomchild.segment.srx.SrxDocument;
import net.loomchild.segment.srx.SrxTextIterator;
import net.loomchild.segment.srx.io.Srx2SaxParser;
import opennlp.tools.sentdetect.SentenceDetectorFactory;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import org.teleia.Segmenter;
import org.teleia.corpus.Joining;

/** Each system as a function from a text to its number of sentences, set up once and by its quickest route. */
final class Splitters {
    private static final int SENTENCES_IN_SAMPLE = 10;

    private Splitters() {}

    static ToIntFunction<String> named(String system, String language) throws IOException {
        return switch (system) {
            case "teleia" -> teleia(Segmenter.forLanguage(language));
            case "jdk" -> jdk(BreakIterator.getSentenceInstance(Locale.forLanguageTag(language)));
            case "icu" -> icu(com.ibm.icu.text.BreakIterator.getSentenceInstance(Locale.forLanguageTag(language)));
            case "opennlp" -> openNlp(new SentenceDetectorME(trainOpenNlp(language, Texts.sentences(language))));
            case "segment" -> segment(language);
            case "bare-scan" -> bareScan();
            default -> throw new IllegalArgumentException(system);
        };
    }

    /** With OpenNLP's default settings; Chinese needs its marks named. */
    static SentenceModel trainOpenNlp(String language, List<String> sentences) throws IOException {
        List<SentenceSample> samples = new ArrayList<>();
        for (int i = 0; i < sentences.size(); i += SENTENCES_IN_SAMPLE) {
            StringBuilder text = new StringBuilder();
            List<Span> spans = new ArrayList<>();
            for (String sentence : sentences.subList(i, Math.min(sentences.size(), i + SENTENCES_IN_SAMPLE))) {
                spans.add(new Span(text.length(), text.length() + sentence.length()));
                text.append(sentence).append(Joining.gapAfter(sentence));
            }
            samples.add(new SentenceSample(text, spans.toArray(new Span[0])));
        }
        boolean chinese = language.equals("zh");
        return SentenceDetectorME.train(language, ObjectStreamUtils.createObjectStream(samples),
                new SentenceDetectorFactory(language, !chinese, null, (chinese ? "。！？" : ".!?").toCharArray()),
                TrainingParameters.defaultParams());
    }

    private static ToIntFunction<String> teleia(Segmenter segmenter) {
        return text -> segmenter.boundaries(text).length;
    }

    private static ToIntFunction<String> jdk(BreakIterator iterator) {
        return text -> {
            iterator.setText(text);
            int count = 0;
            while (iterator.next() != BreakIterator.DONE) {
                count++;
            }
            return count;
        };
    }

    private static ToIntFunction<String> icu(com.ibm.icu.text.BreakIterator iterator) {
        return text -> {
            iterator.setText(text);
            int count = 0;
            while (iterator.next() != com.ibm.icu.text.BreakIterator.DONE) {
                count++;
            }
            return count;
        };
    }

    private static ToIntFunction<String> openNlp(SentenceDetectorME detector) {
        return text -> detector.sentPosDetect(text).length;
    }

    private static ToIntFunction<String> segment(String language) throws IOException {
        try (InputStream rules = Splitters.class.getResourceAsStream("/org/languagetool/resource/segment.srx")) {
            SrxDocument document = new Srx2SaxParser()
                    .parse(new InputStreamReader(Objects.requireNonNull(rules), StandardCharsets.UTF_8));
            return text -> {
                int count = 0;
                for (SrxTextIterator it = new SrxTextIterator(document, language + "_two", text); it.hasNext(); ) {
                    count += it.next().isEmpty() ? 0 : 1;
                }
                return count;
            };
        }
    }

    /** Counts marks and decides nothing: the speed to aim for. */
    private static ToIntFunction<String> bareScan() {
        boolean[] isMark = new boolean[Character.MAX_VALUE + 1];
        ".?!…。！？".chars().forEach(mark -> isMark[mark] = true);
        return text -> {
            int count = 0;
            for (int i = 0; i < text.length(); i++) {
                if (isMark[text.charAt(i)]) {
                    count++;
                }
            }
            return count;
        };
    }
}
