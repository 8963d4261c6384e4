package org.teleia.rules;

import static org.teleia.io.BadInputException.quote;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.teleia.io.BadInputException;

/** A fault in one cell; the reader adds the file and line. */
final class RuleSyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_NAME = 40;

    private final String fault;
    private final String remedy;

    RuleSyntaxException(String fault, String remedy) {
        super(fault);
        this.fault = fault;
        this.remedy = remedy;
    }

    /** Names the nearest known name first. */
    static RuleSyntaxException unknown(String what, String name, Collection<?> known) {
        List<String> names = known.stream().map(Object::toString).toList();
        if (name.isEmpty()) {
            return new RuleSyntaxException("the " + what + " is missing", "Choose from: " + String.join(", ", names));
        }
        String typed = name.substring(0, Math.min(name.length(), LONGEST_NAME)).toLowerCase(Locale.ROOT);
        String nearest = names.stream()
                .min(Comparator.comparingInt(other -> LevenshteinDistance.getDefaultInstance().apply(typed, other)))
                .orElse("");
        return new RuleSyntaxException("unknown " + what + " " + quote(name),
                "Did you mean '" + nearest + "'? Choose from: " + String.join(", ", names));
    }

    BadInputException at(String file, long line) {
        return new BadInputException(file, line, fault, remedy);
    }
}
