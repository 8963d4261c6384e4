package org.teleia;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.LinePolicy;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.apply.SpanFinder;
import org.teleia.markup.Block;
import org.teleia.markup.Prose;
import org.teleia.markup.TooMuchMarkup;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.srx.CsvLayer;
import org.teleia.srx.FileLayer;
import org.teleia.srx.SrxLayer;
import org.teleia.srx.SrxRule;
import org.teleia.text.Chars;
import org.teleia.text.Excerpt;
import org.teleia.text.Text;
import org.teleia.text.WordKeys;

/** Says why each candidate of one text, and each place where an SRX break rule matches, is or is not a boundary. */
final class RuleTracer {
    private static final int LONGEST_PATTERN = 70;

    /** The end of a would-be sentence, without the space after it. */
    private static final class Place {
        /** One for each candidate that ends here, a punctuation mark first. */
        final List<Environment> environments = new ArrayList<>();
        final Map<SrxLayer, List<SrxLayer.Decision>> decisions = new HashMap<>();
    }

    private final RuleSet rules;
    private final List<FileLayer> tiers;
    private final SpanFinder finder;
    private final Set<Feature> tested;
    private final boolean testsTokens;
    private final String text;
    private final Text chars;
    private int counted;
    private int line = 1;
    private int column;

    RuleTracer(LoadedRules loaded, String text) {
        this.rules = loaded.rules();
        this.tiers = loaded.tiers().layers();
        this.finder = loaded.finder();
        this.tested = rules.features();
        this.testsTokens = tested.stream().anyMatch(Feature::isOfTokens);
        this.text = text;
        this.chars = Text.of(text);
    }

    List<Explanation> trace() {
        int[] boundaries = finder.boundaries(text);
        SortedMap<Integer, Place> places = new TreeMap<>();
        if (finder.hasMarkup()) {
            addProse(places, boundaries);
        } else {
            addPlaces(places, text, end -> end);
        }
        return places.tailMap(1).entrySet().stream().map(place -> describe(place.getKey(), place.getValue(),
                Arrays.binarySearch(boundaries, place.getKey()) >= 0)).toList();
    }

    /** The places of each block, as the rules see them, at their positions in the source. */
    private void addProse(SortedMap<Integer, Place> places, int[] boundaries) {
        try {
            Prose prose = finder.prose(text);
            for (Block block : prose.blocks()) {
                addPlaces(places, block.whole() ? "" : prose.seen(block), end -> {
                    int position = Math.max(block.from() + 1, block.from() + end);
                    int closed = chars.trimEnd(0, prose.boundary(position));
                    return Arrays.binarySearch(boundaries, closed) >= 0 ? closed : prose.sourceEnd(position);
                });
            }
        } catch (TooMuchMarkup e) {
            throw SpanFinder.refusal(e);
        }
    }

    private void addPlaces(SortedMap<Integer, Place> places, String seen, IntUnaryOperator inSource) {
        Text part = Text.of(seen);
        int last = part.trimEnd(0, part.limit);
        boolean seesLines = finder.lines() == LinePolicy.RULES;
        MarkSet marks = tiers.size() > 1 ? marks().withoutGaps() : seesLines ? marks() : marks().with(Mark.LINE, false);
        new InitialAnnotator(marks, seesLines && tiers.size() == 1).forEach(part, candidate -> {
            boolean gap = Mark.isGap(candidate.mark());
            if (!gap || candidate.end() < last) {
                List<Environment> own = places.computeIfAbsent(inSource.applyAsInt(candidate.end()), end -> new Place())
                        .environments;
                own.add(gap ? own.size() : 0, Environment.of(candidate));
            }
        });
        for (FileLayer tier : tiers) {
            if (tier instanceof SrxLayer srx) {
                for (SrxLayer.Decision decision : srx.decisions(seen)) {
                    places.computeIfAbsent(inSource.applyAsInt(part.trimEnd(0, decision.position())),
                            end -> new Place())
                            .decisions.computeIfAbsent(srx, key -> new ArrayList<>()).add(decision);
                }
            }
        }
    }

    /** The marks at which a CSV rule laid on top could act. */
    private MarkSet marks() {
        MarkSet marks = rules.marks();
        return !marks.isEmpty() ? marks : MarkSet.COMMON;
    }

    private Explanation describe(int end, Place place, boolean boundary) {
        // Any candidate of a place can make it a boundary, so the first that does is the one to show.
        List<Environment> ending = place.environments.stream()
                .filter(each -> place.environments.size() > 1 && endsSentence(each)).toList();
        Environment environment = Stream.concat(ending.stream(), place.environments.stream()).findFirst().orElse(null);
        List<String> lines = new ArrayList<>();
        Action outcome = null;
        for (FileLayer tier : tiers) {
            Action action = null;
            if (tier instanceof SrxLayer srx) {
                action = addSrxRules(srx, place, end, lines);
            } else if (tier instanceof CsvLayer csv && environment != null) {
                action = addCsvRules(csv, environment, lines);
            }
            outcome = action == null ? outcome : action;
        }
        List<String> remarks = new ArrayList<>();
        if (outcome == null) {
            boolean stays = tiers.get(0) instanceof CsvLayer;
            remarks.add(stays ? "no rule fired, so the mark stays a boundary" : "no break rule matches here");
            outcome = stays ? Action.INSERT : Action.REMOVE;
        }
        String reversal = null;
        if (boundary && outcome == Action.REMOVE) {
            remarks.add("but " + (finder.hasMarkup() ? "a block's end" : "a line break")
                    + " or the end of the text ends the sentence here");
        } else if (ending.size() > 1) {
            remarks.add("the rules for " + ending.get(1).mark() + " end the sentence here too");
        } else if (environment != null && !Chars.strip(Excerpt.at(text, end).after()).isEmpty()) {
            reversal = reversal(environment, boundary).toString();
            remarks.add("to reverse it, add" + (tiers.get(tiers.size() - 1) instanceof CsvLayer ? "" : " in a CSV file")
                    + ": " + reversal);
        }
        String report = Stream.of(
                List.of(location(end) + (boundary ? ": boundary: " : ": no boundary: ") + Excerpt.at(text, end)),
                Stream.ofNullable(environment).map(this::features).toList(), lines, remarks)
                .flatMap(List::stream).collect(Collectors.joining("\n    "));
        return new Explanation(end, boundary, lines, reversal, report);
    }

