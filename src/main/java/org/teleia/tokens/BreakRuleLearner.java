package org.teleia.tokens;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.teleia.rules.Action;
import org.teleia.select.RuleGrower;
import org.teleia.select.RuleGrower.Choice;
import org.teleia.split.Splitter;
import org.teleia.tokens.BreakTally.Column;

/**
 * Selects break rules from a {@link BreakTally}: pairs of a remove set and an insert set, whose rules are grown a
 * condition at a time. Each names the signs at its break, so that it says nothing of a sign that the treebank lacks.
 * The built-in rules are its priors, for what a treebank does not show.
 */
final class BreakRuleLearner {
    /** A rare word costs more than one place gains, so a rule names it only if it was seen there twice. */
    private static final RuleGrower.Costs COSTS = new RuleGrower.Costs(15, 12, 8, 3, 12);
    /** Tests of lengths and of the outermost pieces often record accidents, so they cost so many times as much. */
    private static final int DEAR = 6;
    /** The second pair of sets holds the exceptions to the first. */
    private static final int ROUNDS = 2;
    /** A prior that is wrong at no more than one place in so many runs last, where no learned rule can undo it. */
    private static final int FIRM = 50;
    private static final String HEADING = """

            # Where tokens end. A word is cut into pieces: runs of letters, runs of digits, and single signs.
            # A token ends after each piece, unless a rule removes that break. The / shows which break is meant,
            # and the last rule that matches decides. N1 counts the places where no token ended, and N2 the others.
            """;
    private static final int LEFT = Pieces.REACH - 1;
    private static final int RIGHT = Pieces.REACH;

    /** The tests that each rule of a set starts with, and the rows that pass them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Scope(List<Choice> given, int[] rows) {}

    private final BreakTally tally;
    private final List<Column> columns = new ArrayList<>();
    private final long[] n1;
    private final long[] n2;
    /** The rows that the rules so far join, and those that a firm prior will decide. */
    private final BitSet removed = new BitSet();
    private final BitSet settled = new BitSet();
    private final StringBuilder out;

    private BreakRuleLearner(BreakTally tally, StringBuilder out) {
        this.tally = tally;
        this.out = out;
        this.n1 = IntStream.range(0, tally.rows.size()).mapToLong(tally.rows::n1).toArray();
        this.n2 = IntStream.range(0, tally.rows.size()).mapToLong(tally.rows::n2).toArray();
        for (int piece = 0; piece < BreakTally.PIECES; piece++) {
            boolean far = piece == 0 || piece == BreakTally.PIECES - 1;
            for (String attribute : BreakTally.ATTRIBUTES) {
                if (far ? attribute.equals(Pieces.KIND) : !attribute.equals(Pieces.FINAL) || piece == RIGHT) {
                    columns.add(tally.column(piece, attribute, far || attribute.equals(Pieces.LENGTH) ? DEAR : 1));
                }
            }
        }
    }

    static void write(Treebank treebank, Splitter splitter, Consumer<String> warning, StringBuilder out) {
        List<BreakRule> priors = Tokenizer.BUILT_IN.parse(new ArrayList<>()).breaks();
        new BreakRuleLearner(new BreakTally(treebank, splitter, priors, warning), out).write(priors);
    }

    private void write(List<BreakRule> priors) {
        out.append(HEADING).append("insert [] / []").append(counts(rows(row -> true), "to start afresh"));
        StringBuilder firm = new StringBuilder();
        for (int i = 0; i < priors.size(); i++) {
            int prior = i;
            int[] rows = rows(row -> tally.matchesPrior(row, prior));
            boolean removes = priors.get(i).action() == Action.REMOVE;
            long right = sum(removes ? n1 : n2, rows);
            long wrong = sum(removes ? n2 : n1, rows);
            boolean isFirm = wrong * FIRM <= right;
            if (wrong <= right) {
                TokenRule rule = priors.get(i).patterns().get(0);
                String line = Tokenizer.BUILT_IN.text().lines().skip(rule.line() - 1L).findFirst().orElseThrow();
                (isFirm ? firm : out).append(line, 0, line.lastIndexOf(".  #"))
                        .append(counts(rows, "built in: " + rule.note()));
                Arrays.stream(rows).forEach(row -> (isFirm ? settled : removed).set(row, isFirm || removes));
            }
        }
        List<Scope> scopes = scopes();
        for (int set = 0; set < 2 * ROUNDS; set++) {
            boolean removes = set % 2 == 0;
            scopes.forEach(scope -> grow(scope, removes));
        }
        out.append(firm);
    }

