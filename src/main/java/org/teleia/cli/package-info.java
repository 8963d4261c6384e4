/**
 * The {@code teleia} command, with a class for each subcommand. Start at {@link org.teleia.cli.Main};
 * {@link org.teleia.cli.Commands} lists the subcommands.
 */
package org.teleia.cli;
