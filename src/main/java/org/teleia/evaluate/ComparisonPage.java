package org.teleia.evaluate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A comparison as one HTML page that needs no script, no other file and no network. */
public final class ComparisonPage {
    private static final int MARKS_IN_TABLE = 4;
    private static final int COLUMNS_OF_MARK = 3;

    private final ComparisonRun run;
    private final Consumer<String> progress;
    private final List<SystemResult> learners;
    private final Html html = new Html();

    private ComparisonPage(ComparisonRun run, Consumer<String> progress) {
        this.run = run;
        this.progress = progress;
        learners = run.results().stream().filter(result -> result.system().learns()).toList();
    }

    /**
     * Draws the page, for which each system learns again from parts of its corpus.
     *
     * @param notes paragraphs for the top: what was compared, and any warnings
     */
    public static String of(ComparisonRun run, List<String> notes, Consumer<String> progress) throws IOException {
        ComparisonPage page = new ComparisonPage(run, progress);
        page.addHead(notes);
        page.addTables();
        page.addLearningCurves();
        page.addRuleCurves();
        if (run.results().size() > 1) {
            new Disagreements(run).addTo(page.html);
        }
        return page.html.line("</body>\n</html>").toString();
    }

    private void addHead(List<String> notes) throws IOException {
        html.line("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>Sentence splitters compared</title>
                <style>""");
        try (InputStream style = Objects.requireNonNull(ComparisonPage.class.getResourceAsStream("comparison.css"))) {
            html.line(new String(style.readAllBytes(), StandardCharsets.UTF_8));
        }
        html.line("</style>\n</head>\n<body>\n<h1>Sentence splitters compared</h1>");
        notes.forEach(note -> html.line("<p>%s</p>", note));
    }

    private void addTables() {
        ComparisonTable table = new ComparisonTable(run);
        html.line("<h2>Scores</h2>");
        addTable(table.overall());
        html.line("<h2>By mark</h2>");
        inParts(table.byMark()).forEach(this::addTable);
        html.line("<p class=\"note\">%s</p>", table.legend());
    }

    /** Cuts the table by mark into tables that fit the page. The two columns for elsewhere go with the last. */
    static List<List<List<String>>> inParts(List<List<String>> rows) {
        int width = rows.get(0).size();
        List<List<List<String>>> parts = new ArrayList<>();
        int next = 1;
        while (next < width) {
            int from = next;
            int to = width - from < (MARKS_IN_TABLE + 1) * COLUMNS_OF_MARK ? width
                    : from + MARKS_IN_TABLE * COLUMNS_OF_MARK;
            parts.add(rows.stream()
                    .map(row -> Stream.concat(Stream.of(row.get(0)), row.subList(from, to).stream()).toList())
                    .toList());
            next = to;
        }
        return parts;
    }

    private void addTable(List<List<String>> rows) {
        html.line("<div class=\"scroll\"><table class=\"figures\">");
        for (int i = 0; i < rows.size(); i++) {
            html.line("<tr>");
            for (String cell : rows.get(i)) {
                html.line(i == 0 ? "<th>%s</th>" : "<td>%s</td>", cell);
            }
            html.line("</tr>");
        }
        html.line("</table></div>");
    }

    private void addLearningCurves() throws IOException {
        List<Curve> curves = new ArrayList<>();
        for (SystemResult result : learners) {
            progress.accept("learning curve of " + result.name());
            curves.add(Curve.ofLearning(result, run.splits()));
        }
        if (!curves.isEmpty()) {
            addChart("Learning curves", "F1 on the test after learning from the first part of each training file.",
                    Axis.logarithmic("training sentences", range(curves, Curve.Point::x)),
                    Axis.percentage("F1 (stretched towards 100)", range(curves, Curve.Point::y)), curves);
        }
    }

    private void addRuleCurves() {
        List<Curve> curves = new ArrayList<>();
        for (SystemResult result : learners.stream().filter(Curve::hasOrderedRules).toList()) {
            progress.accept("errors against rules of " + result.name());
            curves.add(Curve.ofRules(result, run.splits()));
        }
        if (!curves.isEmpty()) {
            addChart("Errors against rules learned", "Errors on the test when only the first rules apply, in the order"
                            + " of the rule file: any priors are among them. For maximum entropy, features in the order"
                            + " chosen.", Axis.linear("rules", range(curves, Curve.Point::x)),
                    Axis.logarithmic("false positives and negatives", range(curves, Curve.Point::y)), curves);
        }
    }

    private void addChart(String title, String explanation, Axis x, Axis y, List<Curve> curves) {
        html.line("<h2>%s</h2>\n<p>%s</p>", title, explanation);
        new Chart(title, x, y, curves, learners.stream().map(SystemResult::name).toList()).addTo(html);
    }

    private static DoubleSummaryStatistics range(List<Curve> curves, ToDoubleFunction<Curve.Point> coordinate) {
        return curves.stream().flatMap(curve -> curve.points().stream()).mapToDouble(coordinate).summaryStatistics();
    }
}
