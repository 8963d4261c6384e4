package org.teleia.rules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Mark;

/** The rule files of a segmenter, the lowest first, and the shipped ones that its options put among them. */
public record SourceStack(List<RuleSource> sources) {
    private static final RuleSource SPACES_ON = new RuleSource(RuleSource.Kind.CSV, "--unmarked",
            "mark,action,when\n,marks,space\n");
    private static final RuleSource SPACES_OFF = new RuleSource(RuleSource.Kind.CSV, "--no-unmarked",
            "mark,action,when\nspace,remove,always\n");
    /** The stored kind of a user's CSV file that has the name and the place of a shipped one. */
    private static final String OWN_CSV = "OWN_CSV";

    /** Reads what {@link #flat} gives. */
    public static SourceStack of(String[] files) {
        List<RuleSource> sources = new ArrayList<>();
        for (int i = 0; i < files.length; i += 3) {
            boolean own = files[i].equals(OWN_CSV);
            RuleSource.Kind kind = own ? RuleSource.Kind.CSV : RuleSource.Kind.valueOf(files[i]);
            sources.add(new RuleSource(kind, files[i + 1], files[i + 2],
                    !own && isStoredAsShipped(kind, files[i + 1], i / 3)));
        }
        return new SourceStack(sources);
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
        return new SourceStack(all);
    }

    /** With the shipped rules of a domain in place of the shipped ones at the bottom. */
    public SourceStack withDomain(@Nullable String language, String domain) {
        if (language == null || !sources.get(0).isShipped()) {
            throw new IllegalArgumentException("A domain is a choice among the shipped rules, so it needs their"
                    + " language, as in --lang en; any files of yours then lie over them.");
        }
        List<RuleSource> all = new ArrayList<>(sources);
        all.set(0, Shipped.domain(language, domain));
        return new SourceStack(all);
    }

    /**
     * With the space as a mark, or without. If the lowest file has no rules for it, the shipped ones follow that.
     *
     * @param parsed what these files hold, which mostly spares reading them again
     */
    public SourceStack withSpaces(boolean wanted, @Nullable String language, RuleSet parsed) throws IOException {
        if (RuleSource.hasSrx(sources)) {
            if (wanted) {
                throw new IllegalArgumentException("--unmarked needs CSV rules; SRX says itself where it breaks.");
            }
            return this;
        }
        List<RuleSource> all = new ArrayList<>(sources.subList(0, 1));
        for (RuleSource source : sources.subList(1, sources.size())) {
            // Above the lowest file, only the rules for spaces are shipped.
            if (!source.isShipped() && !source.equals(SPACES_ON) && !source.equals(SPACES_OFF)) {
                all.add(source);
            }
        }
        RuleSet lowest = sources.size() == 1 ? parsed : all.get(0).parse(RuleSet.EMPTY);
        if (wanted && !hasRulesForSpace(lowest)) {
            all.add(1, Shipped.spaces(language != null ? language
                    : lowest.facts(RuleSet.Fact.LANGUAGE).stream().findFirst().orElse(Shipped.ANY_LANGUAGE)));
        } else if (wanted != RuleSource.parseAll(all).marks().has(Mark.SPACE)) {
            all.add(wanted ? SPACES_ON : SPACES_OFF);
        }
        return new SourceStack(all);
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
