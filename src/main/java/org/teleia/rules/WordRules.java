package org.teleia.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.rules.WordList.Section;
import org.teleia.text.Text;
import org.teleia.text.WordKeys;

/** Turns a word list into a layer of ordinary rules. */
public final class WordRules {
    public static final String STARTERS = Section.STARTERS.toString();
    public static final String USER_PREFIX = "user-";

    private static final int CLAUSES_IN_ROW = 6;
    private static final List<Mark> PERIOD = List.of(Mark.PERIOD);
    private static final String ORDINAL = "word.shape=number|roman & word.length=1|2|3";
    public static final List<Section> ABBREVIATIONS =
            List.of(Section.TITLES, Section.BEFORE_NUMBER, Section.MAY_END, Section.NAME_END, Section.USUALLY_END);

    private final WordList list;
    private final String prefix;
    private final Map<String, List<String>> visible;
    private final Map<String, List<String>> defined = new LinkedHashMap<>();
    private final WhenParser parser;
    private final List<Rule> rules = new ArrayList<>();
    /** For each section, the ways to recognise one of its abbreviations at its last period. */
    private final Map<Section, List<Clause>> subjects = new HashMap<>();
    /** The words on either side of a period inside an abbreviation such as {@code z. B.} */
    private final Map<String, Set<String>> innerPairs = new LinkedHashMap<>();

    private WordRules(WordList list, String prefix, Map<String, List<String>> below) {
        this.list = list;
        this.prefix = prefix;
        this.visible = new HashMap<>(below);
        this.parser = new WhenParser(visible);
    }

    /**
     * Makes the layer.
     *
     * @param prefix goes before the names of its lists, so that they hide none below
     * @param below the lists of the layers below, whose starters it uses along with its own
     */
    public static Layer layer(WordList list, String prefix, Map<String, List<String>> below) {
        return new WordRules(list, prefix, below).build();
    }

    /** Whether the rule was made of the titles of a list. */
    public static boolean isForTitles(Rule rule) {
        return rule.source().endsWith(": " + Section.TITLES);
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
        add(Action.REMOVE, Section.TITLES, "close=none");
        add(Action.REMOVE, Section.BEFORE_NUMBER,
                "next.first=digit|lower & close=none or next.shape=roman & close=none");
        String beforeNoStarter = "close=none & open!=quote" + (starters.isEmpty() ? "" : " & next!=@" + STARTERS);
        add(Action.REMOVE, Section.MAY_END, beforeNoStarter);
        add(Action.REMOVE, Section.NAME_END, beforeNoStarter);
        add(Action.REMOVE, Section.USUALLY_END, "next.first=lower|digit|caseless|symbol");
        addRows(Action.REMOVE, pairs(Feature.WORD, Feature.NEXT, innerPairs, when("next.after=period")),
                "inner periods");
        addForList(Section.BEFORE_ORDINAL, PERIOD, Action.REMOVE, ORDINAL + " & word.before=space & prev=@ or"
                + " word.shape=decimal & word.length=2|3|4 & word.before=space & next.first=upper|digit & prev=@");
        addForList(Section.AFTER_ORDINAL, PERIOD, Action.REMOVE, ORDINAL + " & close=none & next=@");
        addForList(Section.CONTINUATIONS, List.of(), Action.REMOVE, "close=quote|bracket & next=@");
        addBareContinuations();
        addFinalParticles();
        addForList(Section.SPEECH_VERBS, List.of(Mark.QUESTION, Mark.EXCLAMATION, Mark.ELLIPSIS), Action.REMOVE,
                "close=quote & open=none & next2=@");
        addInserts();
        addForList(Section.BEFORE_LETTER, PERIOD, Action.INSERT,
                "word.shape=initial & word.before=space & prev=@ & space=yes & next.shape=capitalized");
        if (prefix.equals(USER_PREFIX)) {
            amendListsBelow();
        }
        return new Layer(list.source(), "", defined, rules);
    }

