package org.teleia.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.teleia.annotate.Feature;
import org.teleia.corpus.PlainLines;
import org.teleia.count.OnePassCounter;
import org.teleia.count.Tally;

/**
 * The tally of some partitions. A sentence is counted between its neighbours, so the first and last of a partition
 * travel along uncounted until all parts have met; the result is exactly the tally of one machine.
 */
final class PartialTally implements Serializable {
    private static final long serialVersionUID = 1;

    /** A sentence at the edge of a partition; one that is counted already is only there as a neighbour. */
    private record Edge(String text, boolean counted) implements Serializable {}

    final Tally tally = new Tally(Set.of(Feature.NEXT2));
    /** By file, then by partition. */
    private final TreeMap<Integer, TreeMap<Integer, List<Edge>>> edges = new TreeMap<>();

    /** A start for reducing, which makes an empty corpus a clear error later. */
    static JavaRDD<PartialTally> empty(SparkSession spark) {
        return JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(List.of(new PartialTally()), 1);
    }

    static JavaRDD<PartialTally> ofLines(JavaRDD<String> lines, int file, String name) {
        return lines.flatMap(line -> (line == null ? List.<String>of() : PlainLines.sentencesIn(line)).iterator())
                .mapPartitionsWithIndex((partition, sentences) -> {
                    PartialTally part = new PartialTally();
                    part.edges.computeIfAbsent(file, key -> new TreeMap<>())
                            .put(partition, part.count(sentences, name + " (part " + partition + ")"));
                    return List.of(part).iterator();
                }, false);
    }

    PartialTally merge(PartialTally other) {
        tally.merge(other.tally);
        other.edges.forEach((file, parts) -> edges.computeIfAbsent(file, key -> new TreeMap<>()).putAll(parts));
        return this;
    }

    /** Counts the sentences at the edges. */
    Tally finish() {
        for (TreeMap<Integer, List<Edge>> parts : edges.values()) {
            List<Edge> file = parts.values().stream().flatMap(List::stream).toList();
            for (int i = 0; i < file.size(); i++) {
                if (file.get(i).counted()) {
                    continue;
                }
                OnePassCounter counter = new OnePassCounter(tally, null);
                if (i > 0) {
                    counter.startAfter(file.get(i - 1).text());
                }
                counter.sentence(file.get(i).text(), "the edge of a partition", 1);
                if (i + 1 < file.size()) {
                    counter.endBefore(file.get(i + 1).text());
                } else {
                    counter.endOfFile();
                }
            }
        }
        edges.clear();
        return tally;
    }

    private List<Edge> count(Iterator<String> sentences, String name) {
        List<Edge> kept = new ArrayList<>();
        OnePassCounter counter = new OnePassCounter(tally, null);
        String lastCounted = "";
        for (long number = 1; sentences.hasNext(); number++) {
            String sentence = sentences.next();
            if (number == 1) {
                counter.startAfter(sentence);
                kept.add(new Edge(sentence, false));
            } else if (sentences.hasNext()) {
                counter.sentence(sentence, name, number);
                lastCounted = sentence;
                if (number == 2) {
                    kept.add(new Edge(sentence, true));
                }
            } else {
                counter.endBefore(sentence);
                if (number > 3) {
                    kept.add(new Edge(lastCounted, true));
                }
                kept.add(new Edge(sentence, false));
            }
        }
        return kept;
    }
}
