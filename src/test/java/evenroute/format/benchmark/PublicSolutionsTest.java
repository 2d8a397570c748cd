package evenroute.format.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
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

    @Test
    void pickupsAreRefusedByName() {
        Path file = PublicData.file("vrplib/cdp101.vrpspdtw");

        assertThatThrownBy(() -> Opening.open(file)).hasMessageContaining("PICKUP_AND_DELIVERY_SECTION (line 109)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solomon", "homberger"})
    void everyPublishedTextFileOpensWithNoWarning(String folder) throws IOException {
        try (Stream<Path> files = Files.list(PublicData.file(folder))) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(
                            file -> assertThat(Opening.open(file).warnings()).isEmpty());
        }
    }
}
