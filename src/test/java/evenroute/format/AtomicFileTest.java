package evenroute.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailureHalfWayLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("day.csv"), "yesterday");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("No space left");

        assertThat(file).hasContent("yesterday");
        assertThat(folder.toFile().list()).containsExactly("day.csv");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writingThroughALinkKeepsTheLink() throws IOException {
        Path file = Files.writeString(folder.resolve("day.csv"), "yesterday");
        Path link = Files.createSymbolicLink(folder.resolve("latest.csv"), file);

        AtomicFile.write(link, out -> out.write('x'));

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("x");
    }

    @Test
    void aMissingFolderIsNamed() {
        assertThatThrownBy(() -> AtomicFile.checkWritable(folder.resolve("nowhere/day.csv")))
                .hasMessageContaining("there is no folder");
    }
}
