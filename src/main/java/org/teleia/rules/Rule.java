package org.teleia.rules;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Mark;

/**
 * One row of a rule file: at these marks, when any clause holds, remove or insert the boundary.
 *
 * @param marks the kinds of mark that it is for; empty for all punctuation
 * @param n1 the matching candidates in the corpus that ended no sentence, or {@link #UNCOUNTED}
 * @param n2 those that ended one
 * @param line its line in the file that it was read from, or 0
 */
public record Rule(List<Mark> marks, Action action, List<Clause> clauses, long n1, long n2, Origin origin, long line) {
    public static final long UNCOUNTED = -1;

    public static Rule of(Mark mark, Action action, List<Clause> clauses, Origin origin) {
        return new Rule(List.of(mark), action, List.copyOf(clauses), UNCOUNTED, UNCOUNTED, origin, 0);
    }

    public Rule counted(long notEnding, long ending) {
        return new Rule(marks, action, clauses, notEnding, ending, origin, line);
    }

    public Rule with(List<Mark> otherMarks, List<Clause> otherClauses) {
        return new Rule(List.copyOf(otherMarks), action, List.copyOf(otherClauses), n1, n2, origin, line);
    }

    public Rule from(Origin otherOrigin) {
        return new Rule(marks, action, clauses, n1, n2, otherOrigin, line);
    }

    /** The same rule, in which each {@code @name} stands for the list of that name among these. */
    public Rule using(Map<String, List<String>> lists) {
        return when().contains("@") ? with(marks, new WhenParser(lists).parse(when())) : this;
    }

    /** Its origin in words. */
    public String source() {
        return origin.text();
    }

    public boolean isFor(Mark mark) {
        return marks.isEmpty() ? !mark.isGap() : marks.contains(mark);
    }

    /** The lowest format version of the rule file that has all its marks and features. */
    public int formatVersion() {
        return IntStream.concat(marks.stream().mapToInt(Mark::formatVersion),
                clauses.stream().flatMap(clause -> clause.conditions().stream())
                        .mapToInt(condition -> condition.feature().formatVersion())).max().orElse(1);
    }

    public boolean matches(Environment environment) {
        return isFor(environment.mark()) && clauses.stream().anyMatch(clause -> clause.matches(environment));
    }

    public String markNames() {
        return join(marks, "|").setEmptyValue("any").toString();
    }

    public String when() {
        return join(clauses, " or ").toString();
    }

    @Override
    public String toString() {
        return markNames() + "," + action + "," + when();
    }

    private static StringJoiner join(List<?> parts, String separator) {
        StringJoiner text = new StringJoiner(separator);
        for (Object part : parts) {
            text.add(part.toString());
        }
        return text;
    }
}
