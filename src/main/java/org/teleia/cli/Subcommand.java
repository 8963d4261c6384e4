package org.teleia.cli;

import java.io.IOException;

/** A command with its arguments in place. An {@link IllegalArgumentException} from it means bad usage. */
interface Subcommand {
    /** Returns the exit status. */
    int run(Console console) throws IOException;
}
