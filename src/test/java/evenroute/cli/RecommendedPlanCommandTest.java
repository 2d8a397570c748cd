package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Days on which the plan on offer was once not one that a dispatcher would pick. */
class RecommendedPlanCommandTest {
    private static final Path DAYS = Path.of("src/test/resources/evenroute/faults/plans");

    @TempDir
    Path folder;

    private Outcome outcome;
    private JsonNode result;

    /** A word that ends in .csv names one of the days. */
    private JsonNode recommendedBy(String options) throws IOException {
        Path out = folder.resolve("result.json");
        Stream<Object> words =
                Stream.of(options.split(" ", -1)).map(word -> word.endsWith(".csv") ? DAYS.resolve(word) : word);
        outcome = Outcome.of(
                Stream.of(Stream.of("solve"), words, Stream.of("--iterations", 20_000, "--threads", 1, "--out", out))
                        .flatMap(part -> part)
                        .toArray());
        assertThat(outcome.status()).as(outcome.err()).isZero();
        result = new ObjectMapper().readTree(out.toFile());
        return result.get("plans").get(result.get("recommended").asInt() - 1);
    }

    private JsonNode shortest() {
        return result.get("plans").get(0);
    }

    private static List<JsonNode> itemsOf(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"work", "duration"})
    void fairnessIsNotBoughtWithWaiting(String balance) throws IOException {
        JsonNode plan = recommendedBy("waiting.csv --vehicles 2 --capacity 3 --shift 08:00-17:00 --balance " + balance);

        assertThat(plan.get("distance").asDouble()).isCloseTo(35.93, within(0.005));
        assertThat(itemsOf(result.get("plans")))
                .anyMatch(other -> Math.abs(other.get("waiting").asDouble()
                                - plan.get("waiting").asDouble()
                                - 206)
                        < 1);
        assertThat(outcome.out()).contains("Waiting", "On duty");
    }

    @Test
    void theRecommendedPlanNarrowsTheGapInWork() throws IOException {
        JsonNode plan = recommendedBy("mixed-200");

        assertThat(result.at("/goal/balance").asText()).isEqualTo("work");
        assertThat(plan.at("/gaps/work").asDouble())
                .isLessThan(shortest().at("/gaps/work").asDouble());
        assertThat(outcome.out()).contains("cuts the gap between drivers to");
    }

    @Test
    void aTrivialGapIsLeftAlone() throws IOException {
        assertThat(recommendedBy("trivial-gap.csv --vehicles 2 --capacity 3")
                        .get("distance")
                        .asDouble())
                .isCloseTo(66.09, within(0.005));
    }

    @Test
    void theShortestPlanThatMeetsAToleranceOnHoursIsRecommended() throws IOException {
        JsonNode plan = recommendedBy("convenience-stores --max-gap duration=15");

        assertThat(plan).isEqualTo(shortest());
        assertThat(plan.at("/gaps/duration").asDouble()).isLessThanOrEqualTo(15);
        assertThat(result.get("plans").size()).isGreaterThan(1);
    }

    @Test
    void oneDriverDoingEverythingIsNotFair() throws IOException {
        assertThat(recommendedBy("one-vehicle.csv --vehicles 2 --shift 07:00-18:00"))
                .isEqualTo(shortest());
        assertThat(result.at("/plans/1/vehicles").asInt()).isEqualTo(1);
    }

    @Test
    void plansThatSendADriverToTheOtherTownForNothingAreMarked() throws IOException {
        JsonNode plan = recommendedBy("two-towns.csv --capacity 6 --depot-at 0,0");

        assertThat(plan).isEqualTo(shortest());
        assertThat(itemsOf(result.get("plans")))
                .filteredOn(other -> other.get("distance").asDouble()
                        > 1.5 * plan.get("distance").asDouble())
                .isNotEmpty()
                .allMatch(other -> other.get("levels_down").asBoolean());
        assertThat(plan.get("levels_down").asBoolean(true)).isFalse();
        assertThat(outcome.out()).contains("levels down");
    }

    @Test
    void idleDriversBesideAnOverlongDayGetAWarning() throws IOException {
        recommendedBy("nineteen-hours.csv --vehicles 3 --depot-at 0,0");
        assertThat(outcome.err()).contains("2 drivers have no route", "--shift", "--use-all");

        recommendedBy("nineteen-hours.csv --vehicles 3 --depot-at 0,0 --use-all");
        assertThat(outcome.err()).doesNotContain("no route");
    }

    @Test
    void aResultIsCheckedOnWhatItWasBalancedOn() throws IOException {
        recommendedBy("clustered-25 --balance duration --balance-measure largest");

        assertThat(Outcome.of("check", "clustered-25", folder.resolve("result.json"))
                        .out())
                .containsIgnoringCase("largest duration");
    }

    @Test
    void aHiredVanStaysHomeWhileALikeOwnVanIsFree() throws IOException {
        JsonNode plan = recommendedBy("hired.csv --fleet hired.fleet.csv --depot-at 0,0");

        assertThat(plan.get("routes").findValuesAsText("vehicle")).allMatch(vehicle -> vehicle.startsWith("own"));
        assertThat(plan.get("cost").asDouble())
                .isCloseTo(0.4 * plan.get("distance").asDouble(), within(1e-6))
                .isLessThan(40);
    }

    @Test
    void ofTwoRoundsThatAreAsLongTheOneWithFewerHoursWins() throws IOException {
        JsonNode plan = recommendedBy("longer-day.csv --vehicles 1 --shift 08:00-18:00 --depot-at 0,0");

        assertThat(plan.get("distance").asDouble()).isEqualTo(10);
        assertThat(plan.get("time").asDouble()).isCloseTo(292, within(0.5));
    }

    /** A shop's rows have ids that begin with its letter. */
    private static List<Character> shopsCalledAt(JsonNode plan) {
        List<Character> calls = new ArrayList<>();
        for (JsonNode route : plan.get("routes")) {
            char last = ' ';
            for (JsonNode stop : route.get("stops")) {
                char shop = stop.asText().charAt(0);
                if (shop != last) {
                    calls.add(shop);
                }
                last = shop;
            }
        }
        return calls;
    }

    @Test
    void aShopIsNotCalledAtOnTheWayOutAndAgainOnTheWayBack() throws IOException {
        JsonNode plan = recommendedBy("shop-twice.csv --vehicles 1 --depot-at 0,0");

        assertThat(plan.get("distance").asDouble()).isEqualTo(20);
        assertThat(shopsCalledAt(plan)).hasSize(5).doesNotHaveDuplicates();
    }

    @Test
    void noPlanSendsTwoVansToOneShop() throws IOException {
        recommendedBy("shop-two-vans.csv --capacity 9 --depot-at 0,0");

        assertThat(itemsOf(result.get("plans")))
                .allSatisfy(plan -> assertThat(shopsCalledAt(plan)).hasSize(8).doesNotHaveDuplicates());
    }
}