    /** In kana each letter is a word, so the second tells a continuation from a word that only starts like one. */
    private void addBareContinuations() {
        Map<String, Set<String>> seconds = new LinkedHashMap<>();
        list.words(Section.FALSE_CONTINUATIONS).stream().filter(word -> word.length() > 1)
                .forEach(word -> pair(seconds, word.substring(0, 1), word.substring(1, 2)));
        seconds.forEach((first, others) -> addRule(List.of(Mark.QUESTION, Mark.EXCLAMATION), Action.REMOVE,
                "space=no & open=none & next=" + first + " & next2!=" + String.join("|", others),
                Section.CONTINUATIONS));
    }

    private void addFinalParticles() {
        Map<Feature, List<String>> byLength = new EnumMap<>(Feature.class);
        for (String particle : list.words(Section.FINAL_PARTICLES)) {
            String key = WordKeys.of(particle);
            Feature ending = Stream.of(Feature.WORD_LAST1, Feature.WORD_LAST2)
                    .filter(part -> part.partOf(key).equals(key)).findFirst().orElse(Feature.WORD_ENDING);
            byLength.computeIfAbsent(ending, feature -> new ArrayList<>()).add(particle);
        }
        byLength.forEach((ending, words) -> addRule(List.of(Mark.SPACE), Action.INSERT,
                ending + "=" + String.join("|", words) + " & next.first!=punctuation", Section.FINAL_PARTICLES));
    }

    private void addRule(List<Mark> marks, Action action, String when, Section section) {
        rules.add(new Rule(marks, action, parser.parse(when), Rule.UNCOUNTED, Rule.UNCOUNTED,
                list.source() + ": " + section, 0));
    }

    /** Rules below cannot see this layer's words, so those that only qualify other words need rules of their own. */
    private void amendListsBelow() {
        String spaced = " & space=yes & next.first=upper|caseless";
        if (defined.containsKey(prefix + Section.MAY_END) && visible.containsKey(STARTERS)) {
            addRows(Action.INSERT, List.of(when("word=@" + prefix + Section.MAY_END + " & next=@" + STARTERS + spaced
                    + " & next.after!=period" + (defined.containsKey(prefix + Section.TITLES)
                            ? " & word!=@" + prefix + Section.TITLES : ""))), Section.MAY_END.toString());
        }
        addForList(Section.STARTERS, PERIOD, Action.INSERT, "next=@" + spaced + " & next.after!=period"
                + " & word.shape!=number|decimal|roman & word.before!=start|bracket"
                + (visibleLists(Section.TITLES).isEmpty() ? "" : " & word!=" + visibleLists(Section.TITLES)));
        if (!visibleLists(Section.MAY_END).isEmpty() && !defined.containsKey(prefix + Section.OPENING_TITLES)) {
            addForList(Section.OPENING_TITLES, PERIOD, Action.INSERT,
                    "word=" + visibleLists(Section.MAY_END) + " & next=@" + spaced);
        }
        if (!visibleLists(Section.NAME_END).isEmpty()) {
            addForList(Section.AFTER_NAME, PERIOD, Action.REMOVE,
                    "word=" + visibleLists(Section.NAME_END) + " & close=none & next=@");
        }
    }

    /** The lists of this kind, of whatever origin, as alternatives. */
    private String visibleLists(Section section) {
        return visible.keySet().stream().filter(name -> name.matches("(corpus-|raw-|user-)?" + section)).sorted()
                .map(name -> "@" + name).collect(Collectors.joining("|"));
    }

