package org.teleia;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teleia.io.AtomicFile;
import org.teleia.rules.Shipped;
import org.teleia.tokens.CompiledTokenRules;
import org.teleia.tokens.EndlessRewriteException;
import org.teleia.tokens.Reading;
import org.teleia.tokens.RewriteToken;
import org.teleia.tokens.TokenFiles;
import org.teleia.tokens.TokenRuleCheck;
import org.teleia.tokens.TokenRuleFile;

/**
 * Runs token rules, which join tokens, split them and choose among their readings. Immutable and thread-safe.
 *
 * <pre>{@code
 * Rewriter rules = Rewriter.parse("[surface='do'] --> [surface='de'], [surface='o'].");
 * List<Token> words = rules.rewrite("Gosto do mar.");
 * }</pre>
 *
 * <p>Rules that would never be done with a sentence give an error that names their file and lines: an
 * {@link IOException} where the method declares one, and else an {@link IllegalStateException}.
 */
public final class Rewriter {
    private final List<TokenRuleFile> files;
    private final CompiledTokenRules ruleSet;
    private final ReadOptions options;
    private final @Nullable Segmenter segmenter;

    private Rewriter(List<TokenRuleFile> files, CompiledTokenRules ruleSet, ReadOptions options,
            @Nullable Segmenter segmenter) {
        this.files = files;
        this.ruleSet = ruleSet;
        this.options = options;
        this.segmenter = segmenter;
    }

    /** Reads rule files. All layers of one run before those of the next. */
    public static Rewriter load(ReadOptions options, Path... files) throws IOException {
        List<TokenRuleFile> read = new ArrayList<>();
        for (Path file : files) {
            read.add(TokenRuleFile.read(file, options.inputs()));
        }
        return new Rewriter(read, CompiledTokenRules.of(read), options, null);
    }

    /** Reads the text of one rule file. */
    public static Rewriter parse(String rules) throws IOException {
        List<TokenRuleFile> read = List.of(new TokenRuleFile("rules", rules));
        return new Rewriter(read, CompiledTokenRules.of(read), ReadOptions.defaults(), null);
    }

    /** Returns whether a file starts as token rules do. */
    public static boolean isRuleFile(Path file) {
        return TokenRuleFile.isTypical(file);
    }

    /** Returns all faults of a rule file, the rules that can never fire, and those that are seen not to end. */
    public static RuleLoader.Report check(ReadOptions options, Path file) throws IOException {
        TokenRuleCheck check = TokenRuleCheck.of(TokenRuleFile.read(file, options.inputs()));
        return new RuleLoader.Report(file.toString(), check.ruleCount(), check.problems());
    }

    /** Returns a rewriter that finds the sentences of plain text so, and not by the rules for any language. */
    public Rewriter withSegmenter(Segmenter sentences) {
        return new Rewriter(files, ruleSet, options, sentences);
    }

    /** Rewrites the tokens of one sentence. Where a rule joins some and names no surface, spaces stand between them. */
    public List<Token> rewrite(List<Token> sentence) {
        List<RewriteToken> tokens = new ArrayList<>();
        for (Token token : sentence) {
            List<Reading> readings = new ArrayList<>(token.readings().size());
            token.readings().forEach(reading -> readings.add(Reading.of(reading)));
            tokens.add(new RewriteToken(token.surface(), readings, tokens.size(), true, token.span()));
        }
        return rewritten(() -> ruleSet.rewrite(tokens));
    }

    /** Breaks the text of one sentence into tokens, and rewrites those. Their offsets are into that text. */
    public List<Token> rewrite(CharSequence sentence) {
        return rewritten(() -> ruleSet.rewrite(sentence.toString(), 0, segmenter().splitter()));
    }

    /**
     * Returns the words of each sentence of a text, with offsets into the text. If the {@link #withSegmenter segmenter}
     * reads markup, they are the words of the prose, and have no offsets.
     */
    public List<List<Token>> rewriteText(CharSequence text) {
        Segmenter sentences = segmenter();
        return sentences.split(text).stream().filter(sentence -> !sentence.prose().isEmpty()).map(sentence ->
                !sentences.splitter().options().hasMarkup()
                        ? rewritten(() -> ruleSet.rewrite(sentence.text(), sentence.start(), sentences.splitter()))
                        : rewrite(sentence.prose()).stream()
                                .map(token -> new Token(token.surface(), List.copyOf(token.readings()))).toList())
                .toList();
    }

    /**
     * Rewrites files or folders, a sentence at a time. XML and CoNLL-U stay what they are, and other text becomes
     * CoNLL-U, with any markup that its name shows left out. The stream gets UTF-8, and is not closed.
     */
    public void rewrite(List<Path> inputs, OutputStream out) throws IOException {
        to(out).rewrite(inputs);
    }

    /** Reads files likewise, and writes for each sentence the rules that fired and what each did. */
    public void explain(List<Path> inputs, OutputStream out) throws IOException {
        to(out).explain(inputs);
    }

    /** Returns how many rules it has, counting each entry of a lexicon. */
    public int ruleCount() {
        return ruleSet.size();
    }

    /**
     * Returns the text of its rule file.
     *
     * @throws IllegalStateException if it has several, whose layers one file could not keep apart
     */
    public String text() {
        if (files.size() != 1) {
            throw new IllegalStateException("The rules come from " + files.size() + " files; keep those");
        }
        return files.get(0).text();
    }

    /** Writes {@link #text} to a file, whole or not at all. */
    public void save(Path file) throws IOException {
        AtomicFile.write(file, text());
    }

    CompiledTokenRules ruleSet() {
        return ruleSet;
    }

    Rewriter reading(ReadOptions readOptions) {
        return new Rewriter(files, ruleSet, readOptions, segmenter);
    }

    /** The one that it was given, or else that for any language. */
    Segmenter segmenter() {
        return segmenter != null ? segmenter : Segmenter.forLanguage(Shipped.ANY_LANGUAGE);
    }

    private static List<Token> rewritten(Supplier<List<RewriteToken>> rewriting) {
        try {
            return rewriting.get().stream().map(Token::of).toList();
        } catch (EndlessRewriteException e) {
            throw new IllegalStateException(e.in("in this sentence").getMessage(), e);
        }
    }

    private TokenFiles to(OutputStream out) {
        return new TokenFiles(ruleSet, options.inputs(), () -> segmenter().splitter(), out);
    }
}
