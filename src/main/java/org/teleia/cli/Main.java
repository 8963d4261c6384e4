package org.teleia.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;

/** The {@code teleia} command. It exits with 0, with 1 for bad input or I/O, or with 2 for bad usage. */
public final class Main {
    static final int BAD_INPUT = 1;
    static final int BAD_USAGE = 2;

    private Main() {}

    public static void main(String[] args) {
        int status = run(args, Console.system());
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(String[] args, Console console) {
        return run(args, null, console);
    }

    /** The command is what the arguments say, if they have been parsed before. */
    static int run(String[] args, @Nullable Subcommand parsed, Console console) {
        try {
            String[] spelledOut = parsed != null ? args : RuleOptions.withFlagForEachFile(args);
            Subcommand quick = parsed != null ? parsed
                    : args.length == 1 && args[0].equals(Server.NAME) ? new Server() : QuickSplit.parse(spelledOut);
            return quick != null ? quick.run(console) : Commands.run(spelledOut, console);
        } catch (Console.OutputFailure e) {
            if (e.isClosedPipe()) {
                return 0;
            }
            return fail(console, "cannot write to standard output: " + e.getMessage() + ".", BAD_INPUT);
        } catch (IOException e) {
            return fail(console, describe(e), BAD_INPUT);
        } catch (UncheckedIOException e) {
            return fail(console, e.getCause() == null ? e.toString() : describe(e.getCause()), BAD_INPUT);
        } catch (IllegalArgumentException e) {
            return fail(console, String.valueOf(e.getMessage()), BAD_USAGE);
        } catch (OutOfMemoryError e) {
            return fail(console, "out of memory. Give Java more, as in JAVA_OPTS=-Xmx4g.", BAD_INPUT);
        }
    }

    private static String describe(IOException failure) {
        return failure instanceof BadInputException ? String.valueOf(failure.getMessage())
                : "input or output failed: " + BadInputException.reason(failure) + ".";
    }

    private static int fail(Console console, String message, int status) {
        console.accept(message);
        return status;
    }
}
