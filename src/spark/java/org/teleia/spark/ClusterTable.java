package org.teleia.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StringType;
import org.teleia.io.BadInputException;

/** A table on any of Hadoop's file systems, to be written anew with its sentences. */
record ClusterTable(SparkSession spark, String input, String format) {
    private static final int PATIENCE_TENTHS = 100;

    /** Makes the function that fills the new column. */
    interface Filler {
        UserDefinedFunction of(Dataset<Row> table) throws IOException;
    }

    /** Adds a column that is a function of these string columns. */
    void add(String added, List<String> columns, String output, Filler filler) throws IOException {
        Configuration settings = spark.sparkContext().hadoopConfiguration();
        FileSystem system = new Path(output).getFileSystem(settings);
        Path folder = system.makeQualified(new Path(output));
        // Before reading, as finding the columns of JSON takes a whole pass.
        checkIsNew(system, folder, output);
        Dataset<Row> table = read();
        for (String column : columns) {
            checkColumns(table, column, added, columns.indexOf(column) == 0 ? "--column" : "--lang-column");
        }
        try {
            table.withColumn(added, filler.of(table).apply(columns.stream().map(name -> column(table, name))
                    .toArray(Column[]::new))).write().format(format).save(output);
        } catch (Exception e) {
            removeLeftovers(system, folder);
            if (Failures.hasCondition(e, "FAILED_READ_FILE")) {
                throw unreadable(e);
            }
            throw e;
        }
    }

    /** Spark leaves a folder, which would bar the next try. A task that is still being stopped may make it anew. */
    private void removeLeftovers(FileSystem system, Path folder) throws IOException {
        for (int i = 0; i < PATIENCE_TENTHS && Stream.of(spark.sparkContext().statusTracker().getExecutorInfos())
                .anyMatch(executor -> executor.numRunningTasks() > 0); i++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
        if (system.exists(folder) && Stream.of(system.listStatus(folder))
                .allMatch(entry -> entry.getPath().getName().equals("_temporary"))) {
            system.delete(folder, true);
        }
    }

    static Column column(Dataset<Row> table, String name) {
        return table.col("`" + name.replace("`", "``") + "`");
    }

    private Dataset<Row> read() throws BadInputException {
        try {
            return spark.read().format(format).option("mode", "FAILFAST").load(input);
        } catch (Exception e) {
            // Scala declares none of its checked exceptions.
            if (Failures.hasCondition(e, "PATH_NOT_FOUND")) {
                throw new BadInputException(input, "no such file or folder", "Check the name");
            }
            if (Failures.hasCondition(e, "DATA_SOURCE_NOT_FOUND")) {
                throw new IllegalArgumentException("--format " + BadInputException.quote(format)
                        + " is unknown. Choose parquet, json or orc.", e);
            }
            if (Failures.hasCondition(e, "FAILED_READ_FILE", "CANNOT_READ_FILE_FOOTER", "MALFORMED_RECORD",
                    "UNABLE_TO_INFER_SCHEMA", "INVALID_JSON", "COLUMN_ALREADY_EXISTS")) {
                throw unreadable(e);
            }
            throw e;
        }
    }

    private BadInputException unreadable(Exception failure) {
        return new BadInputException(input, "cannot read it as " + format + ": " + Failures.reason(failure),
                "Mend it, or name its format with --format");
    }

    private void checkColumns(Dataset<Row> table, String column, String added, String option) throws BadInputException {
        List<String> columns = List.of(table.columns());
        if (!columns.contains(column)) {
            throw new BadInputException(input, "it has no column " + BadInputException.quote(column) + ", only "
                    + columns, "Name the " + (option.equals("--column") ? "text" : "language") + " column with "
                    + option);
        }
        boolean caseCounts = Boolean.parseBoolean(spark.conf().get("spark.sql.caseSensitive"));
        for (String name : columns) {
            if (caseCounts ? name.equals(added) : name.equalsIgnoreCase(added)) {
                throw new BadInputException(input, "its column '" + name + "' would be replaced", "Rename it first");
            }
        }
        DataType type = table.schema().apply(column).dataType();
        if (!(type instanceof StringType || type instanceof NullType)) {
            throw new BadInputException(input, "its column " + BadInputException.quote(column) + " holds "
                    + type.simpleString() + ", not strings",
                    "Name a string column with " + option + ", or cast this one to string first");
        }
    }

    private void checkIsNew(FileSystem system, Path folder, String output) throws IOException {
        if (system.exists(folder)) {
            Path source = new Path(input);
            if (source.getFileSystem(system.getConf()).makeQualified(source).equals(folder)) {
                throw new IllegalArgumentException(output + " is also the input. Write to a new folder.");
            }
            throw new BadInputException(output, "it exists already", "Name a new folder, or remove this one first");
        }
        Path above = folder.getParent();
        while (above != null && !system.exists(above)) {
            above = above.getParent();
        }
        if (above != null && (system.getFileStatus(above).isFile()
                || !HadoopFiles.local(above).map(Files::isWritable).orElse(true))) {
            throw new BadInputException(output, "cannot write it: " + HadoopFiles.name(above)
                    + " is no writable folder", "Name a new folder in one that is");
        }
    }
}
