package org.teleia.spark;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.mapred.FileInputFormat;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.TextInputFormat;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.teleia.corpus.PlainLines;
import org.teleia.io.BadInputException;
import org.teleia.io.TextInput;

/** Reads one large file of plain lines in parts. */
final class FileParts {
    private FileParts() {}

    /** Whether Hadoop would find in the file's parts just the lines that one reader finds in the whole. */
    static boolean canCut(Path file, Configuration settings) throws IOException {
        try (TextInput input = HadoopFiles.open(file, settings)) {
            if (!PlainLines.isFormatOf(input) || !input.charset().equals(StandardCharsets.UTF_8)) {
                return false;
            }
        }
        // Hadoop tells a packed file by its name, and Teleia by its first bytes.
        try (InputStream in = file.getFileSystem(settings).open(file)) {
            return (in.read() | in.read() << 8) != GZIPInputStream.GZIP_MAGIC
                    && new CompressionCodecFactory(settings).getCodec(file) == null;
        }
    }

    static JavaRDD<String> lines(JavaSparkContext context, FileStatus file, long partSize) {
        JobConf job = new JobConf(context.hadoopConfiguration());
        Path path = file.getPath();
        FileInputFormat.setInputPaths(job, path);
        SerializableConfiguration settings = new SerializableConfiguration(job);
        return context.hadoopRDD(job, OneFile.class, LongWritable.class, Text.class,
                (int) (file.getLen() / partSize) + 1).map(line -> decode(line._2(), path, line._1().get(), settings));
    }

    /** Hadoop's own decoding would replace bad bytes in silence. */
    private static String decode(Text line, Path file, long offset, SerializableConfiguration settings)
            throws IOException {
        try {
            return Text.decode(line.getBytes(), 0, line.getLength(), false);
        } catch (CharacterCodingException e) {
            throw new BadInputException(HadoopFiles.name(file), lineAt(offset, file, settings.value()),
                    "the line is not valid UTF-8", "Save the file as UTF-8");
        }
    }

    private static long lineAt(long offset, Path file, Configuration settings) throws IOException {
        try (InputStream in = new BufferedInputStream(file.getFileSystem(settings).open(file))) {
            long line = 1;
            int previous = 0;
            for (long i = 0; i < offset; i++) {
                int next = in.read();
                line += next == '\r' || (next == '\n' && previous != '\r') ? 1 : 0;
                previous = next;
            }
            return line;
        }
    }

    /** Takes the name as it is. Hadoop would read it as a pattern, and pass over one that starts with {@code _}. */
    static final class OneFile extends TextInputFormat {
        @Override
        protected FileStatus[] listStatus(JobConf job) throws IOException {
            Path file = getInputPaths(job)[0];
            return new FileStatus[] {file.getFileSystem(job).getFileStatus(file)};
        }
    }
}
