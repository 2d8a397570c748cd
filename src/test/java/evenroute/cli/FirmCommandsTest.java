package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.app.open.StopLists;
import evenroute.format.sheet.grid.Cell;
import evenroute.library.Firm;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import evenroute.workspace.firm.Customer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** At 60 km/h on a plane, a km is a minute. The far shop is 200 minutes of work, and the near one 30. */
class FirmCommandsTest {
    private static final String ORDERS = "id,name,x,y,load,service\n1,Far Shop,100,0,1,0\n2,Near Inn,0,10,1,10\n";

    @TempDir
    Path folder;

    private Path firm;
    private Path orders;

    @BeforeEach
    void recordMonday() throws IOException {
        firm = folder.resolve("firm.json");
        orders = Files.writeString(folder.resolve("orders.csv"), ORDERS);
        Path fleet = Files.writeString(
                folder.resolve("fleet.csv"),
                "driver,capacity,from,to,cost_per_km\nAna,1,08:00,16:00,0.5\nBo,1,08:00,16:00,0.5\n");
        Path plan = Files.writeString(folder.resolve("plan.csv"), "vehicle,id\nAna,1\nBo,2\n");
        Outcome recorded = Outcome.of(
                "record",
                orders,
                plan,
                "--firm",
                firm,
                "--fleet",
                fleet,
                "--depot-at",
                "0,0",
                "--speed",
                60,
                "--date",
                "2027-03-01");
        assertThat(recorded.out()).as(recorded.err()).contains("the gap in work between drivers is 2 h 50");
    }

    private Outcome solve(int day, Object... more) {
        return Outcome.of(Stream.concat(
                        Stream.of(
                                "solve",
                                orders,
                                "--firm",
                                firm,
                                "--date",
                                "2027-03-0" + day,
                                "--iterations",
                                20,
                                "--threads",
                                1),
                        Stream.of(more))
                .toArray());
    }

    private Problem open(String list) throws IOException {
        return Firm.at(firm)
                .open(Files.writeString(folder.resolve("next.csv"), list))
                .problem();
    }

    @Test
    void tuesdayMakesUpForMondayWithNothingButTheOrders() {
        assertThat(solve(2, "--record").out())
                .contains(
                        "Carried from earlier days: Ana +85 min, Bo -85 min.",
                        "the gap in work between drivers is 0 min");
        assertThat(Outcome.of("week", firm).out())
                .containsPattern("Ana +3 h 20 +30 min +3 h 50 +level")
                .containsPattern("All drivers +110 +110 +220\\b");
    }

    @Test
    void solvingAloneWritesNothingAndADayPlannedAgainDoesNotCountItself() throws IOException {
        String before = Files.readString(firm);

        assertThat(solve(1).out()).doesNotContain("Carried");
        assertThat(solve(2, "--period", "off").out()).doesNotContain("Carried");
        assertThat(firm).hasContent(before);
        assertThat(solve(1, "--record").out()).contains("in place of the earlier one", "1 day recorded");
    }

    @Test
    void whoIsOffOrLateTodayIsBackTomorrowAndOwesNothing() throws IOException {
        Files.writeString(orders, "id,name,x,y,load\n1,Far Shop,100,0,1\n");
        assertThat(solve(2, "--off", "ana", "--hours", "Bo=from 10:00", "--record")
                        .out())
                .contains("1 vehicle");

        assertThat(solve(3).out()).contains("2 vehicles", "Ana +85 min, Bo -85 min");
        assertThat(open(ORDERS).vehicles())
                .extracting(Vehicle::shift)
                .containsExactly(new Window(480, 960), new Window(480, 960));
        assertThat(Outcome.of("week", firm).out()).containsPattern("Ana +3 h 20 +off");
    }

    @Test
    void aRecordIsCorrectedAndTakenBack() {
        Outcome.of("week", firm, "--date", "2027-03-01", "--driver", "Bo", "--set", "work=1:40");
        assertThat(solve(2).out()).contains("Ana +50 min, Bo -50 min");

        Outcome.of("week", firm, "--date", "2027-03-01", "--driver", "Bo", "--was-off");
        assertThat(solve(2).out()).contains("Ana 0 min, Bo 0 min");

        assertThat(Outcome.of("week", firm, "--date", "2027-03-01", "--take-back")
                        .out())
                .contains("No day of this week is recorded");
        assertThat(solve(2).out()).doesNotContain("Carried");
        assertThat(Outcome.of("week", firm, "--date", "2027-03-01", "--take-back")
                        .err())
                .contains("Nothing is recorded for 2027-03-01");
    }

