package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SaveTest {
    private static final List<String> WORDS = List.of("Aa", "bb", "Cc.", "Dd..", "or", "always", "é", "U.S");
    private static final List<String> SECTIONS = List.of("titles", "may-end", "starters", "name-end", "after-name");

    /** The files define, extend and hide a few lists between their rules, in any order. */
    @Property(seed = "1", tries = 300)
    void savingAndLoadingChangesNoResult(@ForAll Random random) throws IOException {
        Path file = Files.createTempFile("rules", ".csv");
        try {
            Segmenter segmenter = Segmenter.load(Files.writeString(file,
                    "mark,action,when\n,list,a=Aa\n,list,starters=bb\nperiod,remove,space=no\n"));
            for (int i = random.nextInt(3); i >= 0; i--) {
                segmenter = random.nextInt(4) == 0
                        ? segmenter.withAbbreviations(Files.writeString(file, "[" + pick(random, SECTIONS)
                        + "]\nAa\nCc."))
                        : segmenter.withRules(Files.writeString(file, randomRules(random)));
            }
            String text = WORDS.stream().flatMap(word -> WORDS.stream().map(next -> "x " + word + ". " + next + "! "))
                    .collect(Collectors.joining()).replaceAll("\\.+", ".");
            segmenter.save(file);
            assertThat(Segmenter.load(file).boundaries(text)).as(segmenter.toCsv())
                    .isEqualTo(segmenter.boundaries(text));
            assertThat(Segmenter.load(file).toCsv()).isEqualTo(segmenter.toCsv());
        } finally {
            Files.delete(file);
        }
    }

    private static String randomRules(Random random) {
        StringBuilder rules = new StringBuilder("mark,action,when\n");
        Set<String> defined = new HashSet<>();
        Set<String> closed = new HashSet<>();
        for (int row = 0; row < 8; row++) {
            String list = pick(random, List.of("a", "starters"));
            int kind = random.nextInt(8);
            if (kind == 0) {
                rules.append(",layer,next\n");
                defined.clear();
                closed.clear();
            } else if (kind < 4 && !closed.contains(list)) {
                rules.append(",list,").append(list).append('=').append(pick(random, WORDS)).append('\n');
                defined.add(list);
            } else {
                rules.append(pick(random, List.of("any,remove,", "period,insert,", "period,remove,")))
                        .append(pick(random, List.of("word=", "next=", "word!="))).append(pick(random, WORDS))
                        .append("|@").append(list).append('\n');
                closed.addAll(defined.contains(list) ? Set.of(list) : Set.of());
            }
        }
        return rules.toString();
    }

    private static String pick(Random random, List<String> values) {
        return values.get(random.nextInt(values.size()));
    }
}
