package org.teleia.evaluate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A line chart as inline SVG, which the page's style sheet colours.
 *
 * @param systems the names on the page, whose order gives a system the same colour and dashes in every chart
 */
record Chart(String title, Axis x, Axis y, List<Curve> curves, List<String> systems) {
    private static final int WIDTH = 860;
    private static final int HEIGHT = 420;
    private static final int LEFT = 70;
    private static final int RIGHT = 680;
    private static final int TOP = 15;
    private static final int BOTTOM = 365;
    private static final int LEGEND_STEP = 24;
    private static final int COLOURS = 7;
    private static final List<String> DASHES = List.of("none", "9 4", "2 3", "9 3 2 3");

    void addTo(Html html) {
        html.line("<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">", WIDTH, HEIGHT, title);
        for (double tick : x.ticks()) {
            html.line("<path class=\"grid\" d=\"M%.1f %dV%d\"/>", left(tick), TOP, BOTTOM);
            html.line("<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>", left(tick), BOTTOM + 20,
                    plain(tick));
        }
        for (double tick : y.ticks()) {
            html.line("<path class=\"grid\" d=\"M%d %.1fH%d\"/>", LEFT, top(tick), RIGHT);
            html.line("<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%s</text>", LEFT - 8, top(tick) + 4, plain(tick));
        }
        html.line("<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">%s</text>", (LEFT + RIGHT) / 2, HEIGHT - 10,
                x.title());
        html.line("<text transform=\"translate(15 %d) rotate(-90)\" text-anchor=\"middle\">%s</text>",
                (TOP + BOTTOM) / 2, y.title());
        for (int i = 0; i < curves.size(); i++) {
            addCurve(html, curves.get(i), TOP + 10 + i * LEGEND_STEP);
        }
        html.line("</svg>");
    }

    private void addCurve(Html html, Curve curve, int legendTop) {
        int index = systems.indexOf(curve.name());
        String dashes = DASHES.get(index % DASHES.size());
        html.line("<g class=\"series s%d\">", index % COLOURS);
        html.line("<polyline stroke-dasharray=\"%s\" points=\"%s\"/>", dashes, curve.points().stream()
                .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", left(point.x()), top(point.y())))
                .collect(Collectors.joining(" ")));
        for (Curve.Point point : curve.points()) {
            html.line("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2.5\"><title>%s: %s at %s</title></circle>", left(point.x()),
                    top(point.y()), curve.name(), plain(point.y()), plain(point.x()));
        }
        html.line("<path stroke-dasharray=\"%s\" d=\"M%d %dh36\"/>", dashes, RIGHT + 20, legendTop);
        html.line("<text x=\"%d\" y=\"%d\">%s</text></g>", RIGHT + 64, legendTop + 4, curve.name());
    }

    private double left(double value) {
        return LEFT + x.share(value) * (RIGHT - LEFT);
    }

    private double top(double value) {
        return BOTTOM - y.share(value) * (BOTTOM - TOP);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
    }
}
