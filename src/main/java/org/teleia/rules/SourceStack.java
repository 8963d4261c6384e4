package org.teleia.rules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Mark;

/**
 * The rule files of a segmenter, the lowest first, and the options that put shipped ones among them.
 *
 * @param language as the user gave it. For {@code auto}, the files are those for a text of unknown language
 * @param domain that which was asked for, even if only other languages have it
 * @param unmarked null if the rules are to say whether the space is a mark
 */
public record SourceStack(List<RuleSource> sources, @Nullable String language, @Nullable String domain,
        @Nullable Boolean unmarked) {
    private static final RuleSource SPACES_ON = new RuleSource(RuleSource.Kind.CSV, "--unmarked",
            "mark,action,when\n,marks,space\n");
    private static final RuleSource SPACES_OFF = new RuleSource(RuleSource.Kind.CSV, "--no-unmarked",
            "mark,action,when\nspace,remove,always\n");
    /** The stored kind of a user's CSV file that has the name and the place of a shipped one. */
    private static final String OWN_CSV = "OWN_CSV";

    public SourceStack(List<RuleSource> sources, @Nullable String language) {
        this(sources, language, null, null);
    }

    /** Reads what {@link #flat} gives. */
    public static List<RuleSource> sourcesOf(String[] files) {
        List<RuleSource> sources = new ArrayList<>();
        for (int i = 0; i < files.length; i += 3) {
            boolean own = files[i].equals(OWN_CSV);
            RuleSource.Kind kind = own ? RuleSource.Kind.CSV : RuleSource.Kind.valueOf(files[i]);
            sources.add(new RuleSource(kind, files[i + 1], files[i + 2],
                    !own && isStoredAsShipped(kind, files[i + 1], i / 3)));
        }
        return sources;
    }

    /** For each file in turn: its kind, its name and its text. */
    public String[] flat() {
        List<String> files = new ArrayList<>();
        for (RuleSource source : sources) {
            boolean own = !source.isShipped() && isStoredAsShipped(source.kind(), source.name(), files.size() / 3);
            Collections.addAll(files, own ? OWN_CSV : source.kind().name(), source.name(), source.text());
        }
        return files.toArray(new String[0]);
    }

    /** Stored segmenters have no flag for a shipped file. It is the lowest, or the rules for spaces just above that. */
    private static boolean isStoredAsShipped(RuleSource.Kind kind, String name, int place) {
        return kind == RuleSource.Kind.CSV && place == (name.startsWith(Shipped.FOLDER + Shipped.SPACES_FOLDER) ? 1 : 0)
                && Shipped.hasFile(name);
    }

    public SourceStack plus(List<RuleSource> more) {
        List<RuleSource> all = new ArrayList<>(sources);
        all.addAll(more);
        return new SourceStack(all, language, domain, unmarked);
    }

    public boolean isAuto() {
        return LanguageCodes.isAuto(language);
    }

    /** The domains that {@link #withDomain} takes. */
    public List<String> domains() {
        return language == null ? List.of() : isAuto() ? Shipped.DOMAINS
                : Shipped.domains(LanguageCodes.nearest(language));
    }

    /**
     * With the shipped rules of a domain in place of the shipped ones at the bottom.
     *
     * @param required whether it is an error if only other languages have the domain
     */
    public SourceStack withDomain(String name, boolean required) {
        if (language == null || !sources.get(0).isShipped()) {
            throw new IllegalArgumentException("A domain is a choice among the shipped rules, so it needs their"
                    + " language, as in --lang en; any files of yours then lie over them.");
        }
        String code = LanguageCodes.nearest(language);
        String known = name.strip().toLowerCase(Locale.ROOT);
        List<RuleSource> all = new ArrayList<>(sources);
        if ((required && !isAuto()) || !Shipped.DOMAINS.contains(known) || Shipped.domains(code).contains(known)) {
            all.set(0, Shipped.domain(code, name));
        }
        return new SourceStack(all, language, known, unmarked);
    }

    /** The same for another shipped language. Files that stand alone stay as they are; SRX then maps that code. */
    public SourceStack inLanguage(String code) throws IOException {
        if (!sources.get(0).isShipped()) {
            return new SourceStack(sources, code, domain, unmarked);
        }
        SourceStack stack = new SourceStack(List.of(RuleSource.shipped(code)), code).plus(usersFilesAbove());
        stack = domain == null ? stack : stack.withDomain(domain, false);
        return unmarked == null ? stack : stack.withSpaces(unmarked, null);
    }

    /** Above the lowest file, only the rules for spaces are not the user's. */
    private List<RuleSource> usersFilesAbove() {
        List<RuleSource> own = new ArrayList<>();
        for (RuleSource source : sources.subList(1, sources.size())) {
            if (!source.isShipped() && !source.equals(SPACES_ON) && !source.equals(SPACES_OFF)) {
                own.add(source);
            }
        }
        return own;
    }

    /**
     * With the space as a mark, or without. If the lowest file has no rules for it, the shipped ones follow that.
     *
     * @param parsed what these files hold, if that is known, which mostly spares reading them again
     */
    public SourceStack withSpaces(boolean wanted, @Nullable RuleSet parsed) throws IOException {
        if (RuleSource.hasSrx(sources)) {
            if (wanted) {
                throw new IllegalArgumentException("--unmarked needs CSV rules; SRX says itself where it breaks.");
            }
            return this;
        }
        List<RuleSource> all = new ArrayList<>(sources.subList(0, 1));
        all.addAll(usersFilesAbove());
        RuleSet lowest = parsed != null && sources.size() == 1 ? parsed : all.get(0).parse(RuleSet.EMPTY);
        if (wanted && !hasRulesForSpace(lowest)) {
            all.add(1, Shipped.spaces(language != null ? LanguageCodes.nearest(language)
                    : lowest.facts(RuleSet.Fact.LANGUAGE).stream().findFirst().orElse(Shipped.ANY_LANGUAGE)));
        } else if (wanted != RuleSource.parseAll(all).marks().has(Mark.SPACE)) {
            all.add(wanted ? SPACES_ON : SPACES_OFF);
        }
        return new SourceStack(all, language, domain, wanted);
    }

    private static boolean hasRulesForSpace(RuleSet rules) {
        for (Rule rule : rules.rules()) {
            if (rule.isFor(Mark.SPACE)) {
                return true;
            }
        }
        return false;
    }
}
