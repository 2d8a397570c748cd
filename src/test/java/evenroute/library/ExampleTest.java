package evenroute.library;

import static org.assertj.core.api.Assertions.assertThat;

import example.PlanADay;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleTest {
    @Test
    void theExamplePrintsTheFrontAndWritesAScheduleOfEveryStop(@TempDir Path folder) throws IOException {
        Path list = Path.of("sample-data/delivery-day.xlsx");
        Path schedule = folder.resolve("day.csv");
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream screen = System.out;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            PlanADay.main(new String[] {list.toString(), schedule.toString()});
        } finally {
            System.setOut(screen);
        }

        assertThat(printed.toString(StandardCharsets.UTF_8).lines())
                .isNotEmpty()
                .allMatch(line -> line.matches("\\d+ vehicles, [\\d.,]+ km, days within \\d+ min"));
        assertThat(Files.readString(schedule))
                .contains(Evenroute.open(list).problem().stops().stream()
                        .map(stop -> "," + stop.id() + ",")
                        .toList());
    }

    @Test
    void theManualShowsTheSameLinesAndTheyAreAtMostTen() throws IOException {
        List<String> body = Files.readAllLines(Path.of("src/test/java/example/PlanADay.java")).stream()
                .filter(line -> line.startsWith(" ".repeat(8)))
                .map(line -> line.substring(8))
                .toList();

        assertThat(body).hasSizeBetween(3, 10);
        assertThat(Files.readAllLines(Path.of("docs/library.md"))).containsSequence(body);
    }
}
