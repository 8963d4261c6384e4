package org.teleia.spark;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/** What the Spark tests share. */
final class Fixtures {
    /** Breaks only after a semicolon, for English and for a language without shipped rules. */
    static final String SRX = """
            <srx xmlns="http://www.lisa.org/srx20" version="2.0"><header segmentsubflows="yes" cascade="no"/><body>
              <languagerules><languagerule languagerulename="Clauses">
                <rule break="yes"><beforebreak>;</beforebreak><afterbreak>\\s</afterbreak></rule>
              </languagerule></languagerules>
              <maprules><languagemap languagepattern="en|tlh" languagerulename="Clauses"/></maprules>
            </body></srx>
            """;

    /** A job's exit status, and the lines that it said itself. */
    record Run(int status, List<String> said) {}

    private Fixtures() {}

    static SparkSession.Builder session(String master) {
        return SparkSession.builder().master(master).config("spark.ui.enabled", "false")
                .config("spark.driver.host", "127.0.0.1").config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.log.level", "FATAL").config("spark.sql.shuffle.partitions", "2");
    }

    static Run job(Object... args) {
        PrintStream original = System.err;
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
        try {
            int status = SparkJob.run(Arrays.stream(args).map(Object::toString).toArray(String[]::new));
            return new Run(status, err.toString(StandardCharsets.UTF_8).lines().toList());
        } finally {
            System.setErr(original);
        }
    }
}
