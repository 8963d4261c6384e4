package org.teleia.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.spark.api.java.JavaRDD;
import org.teleia.corpus.PlainLines;
import org.teleia.count.OnePassCounter;
import org.teleia.count.Tally;

/**
 * The tally of some partitions. A sentence is counted between its neighbours, so the first and last of a partition
 * travel along uncounted until all parts have met; the result is exactly the tally of one machine.
 *
 * <p>Spark sees it only {@link #pack packed}, as bytes, which any serializer carries without registration.
 */
final class PartialTally implements Serializable {
    private static final long serialVersionUID = 1;

    private record Line(String text, String place, long number) implements Serializable {}

    /** A sentence at the edge of a partition; one that is counted already is only there as a neighbour. */
    private record Edge(Line line, boolean counted) implements Serializable {}

    final Tally tally;
    /** By file, then by partition. */
    private final TreeMap<Integer, TreeMap<Integer, List<Edge>>> edges = new TreeMap<>();

    PartialTally(Tally tally) {
        this.tally = tally;
    }

    /** Counts each partition of a file's lines into its own copy of the blank tally. */
    static JavaRDD<byte[]> ofLines(JavaRDD<String> lines, int file, String name, byte[] blank) {
        return lines.mapPartitionsWithIndex((partition, texts) -> {
            PartialTally part = unpack(blank);
            part.edges.computeIfAbsent(file, key -> new TreeMap<>()).put(partition,
                    part.count(texts, file, partition == 0 ? name : name + " (part " + (partition + 1) + ")"));
            return List.of(part.pack()).iterator();
        }, false);
    }

    static PartialTally unpack(byte[] packed) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(new InflaterInputStream(new ByteArrayInputStream(packed)))) {
            return (PartialTally) in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("The driver and the executors must have the same Teleia jar", e);
        }
    }

    /** Compressed, since a full tally would overflow the 64 MiB that Kryo allows a task's result by default. */
    byte[] pack() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (ObjectOutputStream out = new ObjectOutputStream(new DeflaterOutputStream(packed, deflater))) {
            out.writeObject(this);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    void merge(PartialTally other) {
        tally.merge(other.tally);
        other.edges.forEach((file, parts) -> edges.computeIfAbsent(file, key -> new TreeMap<>()).putAll(parts));
    }

    /** Counts the sentences at the edges. */
    Tally finish() {
        for (Map.Entry<Integer, TreeMap<Integer, List<Edge>>> parts : edges.entrySet()) {
            List<Edge> file = parts.getValue().values().stream().flatMap(List::stream).toList();
            for (int i = 0; i < file.size(); i++) {
                if (file.get(i).counted()) {
                    continue;
                }
                OnePassCounter counter = counterFor(parts.getKey());
                if (i > 0) {
                    counter.startAfter(file.get(i - 1).line().text());
                }
                Line line = file.get(i).line();
                counter.sentence(line.text(), line.place(), line.number());
                if (i + 1 < file.size()) {
                    counter.endBefore(file.get(i + 1).line().text());
                } else {
                    counter.endOfFile();
                }
            }
        }
        edges.clear();
        return tally;
    }

    /** The parts of a file are one source. */
    private OnePassCounter counterFor(int file) {
        return new OnePassCounter(tally, null).inFile("file " + file);
    }

    /** Counts all but the first and the last sentence, and returns those with their neighbours. */
    private List<Edge> count(Iterator<String> texts, int file, String place) {
        List<Edge> kept = new ArrayList<>();
        OnePassCounter counter = counterFor(file);
        Line lastCounted = null;
        Line waiting = null;
        for (long number = 1; texts.hasNext(); number++) {
            String text = texts.next();
            for (String sentence : text == null ? List.<String>of() : PlainLines.sentencesIn(text)) {
                Line line = new Line(sentence, place, number);
                if (kept.isEmpty()) {
                    counter.startAfter(sentence);
                    kept.add(new Edge(line, false));
                    continue;
                }
                if (waiting != null) {
                    counter.sentence(waiting.text(), place, waiting.number());
                    if (kept.size() == 1) {
                        kept.add(new Edge(waiting, true));
                    } else {
                        lastCounted = waiting;
                    }
                }
                waiting = line;
            }
        }
        if (lastCounted != null) {
            kept.add(new Edge(lastCounted, true));
        }
        if (waiting != null) {
            counter.endBefore(waiting.text());
            kept.add(new Edge(waiting, false));
        }
        return kept;
    }
}
