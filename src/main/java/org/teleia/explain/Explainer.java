package org.teleia.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.LinePolicy;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.annotate.OtherEnd;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.split.Options;
import org.teleia.split.SplitListener.Event;
import org.teleia.split.Splitter;
import org.teleia.srx.CsvLayer;
import org.teleia.srx.FileLayer;
import org.teleia.srx.LayeredRules;
import org.teleia.srx.SrxLayer;
import org.teleia.text.Excerpt;
import org.teleia.text.Text;
import org.teleia.text.WordKeys;

/**
 * Says why each place of one text is a boundary, or is none. The outcomes are those of a real run, from its
 * {@link RunLog}. The places are the candidates, the matches of SRX break rules, and all others where that run acted.
 */
public final class Explainer {
    private final LayeredRules rules;
    private final Options options;
    private final Set<Feature> tested;
    private final String text;
    private final RunLog log;
    private final SortedMap<Integer, Place> places = new TreeMap<>();
    // How far lines and columns have been counted, and with what result.
    private int counted;
    private int line = 1;
    private int column;

    /** The end of a would-be sentence, without the space after it. */
    private static final class Place {
        /** One for each candidate that the rules decide here, a punctuation mark first. */
        final List<Environment> environments = new ArrayList<>();
        final Map<SrxLayer, List<SrxLayer.Decision>> decisions = new HashMap<>();
        /** Whether a line break ends a sentence here, whatever the rules say. */
        boolean endedByLine;
        /** Where the other side of a closer lies, if rules may move the boundary there; or else -1. */
        int otherEnd = -1;
        /** The text that the rules saw, and the position in that. */
        Text seen = Text.EMPTY;
        int position;
    }

    private Explainer(Splitter splitter, LayeredRules rules, String text) {
        this.rules = rules;
        this.options = splitter.options();
        this.tested = rules.rules().features();
        this.text = text;
        this.log = new RunLog(splitter, text);
    }

    /** The layers are those of the splitter's rules. */
    public static List<ExplainedPlace> explain(Splitter splitter, LayeredRules layers, String text) {
        return new Explainer(splitter, layers, text).explain();
    }

    private List<ExplainedPlace> explain() {
        log.parts().forEach(this::addPlaces);
        log.places().stream().filter(end -> !log.endsText(end))
                .forEach(end -> places.computeIfAbsent(end, key -> new Place()));
        return places.tailMap(1).entrySet().stream().map(place -> describe(place.getKey(), place.getValue())).toList();
    }

    private void addPlaces(RunLog.Part part) {
        Text seen = part.seen();
        int last = seen.trimEnd(0, seen.limit);
        // Beside SRX, CSV rules see punctuation alone. These are the marks at which one laid on top could act.
        boolean hasSrx = rules.layers().stream().anyMatch(SrxLayer.class::isInstance);
        MarkSet own = rules.rules().marks().isEmpty() ? MarkSet.COMMON : rules.rules().marks();
        MarkSet marks = hasSrx ? own.withoutGaps() : own;
        LinePolicy lines = hasSrx && options.lines() == LinePolicy.RULES ? LinePolicy.BLANK : options.lines();
        new InitialAnnotator(marks, lines).forEach(seen, candidate -> {
            boolean gap = Mark.isGap(candidate.mark());
            if (gap && candidate.end() >= last) {
                return;
            }
            if (candidate.mark() != Mark.LINE.codePoint() || lines.leavesToRules(marks)) {
                Place place = placeAt(part, candidate.end());
                place.environments.add(gap ? place.environments.size() : 0, Environment.of(candidate));
                if (marks.has(Mark.CLOSER) && OtherEnd.of(candidate) >= 0) {
                    place.otherEnd = log.inSource(part, OtherEnd.of(candidate));
                }
            } else if (candidate.isEndedBy(lines)) {
                placeAt(part, candidate.end()).endedByLine = true;
            }
        });
        for (FileLayer layer : rules.layers()) {
            if (layer instanceof SrxLayer srx) {
                srx.decisions(seen.slice(0, seen.limit)).forEach(decision -> placeAt(part, decision.position())
                        .decisions.computeIfAbsent(srx, key -> new ArrayList<>()).add(decision));
            }
        }
    }

    private Place placeAt(RunLog.Part part, int position) {
        Place place = places.computeIfAbsent(log.inSource(part, position), end -> new Place());
        place.seen = part.seen();
        place.position = part.seen().trimEnd(0, position);
        return place;
    }

