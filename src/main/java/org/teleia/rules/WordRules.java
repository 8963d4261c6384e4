package org.teleia.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.MarkSet;
import org.teleia.rules.WordList.Section;
import org.teleia.text.Text;
import org.teleia.text.WordKeys;

/** Turns a word list into a layer of ordinary rules, by filling the templates of {@code word-rules.csv}. */
public final class WordRules {
    public static final String STARTERS = Section.STARTERS.toString();
    public static final List<Section> ABBREVIATIONS =
            List.of(Section.TITLES, Section.BEFORE_NUMBER, Section.MAY_END, Section.NAME_END, Section.USUALLY_END);

    private static final int CLAUSES_IN_ROW = 6;
    private static final String OWN = "own-";
    private static final String ANY = "any-";

    /** Where a word list came from. The names of its lists start with a prefix, so that they hide none below. */
    public enum ListKind {
        SHIPPED(""), CORPUS("corpus-"), RAW_TEXT("raw-"), USER("user-");

        private final String prefix;

        ListKind(String prefix) {
            this.prefix = prefix;
        }
    }

    private final WordList list;
    private final ListKind kind;
    private final Map<String, List<String>> visible;
    private final Map<String, List<String>> defined = new LinkedHashMap<>();
    private final WhenParser parser;
    private final List<Rule> rules = new ArrayList<>();
    /** For each section, the ways to recognise one of its abbreviations at its last period. */
    private final Map<Section, List<Clause>> subjects = new HashMap<>();
    /** The words on either side of a period inside an abbreviation such as {@code z. B.} */
    private final Map<String, Set<String>> innerPairs = new LinkedHashMap<>();

    private WordRules(WordList list, ListKind kind, Map<String, List<String>> below) {
        this.list = list;
        this.kind = kind;
        this.visible = new HashMap<>(below);
        this.parser = new WhenParser(visible);
    }

    /**
     * Makes the layer.
     *
     * @param below the lists of the layers below, whose starters it uses along with its own
     */
    public static Layer layer(WordList list, ListKind kind, Map<String, List<String>> below) {
        return new WordRules(list, kind, below).build();
    }

    /** Whether a list of this name holds abbreviations that end a sentence before some capitals only. */
    public static boolean mayEnd(String name) {
        return name.endsWith(Section.MAY_END.toString()) || name.endsWith(Section.NAME_END.toString());
    }

    private Layer build() {
        Set<String> starters = new LinkedHashSet<>(visible.getOrDefault(STARTERS, List.of()));
        if (starters.addAll(list.words(Section.STARTERS))) {
            define(STARTERS, starters);
        }
        for (Section section : ABBREVIATIONS) {
            subjects.put(section, recognise(section));
        }
        for (WordRuleTemplate template : WordRuleTemplate.ALL) {
            if ((kind == ListKind.USER || !template.onlyForUsers())
                    && (template.unless().isEmpty() || !hasWords(section(template.unless())))) {
                add(template);
            }
        }
        return new Layer(list.source(), "", defined, rules);
    }

    /** Adds one rule for the template's plain clauses, and as many as it takes for one with a gap in braces. */
    private void add(WordRuleTemplate template) {
        List<Clause> plain = new ArrayList<>();
        for (String clause : template.clauses()) {
            int open = clause.indexOf('{');
            int close = clause.indexOf('}');
            if (open < 0) {
                plain.addAll(fill(clause, List.of(Clause.ALWAYS), ""));
            } else {
                for (List<Clause> row : entries(clause.substring(open + 1, close))) {
                    addRule(template, fill(clause.substring(0, open), row, clause.substring(close + 1)));
                }
            }
        }
        addRule(template, plain);
    }

    private void addRule(WordRuleTemplate template, List<Clause> clauses) {
        if (!clauses.isEmpty()) {
            rules.add(new Rule(template.marks(), template.action(), clauses, Rule.UNCOUNTED, Rule.UNCOUNTED,
                    Origin.ofWordList(list.source(), template.name()), 0));
        }
    }

