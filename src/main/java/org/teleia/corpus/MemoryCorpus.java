package org.teleia.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;

/** A corpus held in memory, so that it can be divided and read again. */
public record MemoryCorpus(String name, List<List<Entry>> files) {
    /**
     * A sentence and where it stands.
     *
     * @param document null unless it is part of one
     * @param index among the sentences of that document
     */
    public record Entry(String text, String file, long line, @Nullable Document document, int index) {
        public Entry(String text, String file, long line) {
            this(text, file, line, null, 0);
        }
    }

    public static MemoryCorpus read(Corpus corpus) throws IOException {
        List<List<Entry>> files = new ArrayList<>();
        List<Entry> open = new ArrayList<>();
        corpus.read(new SentenceSink() {
            @Override
            public void sentence(String text, String file, long line) {
                open.add(new Entry(text, file, line));
            }

            @Override
            public void document(Document document) {
                for (int i = 0; i < document.size(); i++) {
                    open.add(new Entry(document.sentence(i), document.file(), document.line(), document, i));
                }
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
            for (int i = 0; i < file.size(); i++) {
                Entry entry = file.get(i);
                Document part = documentFrom(file, i);
                if (part == null) {
                    sink.sentence(entry.text(), entry.file(), entry.line());
                } else {
                    sink.document(part);
                    i += part.size() - 1;
                }
            }
            sink.endOfFile();
        }
    }

    /** As much of a document as stands in the file from this entry on; null if the entry is part of none. */
    public static @Nullable Document documentFrom(List<Entry> file, int first) {
        Entry entry = file.get(first);
        Document whole = entry.document;
        return whole == null ? null
                : whole.part(entry.index, Math.min(whole.size(), entry.index + file.size() - first));
    }

    /** A corpus for each file that holds a sentence. */
    public List<MemoryCorpus> eachFile() {
        return files.stream().filter(file -> !file.isEmpty()).map(file -> new MemoryCorpus(name, List.of(file)))
                .toList();
    }

    public List<Document> documents() {
        List<Document> documents = new ArrayList<>();
        for (List<Entry> file : files) {
            for (int i = 0; i < file.size(); i++) {
                if (i == 0 || file.get(i).index == 0) {
                    Optional.ofNullable(documentFrom(file, i)).ifPresent(documents::add);
                }
            }
        }
        return documents;
    }

    /** The whole documents whose numbers in their files, from 0, are wanted. */
    public MemoryCorpus documents(IntPredicate wanted) {
        List<List<Entry>> kept = new ArrayList<>();
        for (List<Entry> file : files) {
            List<Entry> entries = new ArrayList<>();
            int number = -1;
            for (Entry entry : file) {
                number += entry.document != null && entry.index == 0 ? 1 : 0;
                if (entry.document != null && wanted.test(number)) {
                    entries.add(entry);
                }
            }
            kept.add(entries);
        }
        return new MemoryCorpus(name, kept);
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
