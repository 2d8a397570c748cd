package evenroute.library;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.Costs;
import evenroute.model.Goal;
import evenroute.testing.SmallProblems;
import example.PlanADay;
import example.PlanAWorkingDay;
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
        assertThat(printedBy(() -> PlanADay.main(new String[] {list.toString(), schedule.toString()})))
                .isNotEmpty()
                .allMatch(line -> line.matches("\\d+ vehicles, [\\d.,]+ km, work within \\d+ min"));
        assertThat(Files.readString(schedule))
                .contains(Evenroute.open(list).problem().stops().stream()
                        .map(stop -> "," + stop.id() + ",")
                        .toList());
    }

    @Test
    void theManualShowsTheSameLinesAndTheyAreAtMostTen() throws IOException {
        List<String> body = bodyOf("PlanADay");

        assertThat(body).hasSizeBetween(3, 10);
        assertThat(Files.readAllLines(Path.of("docs/library.md"))).containsSequence(body);
    }

    /** 10 km to the bakery and back, 20 minutes to reload, 40 km to the hotel and back, and the farm's fee. */
    @Test
    void theWorkingDayReloadsRestsAndLeavesTheFarmToACourier() throws IOException {
        List<String> printed = printedBy(() -> PlanAWorkingDay.main(new String[0]));

        assertThat(printed)
                .containsExactly(
                        "  0 START yard",
                        " 10 STOP bakery",
                        " 20 RELOAD yard",
                        " 80 STOP hotel",
                        " 90 BREAK",
                        "160 END yard",
                        "Cost 165, of which fees 15");
        assertThat(Files.readAllLines(Path.of("docs/library.md")).stream().filter(line -> !line.isEmpty()))
                .containsSequence(bodyOf("PlanAWorkingDay"))
                .containsSequence(printed);
    }

    @Test
    void aPlannerSaysThatItLeavesCostsAsideUntilItHasAGoal() {
        Planner planner = Planner.of(SmallProblems.problem(SmallProblems.VAN.withCosts(new Costs(1, 0, 0)), 1));

        assertThat(planner.warnings()).singleElement().asString().contains("distance is minimised");
        assertThat(planner.withGoal(Goal.DEFAULT).warnings()).isEmpty();
    }

    private static List<String> printedBy(Runnable program) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream screen = System.out;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            program.run();
        } finally {
            System.setOut(screen);
        }
        return printed.toString(StandardCharsets.UTF_8)
                .lines()
                .map(String::stripTrailing)
                .toList();
    }

    private static List<String> bodyOf(String program) throws IOException {
        return Files.readAllLines(Path.of("src/test/java/example", program + ".java")).stream()
                .filter(line -> line.startsWith(" ".repeat(8)))
                .map(line -> line.substring(8))
                .toList();
    }
}
