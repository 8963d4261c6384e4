package org.teleia.tokens;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.ConllReader;
import org.teleia.corpus.ConllRow;
import org.teleia.io.BadInputException;
import org.teleia.io.Folders;
import org.teleia.io.Inputs;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;
import org.teleia.io.TextInput;
import org.teleia.text.Chars;

/**
 * Sentences with their written tokens and their right words, in memory.
 *
 * @param name how messages name it
 */
public record Treebank(String name, List<Example> sentences) {
    /** The relations by which a word carries on a fixed expression or a name. */
    private static final Pattern CARRIES_ON = Pattern.compile("fixed|flat(:.*)?");
    /** They tell of one occurrence, and not of the word. */
    private static final List<String> NOT_LEXICAL = List.of("ExtPos", "Typo");

    /**
     * One sentence.
     *
     * @param text its written tokens, with single spaces. The spans are in this
     * @param hasText whether a comment gives that text, and so its spacing is sure
     * @param words each covers the position of its written token
     * @param expressions the words, with each fixed expression and each name as one
     */
    record Example(String place, String text, boolean hasText, boolean opensParagraph, List<RewriteToken> tokens,
            List<RewriteToken> words, List<RewriteToken> expressions) {
        List<RewriteToken> wordsOf(RewriteToken token) {
            return words.stream().filter(word -> word.first == token.first).toList();
        }

        /** For each word of a result, the right one, where its written token was divided as it should be. */
        List<@Nullable RewriteToken> aligned(List<RewriteToken> result) {
            List<@Nullable RewriteToken> gold = new ArrayList<>();
            for (int from = 0, to = 0, right = 0; from < result.size(); from = to) {
                int token = result.get(from).first;
                int start = right;
                while (to < result.size() && result.get(to).first == token) {
                    to++;
                }
                while (right < words.size() && words.get(right).first == token) {
                    right++;
                }
                for (int i = 0; i < to - from; i++) {
                    gold.add(right - start == to - from ? words.get(start + i) : null);
                }
            }
            return gold;
        }
    }

