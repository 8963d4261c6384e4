package org.teleia.spark;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.TextInputFormat;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.Credits;
import org.teleia.corpus.PlainLines;
import org.teleia.count.OnePassCounter;
import org.teleia.count.Tally;
import org.teleia.io.BadInputException;
import org.teleia.io.Folders;
import org.teleia.io.Inputs;
import org.teleia.io.TextInput;

/**
 * Corpus files on any of Hadoop's file systems. A large file of plain lines is read in parts, any other by one task.
 */
final class ClusterCorpus {
    private final SparkSession spark;
    private final JavaSparkContext context;
    private final List<FileStatus> files = new ArrayList<>();

    ClusterCorpus(SparkSession spark, List<String> names) throws IOException {
        this.spark = spark;
        this.context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        for (String name : names) {
            Path path = new Path(name);
            FileSystem system = path.getFileSystem(context.hadoopConfiguration());
            if (!system.exists(path)) {
                throw new BadInputException(name, "no such file or folder", "Check the name");
            }
            files.addAll(filesAt(system, system.getFileStatus(path)));
        }
    }

    /** Cuts each file that is larger than the given number of bytes into parts of about that size. */
    Tally tally(long partSize) throws IOException {
        JavaRDD<PartialTally> parts = PartialTally.empty(spark);
        List<String> whole = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            FileStatus file = files.get(i);
            String name = file.getPath().toString();
            if (file.getLen() > partSize && isPlainUtf8(file.getPath())) {
                JavaRDD<String> lines = context.hadoopFile(name, TextInputFormat.class, LongWritable.class, Text.class,
                        (int) (file.getLen() / partSize) + 1).map(line -> decode(name, line._1().get(), line._2()));
                parts = parts.union(PartialTally.ofLines(lines, i, name));
            } else {
                whole.add(name);
            }
        }
        SerializableConfiguration settings = new SerializableConfiguration(context.hadoopConfiguration());
        return parts.union(context.parallelize(whole, Math.max(1, whole.size())).map(name -> {
            PartialTally part = new PartialTally();
            try (TextInput input = open(new Path(name), settings.value())) {
                Corpus.of(List.of()).read(input, new OnePassCounter(part.tally, null));
            }
            return part;
        })).treeReduce(PartialTally::merge).finish();
    }

    List<String> credits() throws IOException {
        List<java.nio.file.Path> paths = new ArrayList<>();
        for (FileStatus file : files) {
            boolean local = "file".equals(file.getPath().toUri().getScheme());
            paths.add(java.nio.file.Path.of(local ? file.getPath().toUri().getPath() : file.getPath().getName()));
        }
        return Credits.of(Corpus.of(paths));
    }

    private boolean isPlainUtf8(Path file) throws IOException {
        try (TextInput input = open(file, context.hadoopConfiguration())) {
            return PlainLines.isFormatOf(input) && input.charset().equals(StandardCharsets.UTF_8);
        }
    }

    private static TextInput open(Path file, Configuration settings) throws IOException {
        return Inputs.logged().open(file.toString(), file.getFileSystem(settings).open(file));
    }

    /** Hadoop's own decoding would replace bad bytes in silence. */
    private static String decode(String file, long offset, Text line) throws BadInputException {
        try {
            return Text.decode(line.getBytes(), 0, line.getLength(), false);
        } catch (CharacterCodingException e) {
            throw new BadInputException(file, "the line at byte offset " + offset + " is not valid UTF-8",
                    "Save the file as UTF-8");
        }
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
