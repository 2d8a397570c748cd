package evenroute.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.model.BadInputException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    private static final String CONTENT = "id,name\n1,Caf\u00e9 \u0141\u00f3d\u017a\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkDecidesTheEncodingAndIsDropped(String encoding) {
        byte[] bytes = ("\uFEFF" + CONTENT).getBytes(Charset.forName(encoding));

        assertThat(TextFiles.decode(Input.of("a", bytes), StandardCharsets.ISO_8859_1)
                        .content())
                .isEqualTo(CONTENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeIsRecognisedWithNoMark(String encoding) {
        assertThat(TextFiles.decode(Input.of("a", CONTENT.getBytes(Charset.forName(encoding))), null)
                        .content())
                .isEqualTo(CONTENT);
    }

    @Test
    void aCodePageIsUsedIfNamedAndNeverGuessed() {
        Charset polish = Charset.forName("windows-1250");
        byte[] bytes = CONTENT.getBytes(polish);

        assertThat(TextFiles.decode(Input.of("a", bytes), polish).content()).isEqualTo(CONTENT);
        assertThatThrownBy(() -> TextFiles.decode(Input.of("a.txt", bytes), null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("a.txt, line 2")
                .hasMessageContaining("save it as UTF-8");
    }

    @Test
    void emptyBinaryAndMissingFilesAreEachNamedAsSuch(@TempDir Path folder) {
        assertThatThrownBy(() -> TextFiles.decode(Input.of("a", new byte[0]), null))
                .hasMessageContaining("is empty");
        assertThatThrownBy(() -> TextFiles.decode(Input.of("a", new byte[] {'P', 'K', 3, 4, -1}), null))
                .hasMessageContaining("not a text file");
        assertThatThrownBy(() -> Input.of(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> Input.of(folder.resolve("none"))).hasMessageContaining("There is no file");
    }
}
