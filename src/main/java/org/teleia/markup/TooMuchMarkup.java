package org.teleia.markup;

import org.teleia.io.Limits;

/** A text is past the limits within which its markup is read. The message says which, of "it". */
public final class TooMuchMarkup extends Exception {
    private static final long serialVersionUID = 1;

    TooMuchMarkup(String problem) {
        super(problem);
    }

    static TooMuchMarkup nested() {
        return new TooMuchMarkup("its markup is nested deeper than the limit of " + Limits.NESTING + " levels");
    }
}
