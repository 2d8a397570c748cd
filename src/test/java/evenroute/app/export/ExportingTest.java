package evenroute.app.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import evenroute.app.open.Opening;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.PlanFile;
import evenroute.format.csv.CsvDialect;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Units;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportingTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void chooseFile() {
        file = folder.resolve("out");
    }

    private static JudgedPlan judged(Problem problem, String... routes) {
        return new Judge(problem).judge(SmallProblems.plan(routes));
    }

    private Plan readBack(Problem problem) {
        return Opening.openPlans(file, problem).plans().get(0).plan();
    }

    @Test
    void aScheduleHasARowAVisitWithItsDateAndItsDayPastMidnight() throws IOException {
        Stop bakery = new Stop(
                new Place("007", "Bakery", "1 High St, Ely", new Position(0, 30)),
                List.of(2.0),
                10,
                new Window(23 * 60, 23 * 60),
                Set.of(),
                0,
                Map.of("Vehicle", "any"));
        Stop inn =
                SmallProblems.stop("8", 40, 30).withDemand(1.5).withService(5).withWindow(new Window(25 * 60, 26 * 60));
        Problem problem = SmallProblems.problem(
                        SmallProblems.VAN.withShift(new Window(22 * 60, 30 * 60)), 1, bakery, inn)
                .withUnits(Units.clockTimesOn(LocalDate.of(2027, 3, 1)));

        Exporting.schedule(file, Scenario.of(problem), judged(problem, "007 8"));

        // Legs of 30, 40 and 50 km at a minute a km.
        assertThat(Files.readAllLines(file))
                .containsExactly(
                        "date,vehicle,sequence,type,id,name,address,from,to,arrival,wait_min,start,departure,demand,load,leg_km,distance_km,remark,Vehicle (2)",
                        "2027-03-01,1,0,start,0,,,,,,,,22:30,,3.5,0,0,,",
                        "2027-03-01,1,1,stop,007,Bakery,\"1 High St, Ely\",23:00,23:00,23:00,0,23:00,23:10,2,1.5,30,30,,any",
                        "2027-03-01,1,2,stop,8,,,01:00 +1d,02:00 +1d,23:50,70,01:00 +1d,01:05 +1d,1.5,0,40,70,,",
                        "2027-03-01,1,3,end,0,,,,,01:55 +1d,,,,,0,50,120,,");
    }

    @Test
    void textThatLooksLikeAFormulaStaysTextAndReadsBack() throws IOException {
        List<String> ids = List.of(
                "=1+1", "+44", "-1", "@home", "'=x", "'plain", "007", "7", "a,\"b\"\nc", " 7", "\u0141\u00f3d\u017a");
        Problem problem = SmallProblems.problem(
                SmallProblems.VAN.withId("=van"),
                1,
                ids.stream()
                        .map(id -> Stop.at(new Place(id, id, id, new Position(1, 1))))
                        .toArray(Stop[]::new));
        Plan plan = new Plan(List.of(new Route("=van", ids)));

        Exporting.schedule(file, Scenario.of(problem), new Judge(problem).judge(plan));

        assertThat(Files.readString(file))
                .startsWith("\uFEFF")
                .contains(",007,")
                .doesNotContainPattern("(?m)(^|,)\"?[=+@-]");
        assertThat(readBack(problem)).isEqualTo(plan);
    }

    @Test
    void aScheduleSortedAndSavedByASpreadsheetIsTheSamePlan() throws IOException {
        Problem problem = SmallProblems.problem(
                SmallProblems.VAN,
                2,
                SmallProblems.stop("007", 1, 0),
                SmallProblems.stop("B", 2, 0),
                SmallProblems.stop("C", 3, 0));
        Files.writeString(
                file,
                "Monday\r\nVehicle;Sequence;Type;ID;Name\r\n1;10;stop;7;\r\n;;;;\r\n2;1;stop;C;\r\n1;2,5;stop;B;\r\n1;0;start;0;\r\nTotal;3;;;\r\n");

        assertThat(readBack(problem)).isEqualTo(SmallProblems.plan("B 007", "C"));
    }

    @Test
    void aCodePageIsWarnedOfOnlyWhereItCouldChangeAnId() throws IOException {
        Problem problem = SmallProblems.problem(
                SmallProblems.VAN, 1, SmallProblems.stop("1", 1, 0), SmallProblems.stop("caf\u00e9", 2, 0));

        Files.writeString(file, "vehicle,id,name\n1,1,caf\u00e9\n", StandardCharsets.ISO_8859_1);
        assertThat(Opening.openPlans(file, problem).warnings()).isEmpty();
        Files.writeString(file, "vehicle,id,name\n1,caf\u00e9,\n", StandardCharsets.ISO_8859_1);
        assertThat(Opening.openPlans(file, problem).warnings())
                .singleElement()
                .asString()
                .contains("not in UTF-8");
        assertThat(readBack(problem)).isEqualTo(SmallProblems.plan("caf\u00e9"));
    }

    @Test
    void aScheduleThatIsCutOrAmbiguousNamesItsLine() throws IOException {
        Problem problem = SmallProblems.problem(
                SmallProblems.VAN, 1, SmallProblems.stop("1", 1, 0), SmallProblems.stop("12", 2, 0));

        Files.writeString(file, "vehicle,sequence,id,name\n1,1,12,\n1,2,1");
        assertThatThrownBy(() -> readBack(problem))
                .hasMessageContaining("line 3")
                .hasMessageContaining("cut short");
        Files.writeString(file, "vehicle,sequence,id,name\n1,1,12,\n1,2,1,\"Mill");
        assertThatThrownBy(() -> readBack(problem)).hasMessageContaining("line 3: a quote is not closed");
        Files.writeString(file, "vehicle,sequence,id,name\n1,1,12,\n1,1,1,\n");
        assertThatThrownBy(() -> readBack(problem))
                .hasMessageContaining("line 3")
                .hasMessageContaining("same sequence");
    }

    @Test
    void severalPlansKeepTheirNamesAndTheirUnservedStops() throws IOException {
        Problem problem = SmallProblems.problem(
                SmallProblems.VAN, 2, SmallProblems.stop("1", 1, 0), SmallProblems.stop("2", 2, 0));
        Map<String, JudgedPlan> plans =
                new TreeMap<>(Map.of("a", judged(problem, "2", "1"), "b", judged(problem, "1")));

        Exporting.schedules(file, Scenario.of(problem), Goal.DEFAULT, plans, CsvDialect.USUAL);

        assertThat(Files.readString(file)).contains("b,,,unserved,2,");
        assertThat(Opening.openPlans(file, problem).plans())
                .extracting(PlanFile.Entry::name, PlanFile.Entry::plan)
                .containsExactly(tuple("a", SmallProblems.plan("2", "1")), tuple("b", SmallProblems.plan("1")));
    }

    /** Four stops on a line, of which the third is too heavy. */
    private static final Problem DAY = SmallProblems.problem(
                    SmallProblems.VAN.withCapacity(9),
                    2,
                    SmallProblems.stop("1", 10, 0),
                    SmallProblems.stop("2", 30, 0),
                    SmallProblems.stop("3", 1, 0).withDemand(12),
                    SmallProblems.stop("4", -25, 0))
            .withUnits(Units.clockTimesOn(LocalDate.of(2027, 3, 1)));

    /** Routes of 60 and 50 km meet the tolerance. Those of 20 and 110 km miss it, and are longer too. */
    private static Front front() {
        Goal goal = Goal.DEFAULT.withTolerances(Map.of(Resource.STOPS, 1.0));
        return Front.of(goal, List.of(judged(DAY, "1", "2 4"), judged(DAY, "1 2", "4")));
    }

    @Test
    void theResultFileHoldsTheFrontWithItsReasonsAndDate() throws IOException {
        Exporting.frontAsJson(file, Scenario.of(DAY), front(), Optional.empty());
        JsonNode result = new ObjectMapper().readTree(file.toFile());

        assertThat(result.at("/version").asInt()).isEqualTo(1);
        assertThat(result.at("/date").asText()).isEqualTo("2027-03-01");
        assertThat(result.at("/plans")).hasSize(1);
        assertThat(result.at("/plans/0/vehicles").asInt()).isEqualTo(2);
        assertThat(Files.readString(file)).contains("\"distance\": 110.000");
        assertThat(result.at("/plans/0/routes/0/stops").toString()).isEqualTo("[\"1\",\"2\"]");
        assertThat(result.at("/plans/0/unserved/0/stop").textValue()).isEqualTo("3");
        assertThat(result.at("/plans/0/unserved/0/reason").asText()).contains("12", "9");
        assertThat(readBack(DAY)).isEqualTo(SmallProblems.plan("1 2", "4"));
    }

    @Test
    void theFrontAsCsvHasARowAPlan() throws IOException {
        Exporting.frontAsCsv(file, Scenario.of(DAY), front(), Optional.empty(), CsvDialect.USUAL, DistanceScale.KM);

        assertThat(Files.readAllLines(file))
                .containsExactly(
                        "plan,date,vehicles,distance_km,duration_gap_min,distance_gap_km,load_gap,stops_gap,unserved,meets_tolerances,recommended,work_gap_min,levels_down,time_min,work_min,waiting_min",
                        "1,2027-03-01,2,110,10,10,0,1,1,yes,yes,10,no,110,110,0");
    }
}
