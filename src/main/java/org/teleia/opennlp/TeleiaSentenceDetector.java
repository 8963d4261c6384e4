package org.teleia.opennlp;

import opennlp.tools.sentdetect.SentenceDetector;
import opennlp.tools.util.Span;
import org.teleia.Segmenter;
import org.teleia.Sentence;

/**
 * Stands in for OpenNLP's {@code SentenceDetectorME}. As with that, a span has no whitespace at its ends. Thread-safe.
 */
public final class TeleiaSentenceDetector implements SentenceDetector {
    private final Segmenter segmenter;

    /** Splits by this segmenter's rules and options. */
    public TeleiaSentenceDetector(Segmenter segmenter) {
        this.segmenter = segmenter;
    }

    @Override
    public String[] sentDetect(CharSequence text) {
        return segmenter.split(text).stream().map(Sentence::text).toArray(String[]::new);
    }

    /** Rules are sure, so each span has the probability 1. */
    @Override
    public Span[] sentPosDetect(CharSequence text) {
        return segmenter.split(text).stream().map(each -> new Span(each.start(), each.end(), 1.0)).toArray(Span[]::new);
    }
}
