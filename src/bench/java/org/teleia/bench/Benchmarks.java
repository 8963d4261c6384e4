package org.teleia.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.teleia.io.TextTable;

/** Runs the benchmarks whose names match the argument, and prints speeds and ratios. */
public final class Benchmarks {
    private static final List<String> PEERS = List.of("jdk", "icu", "opennlp", "segment");

    private Benchmarks() {}

    public static void main(String[] args) throws IOException, RunnerException {
        Map<String, Map<String, Double>> speeds = new LinkedHashMap<>();
        TextTable learning = new TextTable("learning English", "ms");
        TextTable rewriting = new TextTable("token rules", "sentences a second");
        TextTable options = new TextTable("option", "size", "MB/s");
        for (RunResult result : new Runner(new OptionsBuilder().include(args[0]).shouldFailOnError(true).build())
                .run()) {
            String system = result.getParams().getParam("system");
            double perSecond = result.getPrimaryResult().getScore();
            if (result.getParams().getBenchmark().endsWith("learn")) {
                learning.row(system, Math.round(1000 / perSecond));
            } else if (result.getParams().getBenchmark().endsWith("rewrite")) {
                rewriting.row(result.getParams().getParam("rules"), Math.round(perSecond * RewriteBenchmark.SENTENCES));
            } else if (result.getParams().getBenchmark().endsWith("withOption")) {
                String option = result.getParams().getParam("option");
                int times = Integer.parseInt(result.getParams().getParam("times"));
                options.row(option, times, perSecond * Texts.megabytes(List.of(OptionsBenchmark.text(option, times))));
            } else {
                String language = result.getParams().getParam("language");
                String size = result.getParams().getParam("size");
                speeds.computeIfAbsent(language + " " + size, key -> new LinkedHashMap<>())
                        .put(system, perSecond * Texts.megabytes(Texts.of(language, size)));
            }
        }
        TextTable splitting = new TextTable("MB/s", "teleia", "jdk", "icu", "opennlp", "segment", "bare-scan",
                "teleia / fastest peer");
        speeds.forEach((text, bySystem) -> {
            List<Object> row = new ArrayList<>(List.of(text));
            row.addAll(bySystem.values());
            row.add(bySystem.getOrDefault("teleia", 0.0)
                    / PEERS.stream().mapToDouble(peer -> bySystem.getOrDefault(peer, 0.0)).max().orElseThrow());
            splitting.row(row.toArray());
        });
        System.out.println("\n" + splitting + "\n" + options + "\n" + learning + "\n" + rewriting);
    }
}