    /** Each of the clauses between the two runs of conditions; none if those need a list that has no words. */
    private List<Clause> fill(String before, List<Clause> clauses, String after) {
        for (String condition : conditions(before + "&" + after)) {
            if (!condition.contains("!=") && lacksWords(condition)) {
                return List.of();
            }
        }
        Clause first = parse(before);
        Clause last = parse(after);
        List<Clause> filled = new ArrayList<>();
        for (Clause clause : clauses) {
            Clause whole = first.and(clause).and(last);
            // An entry such as "F. Supp." drops out where the template excludes its last word.
            Condition word = whole.on(Feature.WORD);
            if (word == null || word.negated() || !word.keys().isEmpty()) {
                filled.add(whole);
            }
        }
        return filled;
    }

    /** Reads conditions with the true names of their lists, and defines those of this list that they need. */
    private Clause parse(String text) {
        StringJoiner kept = new StringJoiner("&").setEmptyValue("always");
        for (String condition : conditions(text)) {
            int at = condition.indexOf('@');
            if (at < 0) {
                kept.add(condition);
            } else if (!lacksWords(condition)) {
                String name = condition.substring(at + 1);
                List<String> names = listsFor(name);
                if (name.startsWith(OWN) && !defined.containsKey(names.get(0))) {
                    define(names.get(0), list.words(section(name.substring(OWN.length()))));
                }
                kept.add(condition.substring(0, at + 1) + String.join("|@", names));
            }
        }
        return parser.parse(kept.toString()).get(0);
    }

    private static List<String> conditions(String text) {
        List<String> conditions = new ArrayList<>();
        for (String part : text.split("&", -1)) {
            if (!part.isBlank()) {
                conditions.add(part.strip());
            }
        }
        return conditions;
    }

    private boolean lacksWords(String condition) {
        int at = condition.indexOf('@');
        return at >= 0 && listsFor(condition.substring(at + 1)).isEmpty();
    }

    /** The names of the lists with words that a name in a template stands for. */
    private List<String> listsFor(String name) {
        if (name.startsWith(OWN)) {
            Section section = section(name.substring(OWN.length()));
            return hasWords(section) ? List.of(kind.prefix + section) : List.of();
        }
        Set<String> names = new TreeSet<>();
        for (ListKind any : ListKind.values()) {
            names.add(name.startsWith(ANY) ? any.prefix + section(name.substring(ANY.length())) : name);
        }
        names.removeIf(each -> visible.getOrDefault(each, List.of()).isEmpty());
        return List.copyOf(names);
    }

    /** Of abbreviations, only those that are a single word make a list. */
    private boolean hasWords(Section section) {
        return ABBREVIATIONS.contains(section) ? defined.containsKey(kind.prefix + section)
                : !list.words(section).isEmpty();
    }

    private static Section section(String name) {
        return Objects.requireNonNull(Section.named(name), name);
    }

    /** The clauses that a gap in braces stands for, in a group for each rule. */
    private List<List<Clause>> entries(String gap) {
        return switch (gap) {
            case "inner periods" -> inRows(pairs(Feature.WORD, Feature.NEXT, innerPairs), CLAUSES_IN_ROW);
            case "false-continuations" -> inRows(falseContinuations(), 1);
            case "final-particles" -> inRows(finalParticles(), 1);
            default -> inRows(Objects.requireNonNull(subjects.get(section(gap)), gap), CLAUSES_IN_ROW);
        };
    }

    private static List<List<Clause>> inRows(List<Clause> clauses, int size) {
        List<List<Clause>> rows = new ArrayList<>();
        for (int i = 0; i < clauses.size(); i += size) {
            rows.add(clauses.subList(i, Math.min(clauses.size(), i + size)));
        }
        return rows;
    }

    /** For each first letter of an entry: that letter, before none of the letters that follow it in one. */
    private List<Clause> falseContinuations() {
        Map<String, Set<String>> seconds = new LinkedHashMap<>();
        for (String word : list.words(Section.FALSE_CONTINUATIONS)) {
            if (word.length() > 1) {
                pair(seconds, word.substring(0, 1), word.substring(1, 2));
            }
        }
        List<Clause> clauses = new ArrayList<>();
        for (Map.Entry<String, Set<String>> letter : seconds.entrySet()) {
            clauses.add(Clause.of(Condition.of(Feature.NEXT, letter.getKey()), new Condition(Feature.NEXT2, true,
                    List.copyOf(letter.getValue()), Condition.keysOf(letter.getValue()))));
        }
        return clauses;
    }

