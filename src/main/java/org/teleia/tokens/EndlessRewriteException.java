package org.teleia.tokens;

import java.util.List;
import java.util.stream.Collectors;
import org.teleia.io.BadInputException;

/** Rules that would never be done with a sentence. */
public final class EndlessRewriteException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String place;
    private final String fault;
    private final String remedy;

    EndlessRewriteException(List<TokenRule> rules, String fault, String remedy) {
        super(fault);
        List<Integer> lines = rules.stream().map(TokenRule::line).distinct().sorted().toList();
        // A layer lies in one file.
        this.place = rules.get(0).file() + ", " + lines.stream().map(line -> "line " + line)
                .collect(Collectors.joining(" and "));
        this.fault = fault;
        this.remedy = remedy;
    }

    /** The error for the user, which says what sentence showed it. */
    public BadInputException in(String sentence) {
        return new BadInputException(place, fault + ", " + sentence, remedy);
    }

    String place() {
        return place;
    }
}
