package evenroute.app.firm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import evenroute.app.platform.Preferences;
import evenroute.format.sheet.remembered.FirmContents;
import evenroute.library.Firm;
import evenroute.model.BadInputException;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import evenroute.model.internal.SizeLimit;
import evenroute.workspace.firm.Customer;
import evenroute.workspace.firm.DrivenDay;
import evenroute.workspace.firm.Logbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FirmFileTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
    private static final String BY_HAND = """
            {"format": "evenroute-firm", "version": 2, "period": 14,
             "depots": [{"id": "yard", "lat": 51.5, "lon": -0.1}],
             "fleet": [{"id": "van", "count": 2, "capacity (kg)": 900, "from": "08:00", "to": "17:00"}],
             "customers": [{"name": "Inn", "lat": 51.52, "lon": -0.12, "corrected": {"lat": 51.53, "lon": -0.12, "windows": [{"from": "09:00", "to": "12:00"}]}, "notes": "Back door"}],
             "days": [{"date": "2027-03-01", "drivers": [{"driver": "van-1", "available": 540, "work": 400}, {"driver": "van-2", "available": 540, "work": 300}]}]}
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("firm.json"), text);
    }

    @Test
    void aFileWrittenByHandGivesAListOfNamesEverythingElse() throws IOException {
        Path orders = Files.writeString(folder.resolve("orders.csv"), "name,weight (kg),date\ninn,50,2027-03-02\n");
        Problem day = Firm.at(file(BY_HAND)).open(orders).problem();

        assertThat(day.vehicles())
                .extracting(Vehicle::id, Vehicle::capacity, van -> van.carried(Resource.WORK))
                .containsExactly(tuple("van-1", List.of(900.0), 50.0), tuple("van-2", List.of(900.0), -50.0));
        assertThat(day.stops())
                .extracting(stop -> stop.place().position(), Stop::window, Stop::details)
                .containsExactly(
                        tuple(new Position(-0.12, 51.53), new Window(540, 720), Map.of(Customer.NOTES, "Back door")));
    }

    @Test
    void aCopyHoldsTheSame() throws IOException {
        FirmFile firm = FirmFile.at(file(BY_HAND));
        firm.copyTo(folder.resolve("copy.json"));

        assertThat(FirmFile.at(folder.resolve("copy.json")).readExisting()).isEqualTo(firm.read());
    }

    static Stream<Arguments> unusable() {
        return Stream.of(
                Arguments.of(BY_HAND.substring(0, 150), "cut short"),
                Arguments.of("", "empty"),
                Arguments.of("id,lat,lon\n", "not a firm's file"),
                Arguments.of("{\"version\": 1, \"stops\": []}", "not a firm's file"),
                Arguments.of(BY_HAND.replace("\"version\": 2", "\"version\": 3, \"new\": 1"), "newer Evenroute"),
                Arguments.of(
                        BY_HAND.replace("\"count\"", "\"cuont\""),
                        "line 3: \"cuont\" is not a column of vehicles. Did you mean \"count\"?"),
                Arguments.of(BY_HAND.replace("400", "-400"), "line 5: \"work\" is -400"),
                Arguments.of(BY_HAND.replace("2027-03-01", "2027-02-30"), "must be a date"),
                Arguments.of(BY_HAND.replace("van-2", "van-1"), "in this day twice"));
    }

    @ParameterizedTest
    @MethodSource("unusable")
    void aDamagedOrNewerFileIsNamedAndLeftAsItIs(String text, String cause) throws IOException {
        Path file = file(text);

        assertThatThrownBy(() -> FirmFile.at(file).change(any -> FirmContents.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("firm.json", cause);
        assertThat(Files.readString(file)).isEqualTo(text);
    }

    @Test
    void aDayTooManyIsRefusedAndTheFileStays() throws IOException {
        Path file = file(BY_HAND);
        List<DrivenDay> days = IntStream.rangeClosed(0, SizeLimit.RECORDED_DAYS.most())
                .mapToObj(FirmFileTest::emptyDay)
                .toList();

        assertThatThrownBy(() ->
                        FirmFile.at(file).change(firm -> firm.withLogbook(old -> new Logbook(old.period(), days))))
                .hasMessageContaining("at most 3,660 recorded days");
        assertThat(file).hasContent(BY_HAND);
    }

    private static DrivenDay emptyDay(int afterMonday) {
        return new DrivenDay(MONDAY.plusDays(afterMonday), "", "", List.of());
    }

    @Test
    void writersThatShareTheFileLoseNoDay() {
        Path file = folder.resolve("shared.json");
        List<CompletableFuture<Void>> writers = IntStream.range(0, 20)
                .mapToObj(day -> CompletableFuture.runAsync(
                        () -> FirmFile.at(file).change(firm -> firm.withLogbook(days -> days.recording(emptyDay(day)))),
                        task -> new Thread(task).start()))
                .toList();
        writers.forEach(CompletableFuture::join);

        assertThat(FirmFile.at(file).read().logbook().days()).hasSize(20);
    }

    @Test
    void aDamagedImportJsonOnlyMeansThatNothingCarriesOver() throws IOException {
        Path old = Files.writeString(folder.resolve("import.json"), "{\"version\": 1, \"settings\": {}}");
        FirmFile firm = FirmFile.of(new Preferences(folder.resolve("preferences.properties")));

        assertThat(firm.change(UnaryOperator.identity())).isEqualTo(FirmContents.NONE);
        assertThat(old).hasContent("{\"version\": 1, \"settings\": {}}");
    }
}
