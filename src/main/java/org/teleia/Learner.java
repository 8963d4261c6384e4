package org.teleia;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Corpus;
import org.teleia.io.Inputs;
import org.teleia.learn.Counter;
import org.teleia.learn.Learned;
import org.teleia.learn.Learning;
import org.teleia.learn.RawText;
import org.teleia.learn.Recipe;
import org.teleia.learn.Tally;
import org.teleia.rules.RuleFile;
import org.teleia.rules.WordList;
import org.teleia.srx.RuleStack;
import org.teleia.text.Chars;

/**
 * Learns rules from marked text. It is a builder: each setting returns this learner, which is not thread-safe.
 *
 * <pre>{@code
 * Segmenter greek = Learner.forLanguage("el").learn(Path.of("corpus.txt"));
 * greek.save(Path.of("el.csv"));
 * }</pre>
 */
public final class Learner {
    /** How rules are selected. */
    public enum Method {
        /** The default: a remove set and an insert set, by net gain, from one pass over the corpus. */
        ONE_PASS,
        /** The features and criteria of the paper on which Teleia is based. */
        PAPER,
        /** Classic transformation-based learning, which scores the corpus again for each rule. */
        TBL
    }

    private final String language;
    private final Recipe recipe = new Recipe();
    private final List<Path> rawFiles = new ArrayList<>();
    private @Nullable String marker;

    private Learner(String language) {
        this.language = language;
        recipe.language(language).shippedWordList(true);
    }

    /** Returns a learner for any language code. If a word list is shipped for it, the default method uses that too. */
    public static Learner forLanguage(String language) {
        return new Learner(language);
    }

    /** Sets the method. */
    public Learner method(Method method) {
        recipe.method(org.teleia.learn.Method.valueOf(method.name()));
        return this;
    }

    /**
     * Sets the characters that may end a sentence, which otherwise are found in the corpus.
     *
     * @throws IllegalArgumentException if one is a letter, a digit, a quote or a bracket
     */
    public Learner marks(String characters) {
        recipe.marks(MarkSet.of(characters));
        return this;
    }

    /** Reads corpus files as running text in which this marker follows each sentence. */
    public Learner marker(String endOfSentence) {
        marker = endOfSentence;
        return this;
    }

    /** Adds words after which no sentence ends, with or without their periods. */
    public Learner abbreviations(Collection<String> words) {
        recipe.userList(WordList.titles("abbreviations", words));
        return this;
    }

    /** Adds files or folders of unmarked text, in which to find abbreviations and sentence starters. */
    public Learner raw(Path... files) {
        rawFiles.addAll(List.of(files));
        return this;
    }

    /**
     * Starts from another segmenter's rules, and learns only what the corpus does differently.
     *
     * @throws IllegalArgumentException if some of its rules are SRX
     */
    public Learner base(Segmenter segmenter) {
        if (segmenter.stack().hasSrx()) {
            throw new IllegalArgumentException("Learning cannot start from SRX rules; use a CSV rule file");
        }
        try {
            recipe.base(segmenter.stack().compile(Inputs::log).rules());
        } catch (IOException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        return this;
    }

    /** Learns from files or folders in any of the corpus formats, which are read once, as a stream. */
    public Segmenter learn(Path... corpus) throws IOException {
        return segmenter(Learning.learn(new Corpus(List.of(corpus), Inputs.logged(), marker, null), withRawText()));
    }

    /**
     * Learns from sentences, in the order in which they stood in their text.
     *
     * @throws IOException if they can teach nothing, or raw text cannot be read
     */
    public Segmenter learnFromSentences(Iterable<String> sentences) throws IOException {
        Tally tally = new Tally();
        Counter counter = new Counter(tally, recipe.marks());
        long number = 0;
        for (String sentence : sentences) {
            number++;
            if (!Chars.strip(sentence).isEmpty()) {
                counter.sentence(Chars.strip(sentence), "sentences", number);
            }
        }
        counter.endOfFile();
        return segmenter(Learning.learn(tally, withRawText(), "sentences", List.of()));
    }

    private Recipe withRawText() throws IOException {
        return recipe.raw(RawText.tally(Corpus.of(rawFiles)));
    }

    private Segmenter segmenter(Learned learned) throws IOException {
        RuleStack.Source file = new RuleStack.Source(RuleStack.Kind.CSV, "learned", RuleFile.format(learned.rules()));
        return Segmenter.of(new RuleStack(List.of(file), language));
    }
}
