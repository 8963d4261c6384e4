package org.teleia.tokens;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sentence of some file, which knows how to write itself in that file's format. It may have no tokens. */
interface TokenSentence {
    /** Gives the sentences of one file, and then null. */
    interface Source {
        @Nullable TokenSentence next() throws IOException;
    }

    List<RewriteToken> tokens();

    /** Its file and line, for messages. */
    String place();

    /** Writes it with these tokens in place of its own. */
    void write(List<RewriteToken> result, StringBuilder out);

    default boolean isUnchanged(List<RewriteToken> result) {
        List<RewriteToken> own = tokens();
        for (int i = 0; i < own.size() && own.size() == result.size(); i++) {
            RewriteToken token = result.get(i);
            if (token != own.get(i) && (token.first != i || token.last != i || !token.saysTheSameAs(own.get(i)))) {
                return false;
            }
        }
        return own.size() == result.size();
    }

    /** For each of its own tokens, the result's token that inherits from it: the first that covers it. */
    default int[] heirs(List<RewriteToken> result) {
        int[] heirs = new int[tokens().size()];
        for (int old = 0, heir = 0; old < heirs.length; old++) {
            while (heir + 1 < result.size() && result.get(heir).last < old) {
                heir++;
            }
            heirs[old] = heir;
        }
        return heirs;
    }
}
