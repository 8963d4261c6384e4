package org.teleia.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.teleia.io.BadInputException;

/** A corpus held in memory, so that it can be divided and read again. */
public record MemoryCorpus(String name, List<List<Entry>> files) {
    /** A sentence and where it stands. */
    public record Entry(String text, String file, long line) {}

    public static MemoryCorpus read(Corpus corpus) throws IOException {
        List<List<Entry>> files = new ArrayList<>();
        List<Entry> open = new ArrayList<>();
        corpus.read(new SentenceSink() {
            @Override
            public void sentence(String text, String file, long line) {
                open.add(new Entry(text, file, line));
            }

            @Override
            public void endOfFile() {
                files.add(List.copyOf(open));
                open.clear();
            }
        });
        return new MemoryCorpus(corpus.name(), files);
    }

    public void replay(SentenceSink sink) throws IOException {
        for (List<Entry> file : files) {
            for (Entry entry : file) {
                sink.sentence(entry.text(), entry.file(), entry.line());
            }
            sink.endOfFile();
        }
    }

    public int size() {
        return files.stream().mapToInt(List::size).sum();
    }

    public List<Entry> entries() {
        return files.stream().flatMap(List::stream).toList();
    }

    /** Contiguous part {@code fold} (from 0) of {@code folds} of each file, so that every fold has every genre. */
    public MemoryCorpus fold(int fold, int folds) {
        return select(folds, part -> part == fold);
    }

    /** All the folds. Each needs two sentences to have a boundary. */
    public List<MemoryCorpus> folds(int count) throws BadInputException {
        if (count < 2) {
            throw new IllegalArgumentException("The folds must be 2 or more, not " + count);
        }
        if (size() < 2L * count) {
            throw new BadInputException(name, size() + " sentences are too few for " + count + " folds",
                    "Use fewer folds or a larger corpus");
        }
        return IntStream.range(0, count).mapToObj(fold -> fold(fold, count)).toList();
    }

    public MemoryCorpus withoutFold(int fold, int folds) {
        return select(folds, part -> part != fold);
    }

    /** The first part of each file. */
    public MemoryCorpus head(double share) {
        return new MemoryCorpus(name,
                files.stream().map(file -> file.subList(0, (int) Math.ceil(file.size() * share))).toList());
    }

    private MemoryCorpus select(int folds, IntPredicate wanted) {
        List<List<Entry>> parts = new ArrayList<>();
        for (int index = 0; index < files.size(); index++) {
            List<Entry> file = files.get(index);
            for (int part = 0; part < folds; part++) {
                // Files shorter than the number of folds take turns, so that no fold stays empty.
                int fold = file.size() < folds ? (part + index) % folds : part;
                if (wanted.test(fold)) {
                    parts.add(file.subList((int) ((long) file.size() * part / folds),
                            (int) ((long) file.size() * (part + 1) / folds)));
                }
            }
        }
        return new MemoryCorpus(name, parts);
    }
}