    public static Treebank read(List<Path> paths, Inputs inputs) throws IOException {
        List<Example> sentences = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Path file : Folders.files(paths)) {
            if (!paths.contains(file) && !file.toString().matches("(?i).*[.]conll[up]*([.]gz)?")) {
                continue;
            }
            try (TextInput input = inputs.open(file)) {
                names.add(input.name());
                LineReader lines = new LineReader(input.name(), input, Limits.LINE);
                if (!ConllReader.isTypical(lines)) {
                    throw new BadInputException(input.name(), 1, "it is not CoNLL-U",
                            "Give a treebank with a word on each line, and its lemma and UPOS");
                }
                ConllSentences reader = new ConllSentences(lines);
                for (ConllSentence sentence = reader.next(); sentence != null; sentence = reader.next()) {
                    if (!sentence.words().isEmpty()) {
                        sentences.add(example(sentence));
                    }
                }
            }
        }
        Treebank treebank = new Treebank(String.join(", ", names.isEmpty() ? paths.stream().map(Path::toString).toList()
                : names), sentences);
        if (treebank.words().allMatch(word -> word.leading(ConllReadings.TAG) == null)) {
            throw new BadInputException(treebank.name, 1, "no word has a tag", "Give CoNLL-U with its UPOS column");
        }
        return treebank;
    }

    Stream<RewriteToken> words() {
        return sentences.stream().flatMap(sentence -> sentence.words.stream());
    }

    /** One of so many contiguous parts; or, if it is left out, all the others. */
    public Treebank fold(int index, int count, boolean leftOut) {
        int from = (int) ((long) sentences.size() * index / count);
        int to = (int) ((long) sentences.size() * (index + 1) / count);
        return new Treebank(name, !leftOut ? sentences.subList(from, to) : Stream.concat(
                sentences.subList(0, from).stream(), sentences.subList(to, sentences.size()).stream()).toList());
    }

    public int size() {
        return sentences.size();
    }

    /** Whether it gives the text of its sentences. */
    public boolean hasText() {
        return sentences.stream().anyMatch(Example::hasText);
    }

    /** Whether it shows which tokens are written together. */
    boolean hasSpacing() {
        return sentences.stream().flatMap(example -> example.tokens.stream()).anyMatch(token -> !token.spaceAfter);
    }

    /** Its words have straight apostrophes, so that both kinds are counted as one. */
    private static Example example(ConllSentence sentence) {
        List<RewriteToken> tokens = new ArrayList<>();
        List<RewriteToken> words = new ArrayList<>();
        List<RewriteToken> expressions = new ArrayList<>();
        List<ConllSentence.Written> written = sentence.written();
        List<Boolean> spaces = spacesInText(sentence, written);
        StringBuilder text = new StringBuilder();
        for (ConllSentence.Written token : written) {
            boolean space = spaces.isEmpty() ? token.row().hasSpaceAfter() : spaces.get(tokens.size());
            Span span = new Span(text.length(), text.length() + token.form().length(), true);
            text.append(token.form()).append(space ? " " : "");
            for (int i = token.first(); i <= token.last(); i++) {
                RewriteToken read = sentence.tokens().get(i);
                RewriteToken word = new RewriteToken(Spelling.straight(read.composed), read.readings, tokens.size(),
                        i == token.last() ? space : read.spaceAfter, read.span.exact() ? span : span.through(span));
                words.add(word);
                ConllRow row = sentence.words().get(i);
                // A part that stands apart from its head is not joined.
                boolean joins = i > 0 && CARRIES_ON.matcher(row.get(ConllRow.DEPREL)).matches() && (row.head() < 0
                        || (row.head() <= i && words.get(row.head() - 1).first >= last(expressions).first));
                expressions.add(joins ? joined(expressions.remove(expressions.size() - 1), word) : word);
            }
            tokens.add(new RewriteToken(Spelling.straight(token.form()), List.of(), tokens.size(), space, span));
        }
        return new Example(sentence.place(), text.substring(0, last(tokens).span.end()), !spaces.isEmpty(),
                sentence.rows().stream().anyMatch(ConllReader::opensParagraph), tokens, words, expressions);
    }

    /** For each token, whether a space follows it in the {@code # text} comment; nothing unless they spell that. */
    private static List<Boolean> spacesInText(ConllSentence sentence, List<ConllSentence.Written> written) {
        String text = sentence.rows().stream().map(ConllReader::textOf).filter(Objects::nonNull).map(Chars::strip)
                .findFirst().orElse("");
        List<Boolean> spaces = new ArrayList<>();
        int position = 0;
        for (ConllSentence.Written token : written) {
            if (!text.startsWith(token.form(), position)) {
                return List.of();
            }
            int end = position + token.form().length();
            position = end;
            while (position < text.length() && Chars.isSpace(text.charAt(position))) {
                position++;
            }
            spaces.add(position > end || end == text.length());
        }
        return spaces;
    }

    private static RewriteToken last(List<RewriteToken> tokens) {
        return tokens.get(tokens.size() - 1);
    }

    private static RewriteToken joined(RewriteToken start, RewriteToken word) {
        String surface = start.surface + (start.spaceAfter ? " " : "") + word.surface;
        String tag = Objects.requireNonNullElse(start.leading("ExtPos"),
                Objects.requireNonNullElse(start.leading(ConllReadings.TAG), "X"));
        return new RewriteToken(surface, List.of(new Reading(Map.of(Reading.LEMMA, tag.equals("PROPN") ? surface
                : Spelling.lowered(surface), ConllReadings.TAG, tag))), start, word, word.spaceAfter,
                start.span.through(word.span));
    }

    /** What a word's reading says of all its occurrences. */
    static Map<String, String> lexical(RewriteToken word) {
        Map<String, String> attributes = word.readings.get(0).attributes();
        attributes.keySet().removeAll(NOT_LEXICAL);
        attributes.values().removeIf(String::isEmpty);
        return attributes;
    }

    static String lemma(RewriteToken word) {
        return Spelling.straight(Spelling.composed(Objects.requireNonNullElse(word.leading(Reading.LEMMA),
                word.surface)));
    }
}
