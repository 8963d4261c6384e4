package org.teleia.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.FeatureValues.Answer;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.Mark;
import org.teleia.corpus.Joining;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.io.BadInputException;
import org.teleia.rules.Condition;
import org.teleia.rules.RuleSet;
import org.teleia.rules.WordRules;
import org.teleia.split.Splitter;
import org.teleia.text.Chars;
import org.teleia.text.Shape;
import org.teleia.text.WordKeys;

/**
 * Tests rules on text about which there can be no doubt, since a good mean can hide an absurd rule. It takes a
 * language's plainest sentences, and changes how one ends, or puts something with a period into its middle.
 */
public final class PlainTextCheck {
    private static final int SENTENCES = 20;
    private static final int TO_LEARN_FROM = 10;
    private static final int LONG_WORD = 5;
    private static final Pattern PLAIN = Pattern.compile("[\\p{Lu}\\p{Lo}ა-ჿ][\\p{L}\\p{M} ་]{9,120}");
    /** In any script, these carry the sentence on. The last two are on no word list. */
    private static final List<String> MIDDLES = List.of("3.14", "info@example.com", "www.example.org/a.html",
            "J. R. Vale", "Dr. Vale", "Acme Inc.", "qz.", "blkt.");
    /** Where a script has no case, a Latin word with a vowel is as likely a name that ends the sentence. */
    private static final List<String> BEFORE_LOWER_CASE = List.of("30 ux.", "uvd.", "uvda.", "Abst.");

    /** A sentence in parts: its first words, the others, and its stop, which may be empty. */
    private record Plain(String head, String tail, String stop) {
        String body() {
            return head + tail;
        }

        String text() {
            return body() + stop;
        }
    }

    private final Splitter splitter;
    private final Set<String> listed = new HashSet<>();
    private final Set<String> abbreviations = new HashSet<>();

    private PlainTextCheck(RuleSet rules) {
        // Rules for spaces can only guess, and whether a label is a sentence is a matter of convention.
        splitter = Splitter.of(rules.with(rules.marks().with(Mark.SPACE, false).with(Mark.LABEL, false)));
        rules.lists().forEach((name, words) -> {
            listed.addAll(Condition.keysOf(words));
            abbreviations.addAll(Condition.keysOf(name.equals(WordRules.STARTERS) ? List.of() : words));
        });
    }

    /**
     * Each text that the rules split wrongly, with ‖ at their boundaries. The sentences that are not plain are skipped.
     */
    public static List<String> failures(RuleSet rules, Stream<String> sentences) {
        PlainTextCheck check = new PlainTextCheck(rules);
        return check.variants(sentences, SENTENCES).stream().map(check::failure).flatMap(Optional::stream).toList();
    }

    /** Such texts as a corpus, made from the last few plain sentences of another. The check takes the first. */
    static MemoryCorpus corpus(RuleSet rules, MemoryCorpus from) {
        List<String> sentences = new ArrayList<>(from.entries().stream().map(MemoryCorpus.Entry::text).toList());
        Collections.reverse(sentences);
        return new MemoryCorpus(from.name(), new PlainTextCheck(rules).variants(sentences.stream(), TO_LEARN_FROM)
                .stream().map(text -> text.stream().map(line -> new MemoryCorpus.Entry(line, from.name(), 0)).toList())
                .toList());
    }

    static void require(String name, RuleSet rules, MemoryCorpus corpus) throws BadInputException {
        List<String> failures = failures(rules, corpus.entries().stream().map(MemoryCorpus.Entry::text));
        if (!failures.isEmpty()) {
            throw new BadInputException(name + ".csv", "the rules split " + failures.size() + " plain texts wrongly, as"
                    + " in '" + failures.get(0) + "', where ‖ shows their boundaries",
                    "No file was written. Look for what teaches this in " + corpus.name()
                    + ", and mend it or leave it out");
        }
    }

    private List<List<String>> variants(Stream<String> sentences, int count) {
        List<Plain> plain = sentences.distinct().map(this::parts).flatMap(Optional::stream).limit(count).toList();
        List<List<String>> texts = new ArrayList<>();
        for (int i = 0; i < plain.size(); i++) {
            Plain other = plain.get((i + 1) % plain.size());
            String neighbour = other.stop.isEmpty() ? other.body() + "!" : other.text();
            for (String sentence : variantsOf(plain.get(i))) {
                texts.add(List.of(sentence, neighbour));
                texts.add(List.of(neighbour, sentence, neighbour));
            }
            // Short words in a row look like initials or an abbreviation in several parts.
            String word = plain.get(i).head.split(" ", 2)[0];
            if (!other.stop.isEmpty() && isCapitalizedWord(word)) {
                texts.add(List.of(word + other.stop, word + other.stop, word + other.stop, neighbour));
                for (String before : List.of(" ", " de ", " Dr. ")) {
                    texts.add(List.of(other.body() + before + word + other.stop, word + other.stop, neighbour));
                }
            }
        }
        return texts;
    }

