package org.teleia.tokens;

import java.util.ArrayList;
import java.util.List;
import org.teleia.corpus.ConllRow;
import org.teleia.tokens.ConllSentence.Written;

/**
 * The least run of rewritten words and of written tokens that stand for each other.
 *
 * @param from the position of its first word among all
 */
record WordGroup(List<Written> tokens, List<RewriteToken> words, int from) {
    static List<WordGroup> of(List<Written> written, List<RewriteToken> result) {
        List<WordGroup> groups = new ArrayList<>(result.size());
        int token = 0;
        for (int from = 0, to = 0; from < result.size(); from = to) {
            int firstToken = token;
            for (int reached = result.get(from).last; to < result.size() && (to == from
                    || result.get(to).first <= reached); to++) {
                while (written.get(token).last() < result.get(to).last) {
                    token++;
                }
                reached = written.get(token).last();
            }
            groups.add(new WordGroup(written.subList(firstToken, ++token), result.subList(from, to), from));
        }
        return groups;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            text.append(i > 0 && tokens.get(i - 1).row().hasSpaceAfter() ? " " : "").append(tokens.get(i).form());
        }
        return text.toString();
    }

    /** The form of a range may hold no space. */
    boolean isRange() {
        return words.size() > 1 && text().indexOf(' ') < 0;
    }

    /** Whether CoNLL-U has no way to write these words for this text, as "perto de" and "o" for "perto do". */
    boolean isUnwritable() {
        return words.size() > 1 && !isRange() && spacesAfter().isEmpty();
    }

    /** For each word, whether a space follows it within the text; nothing if the words do not spell the text. */
    List<Boolean> spacesAfter() {
        String text = text();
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

    ConllRow closing() {
        return tokens.get(tokens.size() - 1).row();
    }

    List<ConllRow> ranges() {
        return tokens.size() == 1 && closing().kind == ConllRow.Kind.WORD ? List.of()
                : tokens.stream().map(Written::row).filter(row -> row.kind == ConllRow.Kind.RANGE).toList();
    }
}
