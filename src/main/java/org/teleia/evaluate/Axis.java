package org.teleia.evaluate;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * One axis of a chart.
 *
 * @param scale what a value is turned into before it is placed
 * @param ticks at least two round values, rising, of which the outer two enclose the data
 */
record Axis(String title, DoubleUnaryOperator scale, List<Double> ticks) {
    private static final List<Double> PERCENTAGES = List.of(0.0, 50.0, 70.0, 80.0, 90.0, 93.0, 95.0, 97.0, 98.0, 98.5,
            99.0, 99.3, 99.5, 99.7, 99.8, 99.9, 100.0);
    private static final List<Double> ONE_TWO_FIVE = DoubleStream.concat(DoubleStream.of(0),
            DoubleStream.iterate(1, power -> power < 1e10, power -> power * 10)
                    .flatMap(power -> DoubleStream.of(power, 2 * power, 5 * power))).boxed().toList();
    private static final int MOST_LINEAR_STEPS = 8;

    /** From zero. */
    static Axis linear(String title, DoubleSummaryStatistics data) {
        double step = ONE_TWO_FIVE.stream().filter(size -> size > 0 && size * MOST_LINEAR_STEPS >= data.getMax())
                .findFirst().orElseThrow();
        List<Double> ticks = new ArrayList<>();
        for (int i = 0; i <= Math.max(1, Math.ceil(data.getMax() / step)); i++) {
            ticks.add(i * step);
        }
        return new Axis(title, value -> value, ticks);
    }

    /** For counts, which may be zero. */
    static Axis logarithmic(String title, DoubleSummaryStatistics data) {
        return new Axis(title, Math::log1p, enclosing(ONE_TWO_FIVE, data));
    }

    /** For scores, most of which crowd under 100: halving the errors is about the same step anywhere. */
    static Axis percentage(String title, DoubleSummaryStatistics data) {
        return new Axis(title, value -> -Math.log(100.1 - value), enclosing(PERCENTAGES, data));
    }

    /** Where the value lies, from 0 at the first tick to 1 at the last. */
    double share(double value) {
        double low = scale.applyAsDouble(ticks.get(0));
        return (scale.applyAsDouble(value) - low) / (scale.applyAsDouble(ticks.get(ticks.size() - 1)) - low);
    }

    private static List<Double> enclosing(List<Double> round, DoubleSummaryStatistics data) {
        int first = 0;
        while (first + 2 < round.size() && round.get(first + 1) <= data.getMin()) {
            first++;
        }
        int last = first + 1;
        while (last + 1 < round.size() && round.get(last) < data.getMax()) {
            last++;
        }
        return round.subList(first, last + 1);
    }
}