    private boolean isCapitalizedWord(String word) {
        Environment place = InitialAnnotator.between(word, word);
        return place != null && !abbreviations.contains(place.word()) && place.has(Feature.WORD_VOWEL, Answer.YES)
                && place.has(Feature.WORD_SHAPE, Shape.CAPITALIZED) && place.index(Feature.WORD_LENGTH) > 2;
    }

    private static List<String> variantsOf(Plain plain) {
        boolean wide = Joining.gapAfter(plain.text()).isEmpty();
        String stop = plain.stop.isEmpty() ? "!" : plain.stop;
        String body = plain.body();
        String word = wide ? body.substring(body.length() - 2)
                : WordKeys.capitalized(body.substring(body.lastIndexOf(' ') + 1));
        List<String> variants = new ArrayList<>();
        for (String mark : List.of(stop, wide ? "！" : "!", wide ? "？" : "?")) {
            Collections.addAll(variants, body + mark, (Chars.is(body.charAt(0), Chars.UPPER) || wide ? word
                    : body.substring(body.lastIndexOf(' ') + 1)) + mark);
        }
        Collections.addAll(variants, "“" + body + stop + "”", wide ? "（" + body + stop + "）" : "(" + body + stop + ")");
        if (!wide) {
            variants.add('"' + body + stop + '"');
        }
        String tail = Chars.strip(plain.tail) + stop;
        boolean cased = Chars.is(tail.charAt(0), Chars.LOWER);
        Stream.concat(MIDDLES.stream(), BEFORE_LOWER_CASE.stream().filter(middle -> cased))
                .forEach(middle -> variants.add(plain.head + " " + middle + " " + tail));
        variants.add(plain.head + (wide ? "……" : "… ") + tail);
        // Without case, nothing else tells a year at the end from an ordinal number.
        if (!cased && stop.equals(".") && !wide && Chars.is(body.charAt(0), Chars.CASELESS)) {
            variants.add(body + " 2018.");
        }
        if (cased) {
            Collections.addAll(variants, plain.head + "... " + tail, "“" + plain.head + " 30 ux. " + tail + "”",
                    "“" + body + "?” " + tail, "“" + body + stop + "” " + tail,
                    plain.head + " (" + body + stop + ") " + tail, "— " + body + "! — " + tail);
        }
        return variants;
    }

    /** A plain sentence has only letters and spaces, and no listed word at its end or where it is parted. */
    private Optional<Plain> parts(String sentence) {
        char last = sentence.charAt(sentence.length() - 1);
        boolean stops = last == '.' || (Chars.isStop(last) && Mark.of(last).equals(Mark.STOP));
        String body = sentence.substring(0, sentence.length() - (stops ? 1 : 0));
        if (!PLAIN.matcher(body).matches() || body.endsWith(" ")
                || (!stops && Character.UnicodeScript.of(last) != Character.UnicodeScript.THAI)) {
            return Optional.empty();
        }
        Environment end = InitialAnnotator.between(body, body);
        boolean endsPlainly = end != null && !listed.contains(end.word()) && (Chars.is(body.charAt(body.length() - 1),
                Chars.IDEOGRAPH) ? !listed.contains(end.next()) : end.index(Feature.WORD_LENGTH) >= (end.has(
                Feature.WORD_SHAPE, Shape.CASELESS) ? 3 : LONG_WORD) && !end.has(Feature.WORD_SHAPE, Shape.UPPER));
        for (int i = body.length() / 3; endsPlainly && i < body.length() - 2; i++) {
            boolean parts = body.contains(" ") ? body.charAt(i) == ' ' : !Chars.is(body.charAt(i), Chars.EXTEND);
            Environment middle = parts ? InitialAnnotator.between("x", Chars.strip(body.substring(i))) : null;
            if (middle != null && !listed.contains(middle.next()) && Stream.of(Shape.LOWER, Shape.LETTER,
                    Shape.CASELESS)
                    .anyMatch(shape -> middle.has(Feature.NEXT_SHAPE, shape))) {
                return Optional.of(new Plain(body.substring(0, i), body.substring(i),
                        sentence.substring(body.length())));
            }
        }
        return Optional.empty();
    }

    private Optional<String> failure(List<String> sentences) {
        StringBuilder text = new StringBuilder();
        int[] expected = new int[sentences.size()];
        for (int i = 0; i < expected.length; i++) {
            text.append(i == 0 ? "" : Joining.gapAfter(sentences.get(i - 1))).append(sentences.get(i));
            expected[i] = text.length();
        }
        int[] found = splitter.boundaries(text.toString());
        for (int i = found.length - 2; i >= 0; i--) {
            text.insert(found[i], '‖');
        }
        return Arrays.equals(found, expected) ? Optional.empty() : Optional.of(text.toString());
    }
}
