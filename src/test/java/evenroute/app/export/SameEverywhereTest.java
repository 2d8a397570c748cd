package evenroute.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SameEverywhereTest {
    private final Locale ownLocale = Locale.getDefault();
    private final TimeZone ownZone = TimeZone.getDefault();

    @TempDir
    Path folder;

    @AfterEach
    void goHome() {
        Locale.setDefault(ownLocale);
        TimeZone.setDefault(ownZone);
    }

    @ParameterizedTest
    @EnumSource
    void aHandoutIsTheSameInAnyLocaleAndTimeZone(Export kind) throws IOException {
        Object inBritain = contentIn("en-GB", "Europe/London", kind);

        assertThat(contentIn("tr-TR", "Pacific/Kiritimati", kind)).isEqualTo(inBritain);
    }

    private Object contentIn(String language, String zone, Export kind) throws IOException {
        Locale.setDefault(Locale.forLanguageTag(language));
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        Path file = AwkwardDay.written(kind, AwkwardDay.handout(), folder);
        if (kind != Export.XLSX) {
            return Files.readAllBytes(file);
        }
        Map<String, String> parts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry part : zip.stream().toList()) {
                parts.put(part.getName(), new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        // It says when the workbook was made.
        parts.remove("docProps/core.xml");
        return parts;
    }
}
