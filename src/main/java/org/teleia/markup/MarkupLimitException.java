package org.teleia.markup;

/** How {@link TooMuchMarkup} reaches a caller of the API. The command words it for itself. */
public final class MarkupLimitException extends IllegalArgumentException {
    /** The remedy in the command's terms. */
    public static final String REMEDY = "Split it in parts, or as plain text with --markup none";

    private static final long serialVersionUID = 1;

    private final String problem;

    MarkupLimitException(TooMuchMarkup cause) {
        super("The text cannot be split with its markup: " + cause.getMessage()
                + ". Split it in parts, or as plain text.", cause);
        problem = String.valueOf(cause.getMessage());
    }

    /** Which limit "it" is past. */
    public String problem() {
        return problem;
    }
}