    /** One for each pair of what stands on the two sides: a certain sign, or any piece of another kind. */
    private List<Scope> scopes() {
        Map<String, List<Choice>> given = new TreeMap<>();
        for (int row = 0; row < n1.length; row++) {
            List<Choice> sides = List.of(side(LEFT, row), side(RIGHT, row));
            given.putIfAbsent(pattern(sides), sides);
        }
        return given.values().stream().map(tests -> new Scope(tests, rows(row -> !settled.get(row) && tests.stream()
                .allMatch(test -> test.listed().get(columns.get(test.feature()).values()[row]))))).toList();
    }

    private Choice side(int piece, int row) {
        Choice kind = valueAt(piece, Pieces.KIND, row);
        return kind.listed().get(Pieces.SIGN) ? valueAt(piece, Bracket.SURFACE, row) : kind;
    }

    private Choice valueAt(int piece, String attribute, int row) {
        int column = IntStream.range(0, columns.size()).filter(i -> columns.get(i).piece() == piece
                && columns.get(i).attribute().equals(attribute)).findFirst().orElseThrow();
        BitSet value = new BitSet();
        value.set(columns.get(column).values()[row]);
        return new Choice(column, value, false, 0);
    }

    private void grow(Scope scope, boolean removes) {
        while (true) {
            int[] open = Arrays.stream(scope.rows).filter(row -> removed.get(row) != removes).toArray();
            RuleGrower.GrownRule best =
                    new RuleGrower(columns, COSTS, open, removes ? n1 : n2, removes ? n2 : n1).best();
            if (best == null) {
                return;
            }
            List<Choice> tests = new ArrayList<>(best.tests());
            tests.addAll(scope.given);
            out.append(removes ? "remove " : "insert ").append(pattern(tests)).append(counts(best.covered(), ""));
            Arrays.stream(best.covered()).forEach(row -> removed.set(row, removes));
        }
    }

    private String pattern(List<Choice> tests) {
        Map<Integer, StringJoiner> brackets = new TreeMap<>();
        tests.stream().sorted(Comparator.comparingInt(Choice::feature)).forEach(test -> {
            Column column = columns.get(test.feature());
            brackets.computeIfAbsent(column.piece(), piece -> new StringJoiner(", "))
                    .add(column.attribute() + (test.negated() ? "=~" : "=") + names(test));
        });
        int first = brackets.keySet().stream().reduce(LEFT, Math::min);
        int last = brackets.keySet().stream().reduce(RIGHT, Math::max);
        return IntStream.rangeClosed(first, last)
                .mapToObj(piece -> (piece == first ? "" : piece == RIGHT ? " / " : ", ")
                + "[" + brackets.getOrDefault(piece, new StringJoiner("")) + "]").collect(Collectors.joining());
    }

    private String names(Choice test) {
        return test.listed().stream().mapToObj(columns.get(test.feature()).names()::get).sorted().map(Spelling::quoted)
                .collect(Collectors.joining(";"));
    }

    private String counts(int[] rows, String remark) {
        return ".  # N1=" + sum(n1, rows) + " N2=" + sum(n2, rows) + (remark.isEmpty() ? "" : ", " + remark) + "\n";
    }

    private int[] rows(IntPredicate wanted) {
        return IntStream.range(0, n1.length).filter(wanted).toArray();
    }

    private static long sum(long[] counts, int[] rows) {
        return Arrays.stream(rows).mapToLong(row -> counts[row]).sum();
    }
}
