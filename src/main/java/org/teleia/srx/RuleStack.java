package org.teleia.srx;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.LinePolicy;
import org.teleia.annotate.MarkSet;
import org.teleia.apply.Applier;
import org.teleia.apply.CompiledRules;
import org.teleia.apply.SpanFinder;
import org.teleia.io.Inputs;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;
import org.teleia.rules.WordList;
import org.teleia.rules.WordRules;

/**
 * Rule files of any kind, each laid over those before it. They are kept as text, which any later release can read.
 *
 * @param language the code that an SRX file maps to its rules
 */
public record RuleStack(List<Source> sources, @Nullable String language) implements Serializable {
    public enum Kind { CSV, SRX, WORDS }

    /** One file: how messages name it, and what it holds. */
    public record Source(Kind kind, String name, String text) implements Serializable {
        private static final int LONGEST_DECLARATION = 100;

        public static Source shipped(String language) {
            return new Source(Kind.CSV, Shipped.fileName(language), Shipped.ruleFile(language));
        }

        public static Source rules(Path file, Inputs inputs) throws IOException {
            Charset declared = declaredEncoding(file);
            String text = (declared == null ? inputs : new Inputs(declared, inputs.notes())).readRules(file);
            return new Source(text.stripLeading().startsWith("<") ? Kind.SRX : Kind.CSV, file.toString(), text);
        }

        /** The code page that an XML declaration names, which is better than a guess. */
        private static @Nullable Charset declaredEncoding(Path file) throws IOException {
            if (!Files.isRegularFile(file)) {
                return null;
            }
            try (InputStream in = Inputs.bytes(file)) {
                String head = new String(in.readNBytes(LONGEST_DECLARATION), StandardCharsets.ISO_8859_1);
                return head.startsWith("<?xml") ? Dialect.declaredCodePage(head) : null;
            }
        }

        public static Source words(Path file, Inputs inputs) throws IOException {
            return new Source(Kind.WORDS, file.toString(), inputs.readRules(file));
        }

        public WordList wordList() throws IOException {
            return WordList.parse(name, name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1),
                    text);
        }

        /** The rules of a CSV file or a word list, which may use the marks and lists of those below. */
        RuleSet parse(RuleSet below) throws IOException {
            if (kind == Kind.CSV) {
                return RuleFile.parse(name, text, below);
            }
            return new RuleSet(below.marks().next(0) >= 0 ? below.marks() : MarkSet.COMMON, List.of(),
                    List.of(WordRules.layer(wordList(), WordRules.USER_PREFIX, below.lists())));
        }
    }

    /**
     * The stack, ready to run.
     *
     * @param rules the rules of its CSV files and word lists
     * @param lines the line breaks that end a sentence unless the user says otherwise
     */
    public record Compiled(CompiledRules engine, RuleSet rules, LinePolicy lines) {
        public SpanFinder splitter() {
            return new SpanFinder(engine, lines, false, SpanFinder.MAX_LENGTH);
        }

        /** Its parts, the lowest first. */
        public List<Tier> tiers() {
            return engine instanceof TierStack tiered ? tiered.tiers() : List.of(new CsvTier(rules, true));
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
        if (hasSrx()) {
            return compileTiers(warnings);
        }
        RuleSet rules = RuleSet.EMPTY;
        for (Source source : sources) {
            rules = rules.then(source.parse(rules));
        }
        return new Compiled(new Applier(rules), rules, LinePolicy.BLANK);
    }

    private Compiled compileTiers(Consumer<String> warnings) throws IOException {
        List<Tier> tiers = new ArrayList<>();
        RuleSet all = RuleSet.EMPTY;
        RuleSet together = RuleSet.EMPTY;
        for (int i = 0; i < sources.size(); i++) {
            Source source = sources.get(i);
            if (source.kind() == Kind.SRX) {
                SrxTier tier = SrxReader.read(source.name(), source.text(), warnings).select(language, warnings);
                if (tiers.isEmpty() && !tier.hasBreakRule()) {
                    warnings.accept("warning: " + source.name() + " has only exceptions here, so it ends no sentence."
                            + " Lay it over a file that does, with an earlier --rules.");
                }
                tiers.add(tier);
                continue;
            }
            RuleSet rules = source.parse(all);
            all = all.then(rules);
            together = together.then(rules);
            if (i + 1 == sources.size() || sources.get(i + 1).kind() == Kind.SRX) {
                tiers.add(new CsvTier(together, tiers.isEmpty()));
                together = RuleSet.EMPTY;
            }
        }
        return new Compiled(TierStack.of(tiers), all, LinePolicy.NONE);
    }
}