    @Test
    void thePeriodIsSetAndSwitchedOff() {
        assertThat(solve(8).out()).doesNotContain("Carried");
        Outcome.of("firm", firm, "--period", "month");
        assertThat(solve(8).out()).contains("Ana +85 min");
        Outcome.of("firm", firm, "--period", "off");
        assertThat(solve(2).out()).doesNotContain("Carried");
    }

    @Test
    void aCorrectionHoldsUntilTheOrdersThemselvesChange() throws IOException {
        Outcome.of(
                "firm",
                firm,
                "--customer",
                "near inn",
                "--at",
                "0,20",
                "--hours",
                "9-12, 14:00-15:00",
                "--notes",
                "Back door");
        solve(2, "--record");

        assertThat(open(ORDERS).stops().get(1))
                .extracting(stop -> stop.place().position(), Stop::windows, Stop::details)
                .containsExactly(
                        new Position(0, 20),
                        List.of(new Window(540, 720), new Window(840, 900)),
                        Map.of(Customer.NOTES, "Back door"));
        assertThat(open("name,x,y,from,to\nNear Inn,0,10,13:00,14:00\n")
                        .stops()
                        .get(0)
                        .window())
                .isEqualTo(new Window(780, 840));
        assertThat(open("name,x,y\nNear Inn,7,7\n").stops().get(0).place().position())
                .isEqualTo(new Position(7, 7));
        assertThat(open("name,load\nNEAR INN,1\n").stops().get(0))
                .extracting(stop -> stop.place().position(), Stop::service)
                .containsExactly(new Position(0, 20), 10.0);
    }

    @Test
    void aNameThatIsUnknownOrSharedIsNotGuessed() throws IOException {
        Files.writeString(orders, "id,name,address,x,y\n1,Spar,High St,1,0\n2,Spar,Low St,2,0\n");
        solve(2, "--record");

        assertThatThrownBy(() -> open("name,load\nSpar,1\n")).hasMessageContaining("2 customers are called \"Spar\"");
        assertThatThrownBy(() -> open("name,load\nFar Shop,1\nNobody,1\n"))
                .hasMessageContaining("Nobody is not a known customer");
        assertThat(open("name,address\nSpar,low st.\n").stops().get(0).place().position())
                .isEqualTo(new Position(2, 0));
    }

    @Test
    void theWeekIsWrittenForAManager() throws IOException {
        Path pdf = folder.resolve("week.pdf");
        Path xlsx = folder.resolve("week.xlsx");
        assertThat(Outcome.of("week", firm, "--pdf", pdf, "--xlsx", xlsx).status())
                .isZero();

        try (PDDocument document = org.apache.pdfbox.Loader.loadPDF(pdf.toFile())) {
            assertThat(new PDFTextStripper().getText(document))
                    .contains("Week of Mon 1 Mar 2027", "Ana 3 h 20 3 h 20 +1 h 25", "Bo 20.0 km 20.0 km −90.0 km");
        }
        assertThat(StopLists.read(xlsx, null).sheet("Days").rows().get(1).cells())
                .extracting(Cell::text)
                .endsWith("Ana", "Ana", "8", "3.33", "3.33", "200", "1", "100");
    }

    @Test
    void slipsAreRefusedBeforeAnythingIsWritten() throws IOException {
        String before = Files.readString(firm);

        assertThat(List.of(
                        solve(2, "--out", firm),
                        Outcome.of("solve", "convenience-stores", "--out", firm),
                        Outcome.of("solve", orders, "--record"),
                        Outcome.of("solve", orders, "--firm", folder.resolve("frim.json")),
                        Outcome.of("solve", firm),
                        solve(2, "--off", "Anna"),
                        Outcome.of("firm", firm, "--customer", "Near Inn", "--hours", "soon"),
                        Outcome.of("week", firm, "--take-back")))
                .allMatch(outcome -> outcome.status() == 2)
                .extracting(Outcome::err)
                .zipSatisfy(
                        List.of(
                                "is an input",
                                "is a firm's file",
                                "--firm",
                                "There is no firm's file",
                                "holds no day",
                                "Did you mean \"Ana\"",
                                "not a stretch of time",
                                "--date"),
                        (err, advice) -> assertThat(err).contains(advice));
        assertThat(firm).hasContent(before);
    }
}
