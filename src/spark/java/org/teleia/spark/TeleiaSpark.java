package org.teleia.spark;

import java.io.IOException;
import java.util.List;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.teleia.Segmenter;
import org.teleia.count.CorpusCheck;
import org.teleia.count.Tally;
import org.teleia.io.Inputs;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.select.RuleLearner;

/** Teleia on Apache Spark. This class is the package's whole API. */
public final class TeleiaSpark {
    private TeleiaSpark() {}

    /**
     * Returns a function from a text column to an array of {@code text}, {@code start} and {@code end}. Offsets count
     * code points from 0, as Spark's own string functions count characters. Null gives null. Any other
     * value that is no string fails the query, with an {@link IllegalArgumentException} as the cause.
     */
    public static UserDefinedFunction sentences(Segmenter segmenter) {
        return Cells.sentences().of(segmenter);
    }

    /**
     * Likewise, from a text column and a column of language codes. A null or empty code is {@code und}.
     *
     * @param segmenters is asked once for each code in each task, as in
     *     {@code Segmenter.forLanguage("auto")::withLanguage}
     */
    public static UserDefinedFunction sentencesByLanguage(MapFunction<String, Segmenter> segmenters) {
        return Cells.sentences().byLanguage(segmenters);
    }

    /**
     * Returns a function from a text column to its {@link Segmenter#chunks chunks}: an array of {@code text},
     * {@code start}, {@code end}, {@code prose} and {@code headings}. Sizes and offsets count code points.
     */
    public static UserDefinedFunction chunks(Segmenter segmenter, int maxSize, int overlap) {
        return Cells.chunks(maxSize, overlap).of(segmenter);
    }

    /** Likewise, with a language for each row as in {@link #sentencesByLanguage}. */
    public static UserDefinedFunction chunksByLanguage(MapFunction<String, Segmenter> segmenters, int maxSize,
            int overlap) {
        return Cells.chunks(maxSize, overlap).byLanguage(segmenters);
    }

    /**
     * Learns by the default method from sentences in their order in the text, and returns the text of the rule file.
     * Each partition is tallied where it lies, and the tallies are merged. A doubt about the corpus goes to the
     * logger {@code org.teleia}.
     *
     * @throws IOException if the sentences can teach nothing
     */
    public static String learnRules(Dataset<String> sentences, String language) throws IOException {
        RuleLearner recipe = RuleLearner.usual(language);
        byte[] blank = new PartialTally(recipe.newTally()).pack();
        Tally tally = MergeTree.sum(PartialTally.ofLines(sentences.javaRDD(), 0, "sentences", blank), blank);
        RuleSet rules = recipe.apply(tally, "sentences", List.of()).rules();
        CorpusCheck.doubt(tally, rules.marks(), "sentences").ifPresent(Inputs.LOG);
        return RuleFile.format(rules);
    }
}