    /** For each length of ending, the particles that have it. */
    private List<Clause> finalParticles() {
        Map<Feature, List<String>> byLength = new EnumMap<>(Feature.class);
        for (String particle : list.words(Section.FINAL_PARTICLES)) {
            String key = WordKeys.of(particle);
            Feature ending = Stream.of(Feature.WORD_LAST1, Feature.WORD_LAST2)
                    .filter(part -> part.partOf(key).equals(key)).findFirst().orElse(Feature.WORD_ENDING);
            byLength.computeIfAbsent(ending, feature -> new ArrayList<>()).add(particle);
        }
        List<Clause> clauses = new ArrayList<>();
        for (Map.Entry<Feature, List<String>> ending : byLength.entrySet()) {
            clauses.add(Clause.of(Condition.of(ending.getKey(), ending.getValue().toArray(new String[0]))));
        }
        return clauses;
    }

    /** Reads each entry as the splitter would, so that the rules name the words that it will see. */
    private List<Clause> recognise(Section section) {
        Set<String> words = new LinkedHashSet<>();
        Set<String> endings = new LinkedHashSet<>();
        Map<String, Set<String>> lastPairs = new LinkedHashMap<>();
        for (String entry : list.words(section)) {
            if (entry.matches("-\\p{L}{3}")) {
                endings.add(entry.substring(1));
                continue;
            }
            for (String spelling : new LinkedHashSet<>(List.of(entry, entry.replaceAll("\\.\\h+", ".")))) {
                Text text = Text.of(spelling + ".");
                new InitialAnnotator(MarkSet.COMMON).forEach(text, candidate -> {
                    Environment place = Environment.of(candidate);
                    if (place.word().isEmpty()) {
                        return;
                    }
                    if (candidate.end() < text.limit) {
                        if (place.value(Feature.SPACE).equals("yes") && !place.next().isEmpty()) {
                            pair(innerPairs, place.word(), place.next());
                        }
                    } else if (place.prev().isEmpty()) {
                        words.add(WordKeys.display(place.word()));
                    } else {
                        pair(lastPairs, place.prev(), place.word());
                    }
                });
            }
        }
        List<Clause> clauses = new ArrayList<>();
        if (!words.isEmpty()) {
            define(kind.prefix + section, words);
            clauses.add(when("word=@" + kind.prefix + section));
        }
        if (!endings.isEmpty()) {
            clauses.add(when("word.ending=" + String.join("|", endings)));
        }
        lastPairs.values().forEach(lasts -> lasts.removeAll(words));
        clauses.addAll(pairs(Feature.PREV, Feature.WORD, lastPairs));
        return clauses;
    }

    private static void pair(Map<String, Set<String>> pairs, String first, String second) {
        pairs.computeIfAbsent(WordKeys.display(first), key -> new LinkedHashSet<>()).add(WordKeys.display(second));
    }

    /** One clause for each set of second words, with all the first words that share it. */
    private static List<Clause> pairs(Feature first, Feature second, Map<String, Set<String>> pairs) {
        Map<Set<String>, List<String>> firstsBySeconds = new LinkedHashMap<>();
        pairs.forEach((word, seconds) -> firstsBySeconds.computeIfAbsent(seconds, key -> new ArrayList<>()).add(word));
        firstsBySeconds.remove(Set.<String>of());
        List<Clause> clauses = new ArrayList<>();
        firstsBySeconds.forEach((seconds, firsts) ->
                clauses.add(Clause.of(Condition.of(first, firsts.toArray(new String[0])),
                Condition.of(second, seconds.toArray(new String[0])))));
        return clauses;
    }

    private void define(String name, Collection<String> words) {
        defined.put(name, List.copyOf(words));
        visible.put(name, List.copyOf(words));
    }

    private Clause when(String text) {
        return parser.parse(text).get(0);
    }
}