    private boolean endsSentence(Environment environment) {
        return rules.rules().stream().filter(rule -> rule.matches(environment)).reduce((earlier, later) -> later)
                .map(rule -> rule.action() == Action.INSERT).orElse(true);
    }

    private static @Nullable Action addCsvRules(CsvLayer tier, Environment environment, List<String> lines) {
        Action outcome = null;
        for (Layer layer : tier.rules().layers()) {
            for (Rule rule : layer.rules()) {
                if (rule.matches(environment)) {
                    lines.add(fired(layer, rule, environment));
                    outcome = rule.action();
                }
            }
        }
        return outcome;
    }

    private @Nullable Action addSrxRules(SrxLayer tier, Place place, int end, List<String> lines) {
        List<SrxLayer.Decision> decisions = place.decisions.getOrDefault(tier, List.of());
        if (decisions.isEmpty()) {
            Optional<SrxRule> exception = tier.exceptionAround(chars, end);
            exception.ifPresent(rule -> lines.add(fired(rule)));
            return exception.isPresent() ? Action.REMOVE : null;
        }
        SrxLayer.Decision decisive = decisions.stream().filter(decision -> decision.exception() == null).findFirst()
                .orElse(decisions.get(0));
        lines.add(fired(decisive.breakRule()));
        SrxRule exception = decisive.exception();
        if (exception != null) {
            lines.add(fired(exception));
        }
        return exception == null ? Action.INSERT : Action.REMOVE;
    }

    private static String fired(SrxRule rule) {
        return rule.file() + ":" + rule.line() + (rule.breaks() ? "  break  " : "  no break  ") + shown(rule.before())
                + " ‖ " + shown(rule.after()) + "  (" + rule.name() + ")";
    }

    private static String shown(String pattern) {
        String oneLine = pattern.replace("\n", "\\n").replace("\r", "\\r");
        return oneLine.codePointCount(0, oneLine.length()) <= LONGEST_PATTERN ? oneLine
                : oneLine.substring(0, oneLine.offsetByCodePoints(0, LONGEST_PATTERN)) + "…";
    }

    private String location(int position) {
        for (; counted < position; counted++) {
            char c = text.charAt(counted);
            boolean newline = c == '\n' || (c == '\r' && !text.startsWith("\n", counted + 1));
            line += newline ? 1 : 0;
            column = newline ? 0 : column + (Character.isLowSurrogate(c) ? 0 : 1);
        }
        return line + ":" + column;
    }

    private String features(Environment environment) {
        StringJoiner features = new StringJoiner(" ", environment.mark() + ": ", "");
        Feature.ALL.stream().filter(feature -> (testsTokens || !feature.isOfTokens())
                        && !environment.value(feature).isEmpty() && isWorthShowing(feature, environment))
                .sorted((a, b) -> Boolean.compare(b.isWord(), a.isWord()))
                .forEach(feature -> features.add(feature + "=" + WordKeys.display(environment.value(feature))));
        return features.toString();
    }

    /** Layout is shown only for rules that know of it, and only where there is some. */
    private boolean isWorthShowing(Feature feature, Environment environment) {
        if (!feature.isOfFormat2()) {
            return true;
        }
        return feature.group() == Feature.Group.WORDS ? tested.contains(feature)
                : rules.marks().isOfFormat2() && environment.trait(feature) != 0
                && (feature != Feature.LAST || environment.mark().isGap());
    }

    private static String fired(Layer layer, Rule rule, Environment environment) {
        Clause clause = rule.clauses().stream().filter(each -> each.matches(environment)).findFirst().orElseThrow();
        String counts = rule.n1() == Rule.UNCOUNTED ? "" : "  N1=" + rule.n1() + " N2=" + rule.n2();
        String source = rule.source().isEmpty() ? layer.name() : rule.source();
        return (layer.file().isEmpty() ? layer.name() : layer.file() + ":" + rule.line()) + "  " + rule.action() + "  "
                + clause + counts + (source.isEmpty() ? "" : "  (" + source + ")");
    }

    /** A narrow rule that would turn the outcome round. */
    private static Rule reversal(Environment environment, boolean boundary) {
        List<Condition> conditions = new ArrayList<>();
        boolean named = !environment.word().isEmpty();
        conditions.add(condition(environment, named ? Feature.WORD : Feature.INNER));
        conditions.add(condition(environment, environment.next().isEmpty() || (named && boundary)
                ? Feature.NEXT_FIRST : Feature.NEXT));
        Action action = boundary ? Action.REMOVE : Action.INSERT;
        return Rule.of(environment.mark(), action, List.of(new Clause(conditions)), Origin.NONE);
    }

    private static Condition condition(Environment environment, Feature feature) {
        return Condition.of(feature, WordKeys.display(environment.value(feature)));
    }
}
