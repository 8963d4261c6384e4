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
import org.teleia.count.CorpusFaults;
import org.teleia.count.Tally;
import org.teleia.io.Inputs;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.select.Recipe;

/** Teleia on Apache Spark. This class is the package's whole API. */
public final class TeleiaSpark {
    private static final DataType SENTENCES = DataTypes.createArrayType(new StructType()
            .add("text", DataTypes.StringType, false).add("start", DataTypes.IntegerType, false)
            .add("end", DataTypes.IntegerType, false), false);

    private TeleiaSpark() {}

    /**
     * Returns a function from a text column to an array of {@code text}, {@code start} and {@code end}. Offsets count
     * code points from 0, as Spark's own string functions count characters. Null gives null. Any other
     * value that is no string fails the query, with an {@link IllegalArgumentException} as the cause.
     */
    public static UserDefinedFunction sentences(Segmenter segmenter) {
        return functions.udf((UDF1<Object, List<Row>>) cell -> split(segmenter, cell), SENTENCES).withName("sentences");
    }

    /**
     * Learns by the default method from sentences in their order in the text, and returns the text of the rule file.
     * Each partition is tallied where it lies, and the tallies are merged. A doubt about the corpus goes to the
     * logger {@code org.teleia}.
     *
     * @throws IOException if the sentences can teach nothing
     */
    public static String learnRules(Dataset<String> sentences, String language) throws IOException {
        Recipe recipe = Recipe.usual(language);
        byte[] blank = new PartialTally(recipe.newTally()).pack();
        Tally tally = MergeTree.sum(PartialTally.ofLines(sentences.javaRDD(), 0, "sentences", blank), blank);
        RuleSet rules = recipe.apply(tally, "sentences", List.of()).rules();
        CorpusFaults.doubt(tally, rules.marks(), "sentences").ifPresent(Inputs.LOG);
        return RuleFile.format(rules);
    }

    private static @Nullable List<Row> split(Segmenter segmenter, @Nullable Object cell) {
        if (cell == null) {
            return null;
        }
        if (!(cell instanceof String text)) {
            throw new IllegalArgumentException("TeleiaSpark.sentences needs a string column, but this one holds "
                    + remedyFor(cell) + ".");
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

    private static String remedyFor(Object cell) {
        if (cell instanceof byte[]) {
            return "bytes. Decode them first, as in decode(column, \"UTF-8\")";
        }
        if (cell instanceof Row) {
            return "structs. Choose their text first, as in column.getField(\"text\")";
        }
        if (cell instanceof scala.collection.Iterable) {
            return "arrays or maps. Give each string a row first, with explode";
        }
        return cell.getClass().getSimpleName() + " values. Choose another, or use column.cast(\"string\")";
    }
}
