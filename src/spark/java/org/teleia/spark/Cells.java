package org.teleia.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.teleia.Segmenter;
import org.teleia.split.ChunkSizes;

/** Turns a cell of text into an array of its sentences or chunks. */
final class Cells implements Serializable {
    private static final long serialVersionUID = 1;

    /** Of a chunk; 0 for sentences. */
    private final int maxSize;
    private final int overlap;
    private final boolean onlyProse;

    private Cells(int maxSize, int overlap, boolean onlyProse) {
        this.maxSize = maxSize;
        this.overlap = overlap;
        this.onlyProse = onlyProse;
    }

    static Cells sentences() {
        return new Cells(0, 0, false);
    }

    static Cells chunks(int maxSize, int overlap) {
        ChunkSizes sizes = new ChunkSizes(maxSize, overlap, 0);
        return new Cells(sizes.max(), sizes.overlap(), false);
    }

    /** The text is then the prose, and what has none is left out. */
    Cells stripped() {
        return new Cells(maxSize, overlap, true);
    }

    String name() {
        return maxSize == 0 ? "sentences" : "chunks";
    }

    UserDefinedFunction of(Segmenter segmenter) {
        return functions.udf((UDF1<Object, List<Row>>) cell -> split(segmenter, cell), type()).withName(name());
    }

    UserDefinedFunction byLanguage(MapFunction<String, Segmenter> segmenters) {
        Map<String, Segmenter> known = new ConcurrentHashMap<>();
        return functions.udf((UDF2<Object, Object, List<Row>>) (cell, language) -> {
            String given = language == null ? "" : string(language).strip();
            String code = given.isEmpty() ? "und" : given;
            if (cell != null && !known.containsKey(code)) {
                known.put(code, segmenters.call(code));
            }
            return cell == null ? null : split(Objects.requireNonNull(known.get(code)), cell);
        }, type()).withName(name());
    }

    private DataType type() {
        StructType span = new StructType().add("text", DataTypes.StringType, false)
                .add("start", DataTypes.IntegerType, false).add("end", DataTypes.IntegerType, false);
        return DataTypes.createArrayType(maxSize == 0 ? span : span.add("prose", DataTypes.StringType, false)
                .add("headings", DataTypes.createArrayType(DataTypes.StringType, false), false), false);
    }

    private @Nullable List<Row> split(Segmenter segmenter, @Nullable Object cell) {
        if (cell == null) {
            return null;
        }
        String text = string(cell);
        Offsets offsets = new Offsets(text);
        if (maxSize == 0) {
            return segmenter.split(text).stream().filter(each -> !onlyProse || !each.prose().isEmpty())
                    .map(each -> RowFactory.create(onlyProse ? each.prose() : each.text(), offsets.at(each.start()),
                    offsets.at(each.end()))).toList();
        }
        return segmenter.chunks(text, maxSize, overlap, part -> part.codePointCount(0, part.length())).stream()
                .filter(each -> !onlyProse || !each.prose().isEmpty())
                .map(each -> RowFactory.create(onlyProse ? each.prose() : each.text(), offsets.at(each.start()),
                offsets.at(each.end()), each.prose(), each.headings())).toList();
    }

    /** Counts code points from the position that was last asked for. */
    private static final class Offsets {
        private final String text;
        private int position;
        private int codePoints;

        Offsets(String text) {
            this.text = text;
        }

        int at(int other) {
            codePoints += other >= position ? text.codePointCount(position, other) : -text.codePointCount(other,
                    position);
            position = other;
            return codePoints;
        }
    }

    private static String string(Object cell) {
        if (cell instanceof String text) {
            return text;
        }
        throw new IllegalArgumentException("TeleiaSpark needs a string column, but this one holds " + remedyFor(cell)
                + ".");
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
