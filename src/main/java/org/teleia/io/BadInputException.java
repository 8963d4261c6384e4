package org.teleia.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A fault that the user can mend. The message gives the place, the cause and the remedy. */
public final class BadInputException extends IOException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    public BadInputException(String file, String cause, String remedy) {
        super(file + ": " + cause + ". " + remedy + ".");
    }

    public BadInputException(String file, long line, String cause, String remedy) {
        this(file + ", line " + line, cause, remedy);
    }

    /** A value from the input, short and on one line, for use in a message. */
    public static String quote(String value) {
        boolean tooLong = value.codePointCount(0, value.length()) > LONGEST_QUOTE;
        String shown = tooLong ? value.substring(0, value.offsetByCodePoints(0, LONGEST_QUOTE)) + "…" : value;
        return "'" + shown.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ") + "'";
    }

    /** Why the system refused, in words. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException f ? f.getReason() : failure.getMessage();
        return reason != null ? reason : failure.getClass().getSimpleName();
    }
}
