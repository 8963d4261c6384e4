package org.teleia.srx;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.apply.Applier;
import org.teleia.apply.Engine;
import org.teleia.apply.Splitter;
import org.teleia.io.Inputs;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;
import org.teleia.rules.WordList;
import org.teleia.rules.WordRules;
import org.teleia.text.Lines;

/**
 * Rule files of any kind, each laid over those before it. They are kept as text, which any later release can read.
 *
 * @param language the code that an SRX file maps to its rules
 */
public record RuleStack(List<Source> sources, @Nullable String language) implements Serializable {
    public enum Kind { CSV, SRX, WORDS }

    /** One file: how messages name it, and what it holds. */
    public record Source(Kind kind, String name, String text) implements Serializable {
        public static Source shipped(String language) {
            return new Source(Kind.CSV, Shipped.fileName(language), Shipped.ruleFile(language));
        }

        public static Source rules(Path file, Inputs inputs) throws IOException {
            String text = inputs.readRules(file);
            return new Source(text.stripLeading().startsWith("<") ? Kind.SRX : Kind.CSV, file.toString(), text);
        }

        public static Source words(Path file, Inputs inputs) throws IOException {
            return new Source(Kind.WORDS, file.toString(), inputs.readRules(file));
        }

        public WordList wordList() throws IOException {
            return WordList.parse(name, name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1),
                    text);
        }
    }

    /**
     * The stack, ready to run.
     *
     * @param rules the rules of its CSV files and word lists
     * @param lines the line breaks that end a sentence unless the user says otherwise
     */
    public record Compiled(Engine engine, RuleSet rules, Lines lines) {
        public Splitter splitter() {
            return new Splitter(engine, lines, false, Splitter.MAX_LENGTH);
        }
    }

    /**
     * What {@code --lang} and {@code --rules} mean together: files alone stand alone; with a language they lie over
     * its shipped rules, unless one is SRX; with neither, the rules for any language serve.
     */
    public static RuleStack of(@Nullable String language, List<Path> files, Inputs inputs) throws IOException {
        List<Source> sources = new ArrayList<>();
        boolean hasSrx = false;
        for (Path file : files) {
            sources.add(Source.rules(file, inputs));
            hasSrx |= sources.get(sources.size() - 1).kind() == Kind.SRX;
        }
        if (files.isEmpty() || (language != null && !hasSrx)) {
            sources.add(0, Source.shipped(language == null ? Shipped.ANY_LANGUAGE : language));
        }
        return new RuleStack(List.copyOf(sources), language);
    }

    public RuleStack plus(Source source) {
        List<Source> more = new ArrayList<>(sources);
        more.add(source);
        return new RuleStack(List.copyOf(more), language);
    }

    public boolean hasSrx() {
        for (Source source : sources) {
            if (source.kind() == Kind.SRX) {
                return true;
            }
        }
        return false;
    }

    public Compiled compile(Consumer<String> warnings) throws IOException {
        RuleSet rules = RuleSet.EMPTY;
        for (Source source : sources) {
            rules = source.kind() == Kind.WORDS
                    ? rules.then(WordRules.layer(source.wordList(), WordRules.USER_PREFIX, rules.lists()))
                    : rules.then(RuleFile.parse(source.name(), source.text(), rules));
        }
        return new Compiled(new Applier(rules), rules, Lines.BLANK);
    }
}
