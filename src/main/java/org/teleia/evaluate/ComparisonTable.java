package org.teleia.evaluate;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.teleia.annotate.Mark;
import org.teleia.io.CsvWriter;
import org.teleia.io.TextTable;

/** A comparison's figures: a row for each system. A cell that does not apply is empty in CSV, and a dash elsewhere. */
public final class ComparisonTable {
    private static final double LEAST_P_SHOWN = 0.001;

    private record Row(SystemResult result, ComparisonRun.Speed speed, Optional<McNemar> test) {
        Score score() {
            return result.score();
        }
    }

    /** A column with its name in CSV and its heading for people. */
    private record Column(String name, String heading, Function<Row, Object> value) {}

    private final List<Row> rows;

    public ComparisonTable(ComparisonRun run) {
        rows = IntStream.range(0, run.results().size()).mapToObj(i -> {
            SystemResult result = run.results().get(i);
            return new Row(result, run.speeds().get(i),
                    run.reference().filter(reference -> !reference.name().equals(result.name()))
                            .map(reference -> McNemar.of(result.score(), reference.score())));
        }).toList();
    }

    public String text() {
        return text(overall()) + "\n" + text(byMark()) + "\n" + legend() + "\n";
    }

    public String csv() {
        List<Column> columns = overallColumns(p -> String.format(Locale.ROOT, "%.3g", p));
        columns.add(new Column("candidates", "", row -> row.score().total().candidates()));
        for (Mark mark : marks()) {
            String name = mark.toString().replace('-', '_');
            columns.add(new Column(name + "_candidates", "", row -> at(mark, row).candidates()));
            columns.add(new Column(name + "_accuracy", "", row -> Score.accuracy(at(mark, row))));
            columns.addAll(errorColumns(name + "_", row -> at(mark, row)));
        }
        columns.addAll(errorColumns("elsewhere_", row -> row.score().elsewhere()));
        StringWriter text = new StringWriter();
        CsvWriter csv = new CsvWriter(text);
        csv.row(columns.stream().map(Column::name).toList());
        rows.forEach(row -> csv.row(cells(columns, row, "")));
        return text.toString();
    }

    /** The main table, headings first. */
    List<List<String>> overall() {
        return table(overallColumns(ComparisonTable::shortP));
    }

    /** Each mark's accuracy and errors, headings first. */
    List<List<String>> byMark() {
        List<Column> columns = new ArrayList<>(List.of(new Column("", "system", row -> row.result.name())));
        for (Mark mark : marks()) {
            columns.add(new Column("", mark + " (" + at(mark, rows.get(0)).candidates() + ")",
                    row -> Score.accuracy(at(mark, row))));
            columns.addAll(errorColumns("", row -> at(mark, row)));
        }
        columns.add(new Column("", "elsewhere FP", row -> row.score().elsewhere().falsePositives()));
        columns.add(new Column("", "FN", row -> row.score().elsewhere().falseNegatives()));
        return table(columns);
    }

    String legend() {
        return """
                FP, FN: false positives and negatives. Under a mark (and its number of candidates): accuracy.
                wins, losses: places where only this system is right, or only one-pass.
                p: McNemar's exact test of these; under 0.05, the difference is unlikely to be chance.""";
    }

    static String shortP(double p) {
        return p < LEAST_P_SHOWN ? "<" + LEAST_P_SHOWN : String.format(Locale.ROOT, "%.3f", p);
    }

    private static List<Column> overallColumns(Function<Double, String> pFormat) {
        List<Column> columns = new ArrayList<>(List.of(
                new Column("system", "system", row -> row.result.name()),
                new Column("precision", "precision", row -> row.score().precision()),
                new Column("recall", "recall", row -> row.score().recall()),
                new Column("f1", "F1", row -> row.score().f1()),
                new Column("accuracy", "accuracy", row -> row.score().accuracy())));
        columns.addAll(errorColumns("", row -> row.score().total()));
        columns.addAll(List.of(
                new Column("rules", "rules", row -> rounded(row.result.meanRules())),
                new Column("passes", "passes", row -> Math.round(row.result.meanPasses())),
                new Column("learn_ms", "learn ms", row -> row.speed.learnMillis()),
                new Column("split_mb_per_s", "MB/s", row -> row.speed.megabytesPerSecond()),
                new Column("wins", "wins", row -> row.test.map(test -> "" + test.wins().size()).orElse("")),
                new Column("losses", "losses", row -> row.test.map(test -> "" + test.losses().size()).orElse("")),
                new Column("p_value", "p", row -> row.test.map(McNemar::pValue).map(pFormat).orElse(""))));
        return columns;
    }

    private static List<Column> errorColumns(String prefix, Function<Row, Score.Counts> counts) {
        return List.of(new Column(prefix + "false_positives", "FP", row -> counts.apply(row).falsePositives()),
                new Column(prefix + "false_negatives", "FN", row -> counts.apply(row).falseNegatives()));
    }

    /** The candidates come from the test, so every system has the same marks. */
    private List<Mark> marks() {
        return List.copyOf(rows.get(0).score().byMark().keySet());
    }

    private static Score.Counts at(Mark mark, Row row) {
        return row.score().byMark().getOrDefault(mark, Score.Counts.ZERO);
    }

    private static String rounded(OptionalDouble mean) {
        return mean.isPresent() ? Long.toString(Math.round(mean.getAsDouble())) : "";
    }

    private List<List<String>> table(List<Column> columns) {
        List<List<String>> table = new ArrayList<>();
        table.add(columns.stream().map(Column::heading).toList());
        rows.forEach(row -> table.add(cells(columns, row, "-")));
        return table;
    }

    private static List<String> cells(List<Column> columns, Row row, String none) {
        return columns.stream().map(column -> column.value.apply(row))
                .map(value -> value instanceof Double number ? TextTable.decimal(number) : value.toString())
                .map(cell -> cell.isEmpty() ? none : cell).toList();
    }

    private static String text(List<List<String>> table) {
        TextTable text = new TextTable(table.get(0).toArray(new String[0]));
        table.subList(1, table.size()).forEach(row -> text.row(row.toArray()));
        return text.toString();
    }
}
