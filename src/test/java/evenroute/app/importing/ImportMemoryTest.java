package evenroute.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.remembered.ImportSettings;
import evenroute.format.sheet.value.DistanceUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportMemoryTest {
    private static final String VERSION_1 = """
            {"version": 1, "settings": {
              "answers": {"DEPOT": "51.5, -0.1", "SHIFT": "8-17"}, "capacities": {"kg": "900"}, "vehiclesListed": true,
              "depots": {"titles": [], "fields": [], "rows": []},
              "vehicles": {"titles": ["id", "count"], "fields": ["ID", "COUNT"], "rows": [["van", "2"]]},
              "distances": "", "times": "",
              "layouts": [{"titles": ["Ref", "x", "y"], "sheet": "", "encoding": "windows-1250", "fields": {"Ref": "ID"},
                "conventions": {"decimal": "COMMA", "distance": "MILES", "service": "SECONDS", "travelTime": "MINUTES",
                  "timeNumbers": "HHMM", "windowEnd": "FINISH"}}]}}
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("import.json"), text);
    }

    @Test
    void settingsOfTheFirstVersionAreReadAndWrittenBack() throws IOException {
        ImportSettings settings = new ImportMemory(file(VERSION_1)).recall();
        Path copy = folder.resolve("new folder/import.json");

        assertThat(settings.answers()).containsEntry(Option.SHIFT, "8-17");
        assertThat(settings.vehicles().as(ListKind.VEHICLES).orElseThrow().indexOf(Field.COUNT))
                .isEqualTo(1);
        assertThat(settings.layouts().get(0).conventions().distance()).isEqualTo(DistanceUnit.MILES);
        assertThat(new ImportMemory(copy).keep(settings)).isTrue();
        assertThat(new ImportMemory(copy).recall()).isEqualTo(settings);
    }

    @Test
    void aDamagedFileOnlyMeansThatNothingIsRemembered() throws IOException {
        for (String damaged : List.of(
                "",
                "null",
                "[1]",
                "{\"version\": 1, \"settings\": {}}",
                VERSION_1.substring(0, 200),
                VERSION_1.replace("\"van\", ", ""),
                VERSION_1.replace("MILES", "LEAGUES"),
                VERSION_1.replace("\"decimal\": \"COMMA\",", ""))) {
            assertThat(new ImportMemory(file(damaged)).recall()).as(damaged).isEqualTo(ImportSettings.NONE);
        }
    }

    @Test
    void aFileFromALaterVersionIsLeftAsItIs() throws IOException {
        Path later = file("{\"version\": 3}");

        assertThat(new ImportMemory(later).keep(ImportSettings.NONE)).isFalse();
        assertThat(later).hasContent("{\"version\": 3}");
    }
}