    private ExplainedPlace describe(int end, Place place) {
        // Any candidate of a place can make it a boundary, so the first that does is the one to show.
        List<Environment> ending = place.environments.stream()
                .filter(each -> place.environments.size() > 1 && endsSentence(each)).toList();
        Environment environment = Stream.concat(ending.stream(), place.environments.stream()).findFirst().orElse(null);
        FiredRules fired = new FiredRules();
        for (FileLayer layer : rules.layers()) {
            if (layer instanceof SrxLayer srx) {
                fired.addSrx(srx, place.decisions.getOrDefault(srx, List.of()), place.seen, place.position);
            } else if (layer instanceof CsvLayer csv && environment != null) {
                fired.addCsv(csv, environment);
            }
        }
        boolean startsAsBoundary = environment != null && rules.layers().get(0) instanceof CsvLayer;
        boolean byRules = fired.outcome == null ? startsAsBoundary : fired.outcome == Action.INSERT;
        boolean boundary = log.isBoundary(end);
        List<String> report = new ArrayList<>();
        report.add(location(end) + (boundary ? ": boundary: " : ": no boundary: ") + Excerpt.at(text, end));
        if (environment != null) {
            report.add(features(environment));
        }
        report.addAll(fired.lines);
        if (fired.outcome == null && environment != null) {
            report.add(!startsAsBoundary ? "no break rule matches here"
                    : boundary ? "no rule fired, so the mark stays a boundary" : "no rule removed the boundary");
        }
        String reason = reasonBesidesRules(end, place, byRules);
        String reversal = null;
        if (reason != null) {
            report.add((report.size() > 1 && byRules != boundary ? "but " : "") + reason);
        } else if (ending.size() > 1) {
            report.add("the rules for " + ending.get(1).mark() + " end the sentence here too");
        } else if (environment != null && !log.endsText(end)) {
            reversal = reversal(environment, boundary).toString();
            report.add("to reverse it, add" + (rules.layers().get(rules.layers().size() - 1) instanceof CsvLayer ? ""
                    : " in a CSV file") + ": " + reversal);
        }
        return new ExplainedPlace(end, boundary, List.copyOf(fired.lines), reversal, String.join("\n    ", report));
    }

    /** What decides the place whatever the rules say, so that no rule could reverse it; null if nothing does. */
    private @Nullable String reasonBesidesRules(int end, Place place, boolean byRules) {
        String byLayout = (options.hasMarkup() ? "a block's end" : "a line break")
                + " or the end of the text ends the sentence here";
        if (log.endsText(end)) {
            return byRules ? null : byLayout;
        }
        if (log.has(end, Event.CUT)) {
            return "--max-length cuts the sentence here";
        }
        if (log.has(end, Event.TOO_SHORT)) {
            return "--min-length joins a short sentence to its neighbour here";
        }
        if (log.has(end, Event.BLOCK_END)) {
            return byLayout;
        }
        if (log.has(end, Event.IN_QUOTATION)) {
            return "--quotes keep holds the quotation or bracket together";
        }
        if (log.has(end, Event.FOUND) && place.endedByLine) {
            return options.lines() == LinePolicy.EVERY ? "--line-breaks every ends the sentence here"
                    : "a line break or the end of the text ends the sentence here";
        }
        if (byRules && !log.isBoundary(end) && place.otherEnd >= 0) {
            return log.isBoundary(place.otherEnd) ? "a rule for closer moves the boundary to the closer's other side"
                    : "the mark ends no sentence, so there is no boundary to move here";
        }
        return byRules && !log.isBoundary(end) ? "the closers of the mark before run past this place" : null;
    }

    private boolean endsSentence(Environment environment) {
        return rules.rules().rules().stream().filter(rule -> rule.matches(environment))
                .reduce((earlier, later) -> later)
                .map(rule -> rule.action() == Action.INSERT).orElse(true);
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
        boolean testsTokens = tested.stream().anyMatch(Feature::isOfTokens);
        StringJoiner features = new StringJoiner(" ", environment.mark() + ": ", "");
        Feature.ALL.stream().filter(feature -> (testsTokens || !feature.isOfTokens())
                        && !environment.value(feature).isEmpty() && isWorthShowing(feature, environment))
                .sorted((a, b) -> Boolean.compare(b.isWord(), a.isWord()))
                .forEach(feature -> features.add(feature + "=" + WordKeys.display(environment.value(feature))));
        return features.toString();
    }

    /** Layout is shown only for rules that know of it, and only where there is some. */
    private boolean isWorthShowing(Feature feature, Environment environment) {
        if (feature.formatVersion() == 1) {
            return true;
        }
        return feature.group() == Feature.Group.WORDS
                ? tested.contains(feature) && (feature.formatVersion() < 3 || feature.isWord()
                        || environment.index(feature) != 0)
                : rules.rules().marks().formatVersion() > 1 && environment.index(feature) != 0
                && (feature != Feature.LAST || environment.mark().isGap());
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
