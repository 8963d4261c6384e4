package org.teleia.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.Credits;
import org.teleia.corpus.LanguageFolder;
import org.teleia.count.OnePassCounter;
import org.teleia.count.Tally;
import org.teleia.io.BadInputException;
import org.teleia.io.Folders;
import org.teleia.io.TextInput;

/**
 * Corpus files on any of Hadoop's file systems. A large file of plain lines is read in parts, any other by one task.
 */
final class ClusterCorpus {
    private final JavaSparkContext context;
    private final List<FileStatus> files = new ArrayList<>();
    /** The folder that holds all the files, if just one was named. */
    private @Nullable Path folder;

    private ClusterCorpus(JavaSparkContext context, List<FileStatus> files) {
        this.context = context;
        this.files.addAll(files);
    }

    ClusterCorpus(SparkSession spark, List<String> names) throws IOException {
        this.context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        for (String name : names) {
            Path path = new Path(name);
            FileSystem system = path.getFileSystem(context.hadoopConfiguration());
            if (!system.exists(path)) {
                throw new BadInputException(name, "no such file or folder", "Check the name");
            }
            FileStatus root = system.getFileStatus(path);
            files.addAll(filesAt(system, root));
            folder = names.size() == 1 && root.isDirectory() ? root.getPath() : null;
        }
    }

    /** The corpus of each language, if this is a folder of languages; or else nothing. */
    SortedMap<String, ClusterCorpus> byLanguage() {
        SortedMap<String, ClusterCorpus> languages = new TreeMap<>();
        Path root = folder;
        if (root != null) {
            LanguageFolder.byLanguage(files, file -> root.toUri().relativize(file.getPath().toUri()).getPath())
                    .forEach((code, own) -> languages.put(code, new ClusterCorpus(context, own)));
        }
        return languages;
    }

    /** Cuts each file that is larger than the given number of bytes into parts of about that size. */
    Tally tally(Tally empty, long partSize) throws IOException {
        byte[] blank = new PartialTally(empty).pack();
        List<JavaRDD<byte[]>> parts = new ArrayList<>();
        List<String> whole = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            FileStatus file = files.get(i);
            if (file.getLen() > partSize && FileParts.canCut(file.getPath(), context.hadoopConfiguration())) {
                parts.add(PartialTally.ofLines(FileParts.lines(context, file, partSize), i,
                        HadoopFiles.name(file.getPath()), blank));
            } else {
                whole.add(file.getPath().toString());
            }
        }
        SerializableConfiguration settings = new SerializableConfiguration(context.hadoopConfiguration());
        parts.add(context.parallelize(whole, Math.max(1, whole.size())).map(name -> {
            PartialTally part = PartialTally.unpack(blank);
            try (TextInput input = HadoopFiles.open(new Path(name), settings.value())) {
                Corpus.of(List.of()).read(input, new OnePassCounter(part.tally, null));
            }
            return part.pack();
        }));
        @SuppressWarnings("unchecked")
        JavaRDD<byte[]>[] all = (JavaRDD<byte[]>[]) parts.toArray(new JavaRDD<?>[0]);
        return MergeTree.sum(context.union(all), blank);
    }

    List<String> credits() throws IOException {
        return Credits.of(Corpus.of(creditedPaths()));
    }

    /** What learning reads from the driver's own disk: corpus files, and the indexes that credit them. */
    List<java.nio.file.Path> localInputs() {
        List<java.nio.file.Path> inputs = new ArrayList<>();
        files.forEach(file -> HadoopFiles.local(file.getPath()).ifPresent(inputs::add));
        inputs.addAll(Credits.indexesFor(creditedPaths()));
        return inputs;
    }

    private List<java.nio.file.Path> creditedPaths() {
        return files.stream().map(FileStatus::getPath)
                .map(file -> HadoopFiles.local(file).orElseGet(() -> java.nio.file.Path.of(file.getName()))).toList();
    }

    private static List<FileStatus> filesAt(FileSystem system, FileStatus root) throws IOException {
        if (root.isFile()) {
            return List.of(root);
        }
        List<FileStatus> found = new ArrayList<>();
        for (RemoteIterator<LocatedFileStatus> all = system.listFiles(root.getPath(), true); all.hasNext(); ) {
            FileStatus file = all.next();
            if (Folders.isText(root.getPath().toUri().relativize(file.getPath().toUri()).getPath())) {
                found.add(file);
            }
        }
        found.sort(Comparator.comparing(file -> file.getPath().toString()));
        return found;
    }
}
