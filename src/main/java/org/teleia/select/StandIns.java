package org.teleia.select;

import java.io.IOException;
import java.util.List;
import org.teleia.annotate.MarkSet;
import org.teleia.rules.Layer;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;

/** The marks that people type in place of a stop, from {@code stand-in-marks.csv}, and the rules for them. */
final class StandIns {
    private StandIns() {}

    /** What is typed for a stop among these marks, or for that of any language. */
    static MarkSet marks(MarkSet own, boolean anyLanguage) {
        StringBuilder typed = new StringBuilder();
        for (List<String> row : Shipped.table("stand-in-marks", "typed", "stop")) {
            if (anyLanguage || row.get(1).codePoints().anyMatch(own.spelled()::contains)) {
                typed.append(row.get(0));
            }
        }
        return MarkSet.of(typed.toString());
    }

    /** The rules for the typed marks. Where the corpus has shown one as a mark of its own, it must bear them out. */
    static Layer layer(MarkSet typed, MarkSet own, TallyColumns corpus) throws IOException {
        Layer all = Shipped.builtIn("stand-ins", RuleSet.EMPTY);
        return all.with(all.rules().stream()
                .filter(rule -> typed.kinds().containsAll(rule.marks()) && (!own.kinds().containsAll(rule.marks())
                        || corpus.counted(rule).n1() >= corpus.counted(rule).n2())).toList());
    }
}
