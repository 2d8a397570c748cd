package evenroute.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of over a megabyte, which stay on the disk and are read piece by piece. */
class LargeTextTest {
    /** Lines of an odd length, so that the pieces end within letters and within line breaks. */
    private static final String CONTENT = "Łódź 🚚;\r\n".repeat(100_000);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-32BE"})
    void theyReadAsSmallOnesDo(String encoding) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "\uFEFF" + CONTENT + "\u001A", Charset.forName(encoding));

        assertThat(TextFiles.decode(Input.of(file), null).content().equals(CONTENT))
                .isTrue();
    }

    @Test
    void aBadByteFarDownIsNamedByItsLine() throws IOException {
        byte[] bytes = CONTENT.getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 3] = (byte) 0xE9;
        Path file = Files.write(folder.resolve("a"), bytes);

        assertThatThrownBy(() -> TextFiles.decode(Input.of(file), null)).hasMessageStartingWith("a, line 100000:");
    }
}
