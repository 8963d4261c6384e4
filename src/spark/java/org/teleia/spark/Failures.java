package org.teleia.spark;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.teleia.io.BadInputException;

/** Finds what the user can mend under the layers in which Spark wraps a failure, on the driver or an executor. */
final class Failures {
    private static final int BAD_INPUT = 1;
    private static final int BAD_USAGE = 2;
    private static final int MOST_CAUSES = 50;

    private Failures() {}

    /** Says one line and returns the exit status. Any other failure is thrown on, since its trace is needed. */
    static int report(Exception failure, Consumer<String> say) throws Exception {
        List<Throwable> causes = causes(failure);
        for (Throwable cause : causes) {
            if (cause instanceof BadInputException || cause instanceof IllegalArgumentException) {
                String line = firstLine(cause);
                say.accept(line.startsWith("Class is not registered")
                        ? line + ". Add it to spark.kryo.classesToRegister." : line);
                return cause instanceof BadInputException ? BAD_INPUT : BAD_USAGE;
            }
        }
        if (failure instanceof AnalysisException) {
            say.accept(firstLine(failure));
        } else if (causes.stream().anyMatch(IOException.class::isInstance)) {
            say.accept("input or output failed: " + reason(failure)
                    + ". Check that the driver and every executor can reach the files.");
        } else {
            throw failure;
        }
        return BAD_INPUT;
    }

    /** Whether Spark gave the failure one of these error conditions, or a kind of one. */
    static boolean hasCondition(Throwable failure, String... conditions) {
        return causes(failure).stream().anyMatch(cause -> cause instanceof SparkThrowable known
                && Arrays.stream(conditions).anyMatch(String.valueOf(known.getCondition())::startsWith));
    }

    /** What the innermost cause says, without a final period. */
    static String reason(Throwable failure) {
        List<Throwable> causes = causes(failure);
        return firstLine(causes.get(causes.size() - 1)).replaceFirst("\\.?( SQLSTATE: \\w+)?$", "");
    }

    private static String firstLine(Throwable failure) {
        return Stream.ofNullable(failure.getMessage()).flatMap(String::lines).findFirst().orElse(failure.toString());
    }

    private static List<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MOST_CAUSES).toList();
    }
}
