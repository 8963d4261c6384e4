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

    List<Slot> slots();

    /** Its file and line, for messages. */
    String place();

    /** Writes it with these tokens in place of its own. */
    void write(List<Slot> result, StringBuilder out);

    default boolean isUnchanged(List<Slot> result) {
        List<Slot> own = slots();
        for (int i = 0; i < own.size() && own.size() == result.size(); i++) {
            Slot slot = result.get(i);
            if (slot != own.get(i) && (slot.first != i || slot.last != i || !slot.saysTheSameAs(own.get(i)))) {
                return false;
            }
        }
        return own.size() == result.size();
    }

    /** For each of its own tokens, the result's token that inherits from it: the first that covers it. */
    default int[] heirs(List<Slot> result) {
        int[] heirs = new int[slots().size()];
        for (int old = 0, heir = 0; old < heirs.length; old++) {
            while (heir + 1 < result.size() && result.get(heir).last < old) {
                heir++;
            }
            heirs[old] = heir;
        }
        return heirs;
    }
}
