package org.teleia.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.teleia.Segmenter;
import org.teleia.Sentence;
import org.teleia.count.Tally;
import org.teleia.rules.RuleFile;
import org.teleia.select.Recipe;

/** Teleia on Apache Spark. This class is the package's whole API. */
public final class TeleiaSpark {
    private static final DataType SENTENCES = DataTypes.createArrayType(new StructType()
            .add("text", DataTypes.StringType, false).add("start", DataTypes.IntegerType, false)
            .add("end", DataTypes.IntegerType, false), false);

    private TeleiaSpark() {}

    /**
     * Returns a function from a text column to an array of {@code text}, {@code start} and {@code end}. Offsets count
     * code points from 0, as Spark's own string functions count characters. Null gives null.
     */
    public static UserDefinedFunction sentences(Segmenter segmenter) {
        return functions.udf((UDF1<String, List<Row>>) text -> split(segmenter, text), SENTENCES).withName("sentences");
    }

    /**
     * Learns by the default method from sentences in their order in the text, and returns the text of the rule file.
     * Each partition is tallied where it lies, and the tallies are merged.
     *
     * @throws IOException if the sentences can teach nothing
     */
    public static String learnRules(Dataset<String> sentences, String language) throws IOException {
        Tally tally = PartialTally.ofLines(sentences.javaRDD(), 0, "sentences")
                .union(PartialTally.empty(sentences.sparkSession())).treeReduce(PartialTally::merge).finish();
        return RuleFile.format(Recipe.usual(language).apply(tally, "sentences", List.of()).rules());
    }

    private static @Nullable List<Row> split(Segmenter segmenter, @Nullable String text) {
        if (text == null) {
            return null;
        }
        List<Row> rows = new ArrayList<>();
        int position = 0;
        int codePoints = 0;
        for (Sentence sentence : segmenter.split(text)) {
            int start = codePoints + text.codePointCount(position, sentence.start());
            codePoints = start + text.codePointCount(sentence.start(), sentence.end());
            position = sentence.end();
            rows.add(RowFactory.create(sentence.text(), start, codePoints));
        }
        return rows;
    }
}