    /** Undoes what rules for shapes, in the layers below, get wrong about these words. */
    private void addInserts() {
        String capitalFollows = " & next.first=upper & space=yes & open=none";
        if (defined.containsKey(prefix + Section.BEFORE_NUMBER)) {
            addRows(Action.INSERT, List.of(when("prev=@" + prefix + Section.BEFORE_NUMBER
                    + " & word.shape=number & word.before=period" + capitalFollows)),
                    "the number after one is no item");
        }
        String titles = prefix + Section.TITLES;
        if (defined.containsKey(prefix + Section.MAY_END) && !list.words(Section.OPENING_TITLES).isEmpty()) {
            define(prefix + Section.OPENING_TITLES, list.words(Section.OPENING_TITLES));
            addRows(Action.INSERT, List.of(when("word=@" + prefix + Section.MAY_END + " & next=@" + prefix
                    + Section.OPENING_TITLES + capitalFollows)), Section.OPENING_TITLES.toString());
        }
        if (defined.containsKey(prefix + Section.NAME_END)) {
            String opensSentence = capitalFollows;
            if (!list.words(Section.AFTER_NAME).isEmpty()) {
                define(prefix + Section.AFTER_NAME, list.words(Section.AFTER_NAME));
                opensSentence += " & next!=@" + prefix + Section.AFTER_NAME;
            }
            // Another abbreviation mostly goes on with the name, as in "Co. Ltd.", unless it is a title.
            String word = "word=@" + prefix + Section.NAME_END + " & word.before=space|comma";
            addRows(Action.INSERT, parser.parse(word + " & next.after!=period" + opensSentence
                    + (defined.containsKey(titles) ? " or " + word + " & next=@" + titles + opensSentence : "")),
                    Section.NAME_END.toString());
        }
        if (defined.containsKey(prefix + Section.USUALLY_END)) {
            StringBuilder others = new StringBuilder();
            for (Section section : List.of(Section.TITLES, Section.MAY_END, Section.NAME_END)) {
                others.append(defined.containsKey(prefix + section) ? " & word!=@" + prefix + section : "");
            }
            addRows(Action.INSERT, List.of(when("word=@" + prefix + Section.USUALLY_END + others
                    + " & word.before=space & next.shape=capitalized" + capitalFollows)),
                    Section.USUALLY_END.toString());
        }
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
            define(prefix + section, words);
            clauses.add(when("word=@" + prefix + section));
        }
        if (!endings.isEmpty()) {
            clauses.add(when("word.ending=" + String.join("|", endings)));
        }
        lastPairs.values().forEach(lasts -> lasts.removeAll(words));
        clauses.addAll(pairs(Feature.PREV, Feature.WORD, lastPairs, Clause.ALWAYS));
        return clauses;
    }

    private static void pair(Map<String, Set<String>> pairs, String first, String second) {
        pairs.computeIfAbsent(WordKeys.display(first), key -> new LinkedHashSet<>()).add(WordKeys.display(second));
    }

    /** One clause for each set of second words, with all the first words that share it. */
    private static List<Clause> pairs(Feature first, Feature second, Map<String, Set<String>> pairs, Clause context) {
        Map<Set<String>, List<String>> firstsBySeconds = new LinkedHashMap<>();
        pairs.forEach((word, seconds) -> firstsBySeconds.computeIfAbsent(seconds, key -> new ArrayList<>()).add(word));
        firstsBySeconds.remove(Set.<String>of());
        List<Clause> clauses = new ArrayList<>();
        firstsBySeconds.forEach((seconds, firsts) ->
                clauses.add(Clause.of(Condition.of(first, firsts.toArray(new String[0])),
                Condition.of(second, seconds.toArray(new String[0]))).and(context)));
        return clauses;
    }

    private void add(Action action, Section section, String contexts) {
        for (Clause context : parser.parse(contexts)) {
            List<Clause> clauses = new ArrayList<>();
            for (Clause subject : subjects.getOrDefault(section, List.of())) {
                clauses.add(subject.and(context));
            }
            addRows(action, clauses, section.toString());
        }
    }

    /** Adds a rule in which each lone {@code @} stands for the section's words. */
    private void addForList(Section section, List<Mark> marks, Action action, String when) {
        if (!list.words(section).isEmpty()) {
            define(prefix + section, list.words(section));
            addRule(marks, action, when.replaceAll("@(?= |$)", "@" + prefix + section), section);
        }
    }

    private void addRows(Action action, List<Clause> clauses, String kind) {
        for (int i = 0; i < clauses.size(); i += CLAUSES_IN_ROW) {
            rules.add(Rule.of(Mark.PERIOD, action, clauses.subList(i, Math.min(clauses.size(), i + CLAUSES_IN_ROW)),
                    list.source() + ": " + kind));
        }
    }

    private void define(String name, Collection<String> words) {
        defined.put(name, List.copyOf(words));
        visible.put(name, List.copyOf(words));
    }

    private Clause when(String text) {
        return parser.parse(text).get(0);
    }
}
