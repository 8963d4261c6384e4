package org.teleia.tokens;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.teleia.Rewriter;
import org.teleia.Token;

/** Sentences written as {@code word/tag/tag}, with a tag for each reading. */
final class Shorthand {
    private Shorthand() {}

    static String run(String rules, String sentence) throws IOException {
        return text(Rewriter.parse(rules).rewrite(tokens(sentence)));
    }

    static List<Token> tokens(String sentence) {
        return Stream.of(sentence.split(" ")).map(word -> List.of(word.split("/"))).map(parts -> new Token(parts.get(0),
                parts.stream().skip(1).map(tag -> Map.of("CAT", tag)).toList())).toList();
    }

    static String text(List<Token> tokens) {
        return tokens.stream().map(token -> token.surface().replace(' ', '_') + token.readings().stream()
                .map(reading -> "/" + reading.get("CAT")).collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }
}
