package evenroute.format.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.model.Stop;
import evenroute.model.Window;
import evenroute.testing.PublicData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublicSolutionsTest {
    private static JudgedPlan judged(String problemFile, String solutionFile, OpenOptions options) {
        Problem problem = Opening.open(PublicData.file(problemFile), options).problem();
        return new Judge(problem)
                .judge(Opening.openPlans(PublicData.file(solutionFile), problem)
                        .plans()
                        .get(0)
                        .plan());
    }

    @ParameterizedTest
    @CsvSource({
        "solomon/C101.txt, C101, TENTHS, 827.3",
        "solomon/C101.txt, C101, , 828.937",
        "homberger/r1_10_4.txt, R1_10_4, TENTHS, 42440.7",
        "vrplib/R1_10_4.vrp, R1_10_4, TENTHS, 42440.7",
        "vrplib/X-n101-k25.vrp, X-n101-k25, , 27591",
        "vrplib/ORTEC-n242-k12.vrp, ORTEC-n242-k12, , 123750",
        "vrplib/E-n13-k4.vrp, E-n13-k4, , 247",
        "vrplib/CMT6.vrp, CMT6, EXACT, 555.43",
        "vrplib/PR11A.vrp, PR11A, EXACT, 6655.548"
    })
    void aPublicSolutionIsValidAndHasItsPublishedCost(String file, String solution, Rounding rounding, double cost) {
        OpenOptions options = rounding == null ? OpenOptions.DEFAULTS : OpenOptions.DEFAULTS.withRounding(rounding);
        JudgedPlan plan = judged(file, "vrplib/" + solution + ".sol", options);

        assertThat(plan.violations()).isEmpty();
        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.distance()).isCloseTo(cost, within(0.005));
    }

    @Test
    void aMixedFleetsSolutionHasItsPublishedCostInHundreds() {
        JudgedPlan plan =
                judged("vrplib/X110-HD.vrp", "vrplib/X110-HD.sol", OpenOptions.DEFAULTS.withRounding(Rounding.EXACT));

        assertThat(plan.violations()).isEmpty();
        assertThat(plan.cost() / 100).isCloseTo(15859.34, within(0.005));
    }

    @Test
    void flooredAndScaledLegsAreSolomonsInTenths() {
        Problem vrplib = Opening.open(PublicData.file("vrplib/C101.25.3.vrptw")).problem();
        Problem solomon = Opening.open(
                        PublicData.file("solomon/C101.txt"),
                        OpenOptions.DEFAULTS.withFirst(25).withVehicles(3).withRounding(Rounding.TENTHS))
                .problem();

        assertThat(vrplib).isEqualTo(solomon);
    }

    @Test
    void aFullMatrixKeepsItsDirections() {
        Problem problem = Opening.open(PublicData.file("vrplib/ORTEC-VRPTW-ASYM-00c5356f-d1-n258-k12.txt"))
                .problem();
        Place depot = problem.depots().get(0).place();
        Stop first = problem.stops().get(0);

        assertThat(problem.travel().time(depot, first.place())).isEqualTo(1908);
        assertThat(problem.travel().time(first.place(), depot)).isEqualTo(1994);
        assertThat(first.window()).isEqualTo(new Window(15600, 23100));
        assertThat(first.service()).isEqualTo(540);
    }

    /** The best known costs are PyVRP's and CVRPLIB's, in each file's own units. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            reloads/C201R0.25, TENTHS, 1500.60
            reloads/C204R0.5, TENTHS, 1560.90
            reloads/C207R0.75, TENTHS, 1480.40
            reloads/C2_2_03R0.5, TENTHS, 4773.40
            reloads/R201R0.5, TENTHS, 1442.60
            reloads/R205R0.75, TENTHS, 1361.80
            reloads/R209R0.25, TENTHS, 1255.80
            reloads/R2_2_01R0.5, TENTHS, 5456.60
            reloads/RC201R0.75, TENTHS, 1871.20
            reloads/RC204R0.25, TENTHS, 1749.40
            reloads/RC207R0.5, TENTHS, 1694.40
            reloads/RC2_2_05R0.25, TENTHS, 4941.40
            fleet-costs/X101-FSMFD, EXACT, 3517024.48
            fleet-costs/X110-HD, EXACT, 1585934.29
            fleet-costs/X115-HVRP, EXACT, 1941256.01
            fleet-costs/X120-FSMF, EXACT, 2677883.80
            fleet-costs/X134-FSMD, EXACT, 1025830.95
            fleet-costs/X172-HVRP, EXACT, 9740006.70
            fleet-costs/X209-FSMFD, EXACT, 4140966.00
            fleet-costs/X261-HD, EXACT, 2858176.68
            fees/C1_10_4, TENTHS, 24394.40
            fees/R1_10_1, TENTHS, 26270.50
            fees/RC2_10_4, TENTHS, 13917.60
            capacity-only/X-n1001-k43, WHOLE, 72355.00
            capacity-only/X-n157-k13, WHOLE, 16876.00
            capacity-only/X-n200-k36, WHOLE, 58578.00
            capacity-only/X-n251-k28, WHOLE, 38684.00
            capacity-only/X-n303-k21, WHOLE, 21736.00
            capacity-only/X-n401-k29, WHOLE, 66154.00
            capacity-only/X-n502-k39, WHOLE, 69226.00
            capacity-only/X-n655-k131, WHOLE, 106780.00
            capacity-only/X-n801-k40, WHOLE, 73311.00
            capacity-only/Leuven1, WHOLE, 192848.00
            capacity-only/Leuven2, WHOLE, 111395.00
            one-vehicle/pr1002, WHOLE, 259045.00
            one-vehicle/u1060, WHOLE, 224094.00
            """)
    void aBestKnownSolutionIsValidAndHasItsCost(String name, Rounding rounding, double best) {
        JudgedPlan plan = judged(name + ".vrp", name + ".sol", OpenOptions.DEFAULTS.withRounding(rounding));

        assertThat(plan.violations()).isEmpty();
        assertThat(plan.missed(Goal.DEFAULT.minimising(Objective.COST))).isEmpty();
        // The mixed fleets' costs were added up from legs rounded to a thousandth.
        double slack = rounding == Rounding.EXACT ? best * 1e-6 : 0.001;
        assertThat(plan.cost() > 0 ? plan.cost() : plan.distance()).isCloseTo(best, within(slack));
    }

    @Test
    void aRowOfPickupAndDeliveryHasBothAmounts() {
        Stop first = Opening.open(PublicData.file("vrplib/cdp101.vrpspdtw"))
                .problem()
                .stops()
                .get(0);

        assertThat(first)
                .isEqualTo(Stop.at(Place.at("1", 45, 68))
                        .withWindow(new Window(912, 967))
                        .withService(90)
                        .withPickup(30)
                        .withDemand(10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solomon", "homberger", "li-lim"})
    void everyPublishedTextFileOpensWithNoWarning(String folder) throws IOException {
        try (Stream<Path> files = Files.list(PublicData.file(folder))) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(
                            file -> assertThat(Opening.open(file).warnings()).isEmpty());
        }
    }
}
