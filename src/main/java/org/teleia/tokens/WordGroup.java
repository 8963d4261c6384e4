package org.teleia.tokens;

import java.util.ArrayList;
import java.util.List;
import org.teleia.corpus.ConllRow;
import org.teleia.tokens.ConllSentence.Written;

/**
 * The least run of rewritten words and of text that stand for each other.
 *
 * @param tokens the written tokens that the text is in. A rule with slashes may have cut the first and the last
 * @param from the position of its first word among all
 * @param opens whether the text starts where its first token does
 * @param closes whether it ends where its last does
 */
record WordGroup(List<Written> tokens, String text, List<RewriteToken> words, int from, boolean opens, boolean closes) {
    static List<WordGroup> of(ConllSentence sentence, List<RewriteToken> result) {
        List<Written> written = sentence.written();
        StringBuilder text = new StringBuilder();
        written.forEach(token -> text.append(token.form()).append(token.row().hasSpaceAfter() ? " " : ""));
        List<WordGroup> groups = new ArrayList<>(result.size());
        int last = 0;
        for (Overlap run : Overlap.runs(result)) {
            int first = last;
            while (spanOf(written.get(first), sentence).end() <= run.start()) {
                first++;
            }
            last = first;
            while (spanOf(written.get(last), sentence).end() < run.end()) {
                last++;
            }
            groups.add(new WordGroup(written.subList(first, last + 1), text.substring(run.start(), run.end()),
                    result.subList(run.from(), run.to()), run.from(),
                    spanOf(written.get(first), sentence).start() == run.start(),
                    spanOf(written.get(last), sentence).end() == run.end()));
        }
        return groups;
    }

    private static Span spanOf(Written token, ConllSentence sentence) {
        return sentence.tokens().get(token.first()).span;
    }

    /** The form of a range may hold no space. */
    boolean isRange() {
        return words.size() > 1 && text.indexOf(' ') < 0;
    }

    /** Whether CoNLL-U has no way to write these words for this text, as "perto de" and "o" for "perto do". */
    boolean isUnwritable() {
        return words.size() > 1 && !isRange() && spacesAfter().isEmpty();
    }

    /** For each word, whether a space follows it within the text; nothing if the words do not spell the text. */
    List<Boolean> spacesAfter() {
        List<Boolean> spaces = new ArrayList<>();
        int position = 0;
        for (RewriteToken word : words) {
            if (!text.startsWith(word.surface, position)) {
                return List.of();
            }
            boolean space = text.startsWith(" ", position + word.surface.length());
            spaces.add(space);
            position += word.surface.length() + (space ? 1 : 0);
        }
        return position == text.length() ? spaces : List.of();
    }

    /** For each space of the text, the whitespace that it stands for, escaped. */
    List<String> whitespace() {
        List<String> all = new ArrayList<>();
        for (Written token : tokens) {
            token.form().chars().filter(c -> c == ' ').forEach(c -> all.add(Spacing.escaped(" ")));
            if (token.row().hasSpaceAfter()) {
                all.add(Spacing.escapedAfter(token.row()));
            }
        }
        return all;
    }

    ConllRow closing() {
        return tokens.get(tokens.size() - 1).row();
    }

    List<ConllRow> ranges() {
        return tokens.size() == 1 && closing().kind == ConllRow.Kind.WORD ? List.of()
                : tokens.stream().map(Written::row).filter(row -> row.kind == ConllRow.Kind.RANGE).toList();
    }
}
