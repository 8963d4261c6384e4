package org.teleia.tokens;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.teleia.select.Proposals;

/** Learns which written tokens are several words: each form by itself, and endings such as clitics in any word. */
final class ContractionLearner {
    /** The attribute of the reading that says a form may be split. */
    static final String PARTS = "parts";

    private static final int LEAST_FORMS = 2;
    /** An ending is also tried with so many letters of the stem before it. */
    private static final int MOST_CONTEXT = 2;

    /** One written form in lower case, with how often it was each list of words. */
    private static final class Form {
        final Map<List<String>, Integer> splits = new LinkedHashMap<>();
        final Map<List<String>, List<FormReadings>> readings = new HashMap<>();
        int whole;
        int all;

        List<String> words() {
            return FormReadings.commonest(splits);
        }

        int split() {
            return splits.isEmpty() ? 0 : Collections.max(splits.values());
        }

        /** A few exceptions in many are slips of the annotation. */
        boolean isAmbiguous() {
            return Math.min(whole, split()) >= 2 && Math.min(whole, split()) * 25 >= all;
        }

        boolean isSplit() {
            return !isAmbiguous() && split() > whole;
        }
    }

    /**
     * A token that ends so is its stem with the tail, and then the further words.
     *
     * @param tail what the first word has after the stem
     */
    private record Ending(String text, String tail, List<String> further) {
        boolean fits(String form) {
            return form.length() > text.length() && form.endsWith(text);
        }

        List<String> split(String form) {
            return Stream.concat(Stream.of(form.substring(0, form.length() - text.length()) + tail), further.stream())
                    .toList();
        }
    }

    private final SortedMap<String, Form> forms = new TreeMap<>();

    ContractionLearner(Treebank treebank) {
        for (Treebank.Example example : treebank.sentences()) {
            List<RewriteToken> words = example.words();
            for (int from = 0, to = 0; from < words.size(); from = to) {
                while (to < words.size() && words.get(to).first == words.get(from).first) {
                    to++;
                }
                add(Spelling.lowered(example.tokens().get(words.get(from).first).composed), words.subList(from, to));
            }
        }
    }

    private void add(String token, List<RewriteToken> words) {
        Form form = forms.computeIfAbsent(token, key -> new Form());
        form.all++;
        if (words.size() == 1) {
            form.whole++;
            return;
        }
        List<String> split = words.stream().map(word -> Spelling.lowered(word.surface)).toList();
        form.splits.merge(split, 1, Integer::sum);
        List<FormReadings> readings = form.readings.computeIfAbsent(split,
                key -> Stream.generate(FormReadings::new).limit(key.size()).toList());
        for (int i = 0; i < words.size(); i++) {
            readings.get(i).add(words.get(i));
        }
    }

    boolean alwaysSplits(String written) {
        Form form = forms.get(Spelling.lowered(written));
        return form != null && form.isSplit();
    }

    /** The reading that leaves an ambiguous form to the context; for any other, nothing. */
    String doubt(String written) {
        Form form = forms.get(Spelling.lowered(written));
        return (form == null || !form.isAmbiguous()) ? ""
                : "[" + PARTS + "=" + Spelling.quoted(String.join(" ", form.words())) + "]";
    }

    List<String> ambiguousForms() {
        return forms.keySet().stream().filter(form -> !doubt(form).isEmpty()).toList();
    }

    /** The consequent that splits a form. */
    String consequent(String written) {
        Form form = Objects.requireNonNull(forms.get(written));
        return outputs(form.words(), Objects.requireNonNull(form.readings.get(form.words())));
    }

    private static String outputs(List<String> words, List<FormReadings> readings) {
        return IntStream.range(0, words.size()).mapToObj(i -> "[surface=" + Spelling.quoted(words.get(i))
                + (readings.get(i).total() == 0 ? "]" : ", " + readings.get(i).brackets().substring(1)))
                .collect(Collectors.joining(", "));
    }

    /** Writes the rules for forms that no context changes, and then those for endings. */
    void write(int layer, StringBuilder out) {
        forms.forEach((written, form) -> {
            if (form.isSplit()) {
                out.append(layer).append("> unknown[surface=").append(Spelling.quoted(written)).append("] --> ")
                        .append(consequent(written))
                        .append(ContextRuleSelection.ending(form.all - form.split(), form.split()));
            }
        });
        Map<String, Form> open = new TreeMap<>(forms);
        // Only rare forms tell how the unknown ones behave.
        open.values().removeIf(form -> form.all > 3);
        List<Ending> endings = endings(open);
        List<String> rare = List.copyOf(open.keySet());
        Map<String, IntArrayList> byEnding = new HashMap<>();
        endings.forEach(ending -> byEnding.put(ending.text, new IntArrayList()));
        for (int row = 0; row < rare.size(); row++) {
            for (int i = 1; i < rare.get(row).length(); i++) {
                IntArrayList rows = byEnding.get(rare.get(row).substring(i));
                if (rows != null) {
                    rows.add(row);
                }
            }
        }
        Proposals<Ending> proposals = new Proposals<>();
        endings.stream().sorted(Comparator.comparingInt(ending -> ending.text.length())).forEach(ending ->
                proposals.add(ending, Objects.requireNonNull(byEnding.get(ending.text)).toArray(),
                        row -> isRight(ending, rare.get(row)) ? 1 : -2, LEAST_FORMS));
        proposals.select().forEach(selected -> out.append(layer).append("> ")
                .append(rule(selected.rule(), Arrays.stream(selected.rows()).mapToObj(rare::get).toList())));
    }

    /** The endings that several of the split forms suggest. */
    private static List<Ending> endings(Map<String, Form> forms) {
        Map<Ending, Integer> counts = new LinkedHashMap<>();
        forms.forEach((written, form) -> {
            List<String> words = form.isSplit() ? form.words() : List.of("");
            int common = Arrays.mismatch(written.toCharArray(), words.get(0).toCharArray());
            // A rule must shorten the stem, or it could fire again on it.
            for (int stem = Math.max(2, common - MOST_CONTEXT); stem <= common
                    && words.get(0).length() < written.length(); stem++) {
                counts.merge(new Ending(written.substring(stem), words.get(0).substring(stem),
                        words.subList(1, words.size())), 1, Integer::sum);
            }
        });
        counts.values().removeIf(count -> count < LEAST_FORMS);
        return List.copyOf(counts.keySet());
    }

    private boolean isRight(Ending ending, String written) {
        Form form = Objects.requireNonNull(forms.get(written));
        return ending.fits(written) && form.isSplit() && form.words().equals(ending.split(written));
    }

    private String rule(Ending ending, List<String> covered) {
        List<String> right = covered.stream().filter(written -> isRight(ending, written)).toList();
        List<FormReadings> readings = Stream.generate(FormReadings::new).limit(ending.further.size()).toList();
        for (String written : right) {
            List<FormReadings> own = Objects.requireNonNull(Objects.requireNonNull(forms.get(written)).readings
                    .get(ending.split(written)));
            for (int i = 0; i < readings.size(); i++) {
                FormReadings part = own.get(i + 1);
                readings.get(i).add(new RewriteToken(ending.further.get(i),
                        part.tags().stream().map(part::reading).toList(), 0, true));
            }
        }
        return "unknown[surface=S+" + Spelling.quoted(ending.text) + "] --> [surface=S"
                + (ending.tail.isEmpty() ? "" : "+" + Spelling.quoted(ending.tail)) + "], "
                + outputs(ending.further, readings)
                + ContextRuleSelection.ending(covered.size() - right.size(), right.size());
    }
}
