package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.open.ListOptions;
import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.app.open.Samples;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.Scenario;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StopListCommandTest {
    /** From the depot, A is 3 km east and B 4 km north of A: a round trip of 12 km. */
    private static final String TRIANGLE = "id,x,y,demand\nD,0,0,\n007,3,0,2\nB,3,4,2\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Outcome solve(Object file, Object... options) {
        return Outcome.of(Stream.concat(
                        Stream.of("solve", file, "--iterations", 100, "--threads", 1, "--pick", "shortest"),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void aListWithAUniformFleetIsSolvedAndItsScheduleChecked() throws IOException {
        Path stops = file("stops.csv", TRIANGLE);
        Path schedule = folder.resolve("day.csv");

        Outcome solved = solve(
                stops,
                "--depot",
                "D",
                "--vehicles",
                2,
                "--capacity",
                2,
                "--shift",
                "09:00-17:00",
                "--speed",
                60,
                "--service",
                5,
                "--date",
                "2027-03-01",
                "--csv",
                schedule);

        // A vehicle each: 6 km and 10 km. At a km a minute, B is reached at 09:05 and left at 09:10.
        assertThat(solved.status()).isZero();
        assertThat(solved.out()).containsPattern("2 +16\\.0");
        assertThat(Files.readString(schedule)).contains("2027-03-01", "007", "09:05", "09:10");
        assertThat(Outcome.of("check", stops, schedule, "--depot", "D", "--capacity", 2)
                        .status())
                .isZero();
        assertThat(Outcome.of("check", stops, schedule, "--depot", "D", "--capacity", 1)
                        .status())
                .isEqualTo(3);
    }

    @Test
    void aFleetAndTablesComeFromFilesOfTheirOwn() throws IOException {
        Path stops = file("stops.csv", "id,type,address\nD,depot,\nA,,1 High St\nB,,2 High St");
        Path km = file("km.csv", ",D,A,B\nD,0,1,\nA,9,0,2\nB,4,9,0");
        Path minutes = file("minutes.csv", ",D,A,B\nD,0,10,\nA,90,0,20\nB,40,90,0");
        Path fleet = file("fleet.csv", "id,from,to,end\nvan,8:00,17:00,last stop");
        Path schedule = folder.resolve("day.csv");

        Outcome solved = solve(stops, "--fleet", fleet, "--distances", km, "--times", minutes, "--csv", schedule);

        assertThat(solved.status()).isZero();
        assertThat(solved.out()).containsPattern("1 +3\\.0");
        assertThat(Files.readString(schedule)).contains("van", "08:10", "08:30");
        assertThat(solve(stops, "--distances", km, "--csv", km).err()).contains("is an input");
    }

    @Test
    void aNightsScheduleShowsTheDayAndKeepsNamesAsText() throws IOException {
        Path stops = file(
                "night.csv", "id,type,name,x,y,window\nD,depot,,0,0,\nA,,=1+1,1,0,23:30-00:30\nB,,Inn,2,0,01:00-02:00");
        Path schedule = folder.resolve("day.csv");

        Outcome solved =
                solve(stops, "--shift", "22:00-06:00", "--vehicles", 1, "--date", "2027-03-01", "--csv", schedule);

        assertThat(solved.status()).isZero();
        assertThat(Files.readString(schedule)).contains("'=1+1").containsPattern("2027-03-02|\\+1d");
    }

    @Test
    void optionsSettleWhatAFileLeavesOpen() throws IOException {
        Path stops = Files.writeString(
                folder.resolve("orders.txt"),
                "Kód\tx\ty\tNáklad\nŁ\t0\t0\t\nŻ\t1.500\t0\t1",
                Charset.forName("windows-1250"));

        Outcome solved = solve(
                stops,
                "--encoding",
                "cp1250",
                "--column",
                "Kód=id",
                "--column",
                "Náklad=demand",
                "--depot",
                "Ł",
                "--decimal",
                "comma",
                "--distance-unit",
                "metres");

        assertThat(solved.err()).isEmpty();
        assertThat(solved.out()).containsPattern("1 +3\\.0");
    }

    @Test
    void everyBadCellIsNamedAndTheStatusIsTwo() throws IOException {
        Outcome refused = solve(file("stops.csv", "id,x,y,demand,to\nA,1,1,lots,25:70"));

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err().replaceAll("\\s+", " "))
                .contains("There is no depot", "row 2, column \"demand\"", "row 2, column \"to\"");
    }

    @Test
    void eachBadCellHasOneLineOfItsOwn() throws IOException {
        Path stops = file("stops.csv", "id,x,y,demand\nD,0,0,\nA,1,1,lots\nB,2,2,\"a\nfew\"");

        assertThat(solve(stops, "--depot", "D").err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("2 things need mending:"),
                        line -> assertThat(line).contains("row 3", "\"lots\""),
                        line -> assertThat(line).contains("row 4", "\"a few\""),
                        line -> assertThat(line).contains("--leave-out"));
    }

    @Test
    void anOptionThatCannotApplyIsRefusedAndNotIgnored() throws IOException {
        Path stops = file("stops.csv", TRIANGLE);

        assertThat(Stream.of(
                        solve("convenience-stores", "--depot", "1"),
                        solve(stops, "--depot", "D", "--column", "Wieght=demand"),
                        solve(stops, "--depot", "D", "--column", "x=easting"),
                        solve(stops, "--depot", "D", "--sheet", "Monday"),
                        solve(stops, "--depot", "D", "--encoding", "klingon"),
                        solve(stops, "--depot", "D", "--date", "01/02/2027"),
                        solve(stops, "--depot", "D", "--speed", 0),
                        solve(stops, "--depot", "D", "--vehicles", 2, "--fleet", stops)))
                .allMatch(outcome -> outcome.status() == 2 && outcome.out().isEmpty());
    }

    @Test
    void theSampleDayIsTheSameAsCsvAndAsAWorkbookAndEveryStopIsServed() {
        Scenario workbook = Samples.open("delivery-day");
        ListOptions withFleet = new ListOptions(
                DaySetup.on(workbook.problem().units().date()),
                Conventions.USUAL,
                null,
                null,
                Map.of(),
                Map.of(ListOptions.Part.FLEET, Path.of("sample-data/delivery-day-fleet.csv")));

        assertThat(Opening.open(Path.of("sample-data/delivery-day.csv"), OpenOptions.DEFAULTS.withList(withFleet)))
                .isEqualTo(workbook);
        assertThat(workbook.problem().depots()).hasSize(2);
        assertThat(workbook.problem().units().loads()).containsExactly("kg", "crates");
        assertThat(workbook.warnings()).isEmpty();
        assertThat(Outcome.of("solve", "delivery-day", "--iterations", 3000, "--threads", 1)
                        .status())
                .isZero();
    }
}
