package org.teleia.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.teleia.SentenceWriter;

/**
 * Reads the commonest forms of {@code split} without picocli, whose start takes longer than splitting a book. Anything
 * else, including every mistake, is left to the full grammar.
 */
final class QuickSplit {
    private QuickSplit() {}

    static @Nullable SplitCommand parse(String[] args) {
        if (args.length == 0 || !args[0].equals("split")) {
            return null;
        }
        SplitCommand command = new SplitCommand();
        int i = 1;
        while (i < args.length) {
            String arg = args[i++];
            if (isValue(arg)) {
                command.files.add(Path.of(arg));
            } else if (i == args.length || !isValue(args[i]) || !setOption(command, arg, args[i++])) {
                return null;
            }
        }
        return command;
    }

    private static boolean isValue(String arg) {
        return arg.equals("-") || !arg.startsWith("-");
    }

    private static boolean setOption(SplitCommand command, String name, String value) {
        if (name.equals("--rules")) {
            return command.rules.files.add(Path.of(value));
        }
        if (name.equals("--abbreviations")) {
            return command.rules.abbreviations.add(Path.of(value));
        }
        if ((name.equals("-o") || name.equals("--output")) && command.output == null) {
            command.output = Path.of(value);
            return true;
        }
        if (name.equals("--lang") && command.rules.language == null) {
            command.rules.language = value;
            return true;
        }
        if (name.equals("--format") && command.format == null && (value.equals("lines") || value.equals("jsonl"))) {
            command.format = value.equals("lines") ? SentenceWriter.Format.LINES : SentenceWriter.Format.JSONL;
            return true;
        }
        return false;
    }
}
