package org.teleia.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    @TempDir
    Path folder;

    @Property(seed = "1", tries = 5000)
    void csvCellsStayTextAndReadBackUnchanged(@ForAll @Size(min = 1, max = 4) List<@StringLength(max = 6)
            @Chars({'a', ' ', ',', '"', '\'', '=', '-', '@', '\\', '\n', '\r', '\t'}) String> cells)
                    throws IOException {
        StringWriter text = new StringWriter();
        new CsvWriter(text).row(cells);
        List<String> stored = new CsvRows(new LineReader("f", new StringReader(text.toString()), 100), ',').next()
                .cells();
        assertThat(stored).noneMatch(cell -> cell.matches("(?s)[=+@\t\r-].*"));
        assertThat(stored).map(CsvWriter::unprotect).isEqualTo(cells);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("rules.csv"), "old");
        assertThatIOException().isThrownBy(() -> AtomicFile.write(file, out -> {
            out.write("half".getBytes());
            assertThat(file).as("at the moment of a kill").hasContent("old");
            throw new IOException("No space left on device");
        })).withMessageContaining("rules.csv: cannot write it: No space left");
        assertThat(folder.toFile().list()).containsExactly("rules.csv");
        assertThat(file).hasContent("old");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkAndThePermissionsSurvive() throws IOException {
        Path file = Files.writeString(folder.resolve("rules.csv"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
        AtomicFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file))).isEqualTo("rw-------");
    }
}
