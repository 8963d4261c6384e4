package org.teleia.srx;

import static org.teleia.io.BadInputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.text.IntList;
import org.teleia.text.Text;

/** The rules that one SRX file has for one language, compiled. Rules are known by their places in the list. */
public final class SrxLayer extends FileLayer {
    /** A place where a break rule matched, and the earlier exception that stopped it, if any. */
    public record Decision(int position, SrxRule breakRule, @Nullable SrxRule exception) {}

    final List<SrxRule> rules;
    /** With which every pattern is compiled. */
    final int flags;
    final Pattern[] befores;
    final Pattern[] afters;
    /** Whether the rule's match can be empty, and so decide the very position at which it starts. */
    final boolean[] canBeEmpty;
    /** Reads forward from where the match of a break rule would start. */
    final Prefilter breakRules;
    /** Reads backward from a break. */
    final Prefilter exceptions;
    private final String file;

    SrxLayer(String file, List<SrxRule> rules, int flags) throws BadInputException {
        this.file = file;
        this.rules = rules;
        this.flags = flags;
        befores = new Pattern[rules.size()];
        afters = new Pattern[rules.size()];
        canBeEmpty = new boolean[rules.size()];
        PrefilterParser parser = new PrefilterParser(flags);
        Map<Integer, PrefilterPattern> breaking = new TreeMap<>();
        Map<Integer, PrefilterPattern> excepting = new TreeMap<>();
        for (int i = 0; i < rules.size(); i++) {
            SrxRule rule = rules.get(i);
            befores[i] = compile(rule, true, flags);
            afters[i] = compile(rule, false, flags);
            PrefilterPattern outline = parser.parse(rule.before());
            canBeEmpty[i] = outline.shortest() == 0;
            if (rule.breaks() && outline.longest() <= 1) {
                // So short a match hides no other, so it may go unseen unless the other side matches too.
                outline = new PrefilterPattern.Sequence(List.of(outline, parser.parse(rule.after())));
            }
            (rule.breaks() ? breaking : excepting).put(i, outline);
        }
        breakRules = new Prefilter(breaking, false);
        exceptions = new Prefilter(excepting, true);
    }

    static Pattern compile(SrxRule rule, boolean before, int flags) throws BadInputException {
        try {
            return Pattern.compile(before ? rule.before() : rule.after(), flags);
        } catch (PatternSyntaxException e) {
            throw rule.fault(describe(rule, before) + " is faulty" + (e.getIndex() < 0 ? ""
                    : " near character " + (e.getIndex() + 1)) + ": " + e.getDescription(),
                    "Write a Java regular expression");
        }
    }

    static String describe(SrxRule rule, boolean before) {
        return before ? "beforebreak " + quote(rule.before()) : "afterbreak " + quote(rule.after());
    }

    public String file() {
        return file;
    }

    boolean hasBreakRule() {
        return rules.stream().anyMatch(SrxRule::breaks);
    }

    /** Every place in the text at which a break rule matches, in order. */
    public List<Decision> decisions(String text) {
        List<Decision> decisions = new ArrayList<>();
        new SrxScan(this, decisions::add).advance(Text.of(text), new IntList());
        return decisions;
    }

    /** An exception that matches in the whitespace around a position of a complete text. */
    public Optional<SrxRule> exceptionAround(Text text, int position) {
        try {
            int rule = new RuleMatchers(this).exceptionIn(text, WhitespaceSpan.around(text, position));
            return rule == RuleMatchers.NONE ? Optional.empty() : Optional.of(rules.get(rule));
        } catch (NeedsMoreText e) {
            throw new IllegalArgumentException("The text is not complete", e);
        }
    }

    @Override
    Scan scan() {
        return new SrxScan(this, null);
    }
}
