package org.teleia.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teleia.LineBreaks;
import org.teleia.Markup;
import org.teleia.SentenceWriter;

/**
 * Reads the options of {@code split} without picocli, whose start takes longer than splitting a book. Anything unusual,
 * including every mistake, is left to the full grammar.
 */
final class QuickSplit {
    private QuickSplit() {}

    static @Nullable SplitCommand parse(String[] args) {
        if (args.length == 0 || !args[0].equals("split")) {
            return null;
        }
        SplitCommand command = new SplitCommand();
        Set<String> given = new HashSet<>();
        try {
            for (int i = 1; i < args.length; i++) {
                String arg = args[i];
                int equals = arg.startsWith("--") ? arg.indexOf('=') : -1;
                String name = arg.equals("-o") ? "--output" : equals < 0 ? arg : arg.substring(0, equals);
                if (isValue(arg)) {
                    command.files.add(Path.of(arg));
                } else if (!given.add(name.replace("--no-", "--")) && !name.equals("--rules")
                        && !name.equals("--abbreviations")) {
                    return null;
                } else if (!setFlag(command, arg)) {
                    String value = equals >= 0 ? arg.substring(equals + 1) : ++i < args.length ? args[i] : "";
                    if (value.isEmpty() || !isValue(value)) {
                        return null;
                    }
                    setOption(command, name, value);
                }
            }
            return command;
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static boolean isValue(String arg) {
        return arg.equals("-") || !arg.startsWith("-");
    }

    private static boolean setFlag(SplitCommand command, String arg) {
        switch (arg) {
            case "--strip-markup" -> command.stripMarkup = true;
            case "--main-text" -> command.layout.mainText = true;
            case "--per-record" -> command.perRecord = true;
            case "--line-numbers" -> command.lineNumbers = true;
            case "--skip-faulty" -> command.skipFaulty = true;
            case "--unmarked", "--no-unmarked" -> command.rules.unmarked = arg.equals("--unmarked");
            default -> {
                return false;
            }
        }
        return true;
    }

    private static void setOption(SplitCommand command, String name, String value) {
        switch (name) {
            case "--rules" -> command.rules.files.add(Path.of(value));
            case "--abbreviations" -> command.rules.abbreviations.add(Path.of(value));
            case "--lang" -> command.rules.language = value;
            case "--domain" -> command.rules.domain = value;
            case "--output" -> command.output = Path.of(value);
            case "--encoding" -> command.input.encoding = Charset.forName(value);
            case "--format" -> command.format = choice(SentenceWriter.Format.values(), value);
            case "--offsets" -> command.unit = choice(SentenceWriter.Offsets.values(), value);
            case "--line-breaks" -> command.layout.lines = choice(LineBreaks.values(), value);
            case "--markup" -> command.layout.markup = choice(Markup.values(), value);
            case "--quotes" -> command.sentences.quotes = choice(SentenceOptions.Quotes.values(), value);
            case "--field" -> command.field = value;
            case "--column" -> command.column = value;
            case "--lang-field" -> command.languageField = value;
            case "--chunk" -> command.chunk = Integer.parseInt(value);
            case "--overlap" -> command.overlap = Integer.parseInt(value);
            case "--min-chunk" -> command.minChunk = Integer.parseInt(value);
            case "--max-length" -> command.sentences.maxLength = Integer.parseInt(value);
            case "--min-length" -> command.sentences.minLength = Integer.parseInt(value);
            case "--threads" -> command.threads = Integer.parseInt(value);
            default -> throw new IllegalArgumentException(name);
        }
    }

    private static <E extends Enum<E>> E choice(E[] constants, String value) {
        for (E constant : constants) {
            if (constant.name().replace('_', '-').equalsIgnoreCase(value)) {
                return constant;
            }
        }
        throw new IllegalArgumentException(value);
    }
}
