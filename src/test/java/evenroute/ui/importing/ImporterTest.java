package evenroute.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.tuple;

import evenroute.app.firm.Attendance;
import evenroute.app.firm.FirmFile;
import evenroute.app.open.ListOptions;
import evenroute.app.open.ListOptions.Part;
import evenroute.app.open.Samples;
import evenroute.app.open.WholesaleSample;
import evenroute.app.platform.Preferences;
import evenroute.app.roads.RoadMaps;
import evenroute.format.field.Field;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.PrintChoice;
import evenroute.format.sheet.remembered.FirmContents;
import evenroute.format.sheet.value.Conventions;
import evenroute.format.sheet.value.Conventions.DateOrder;
import evenroute.format.sheet.value.Conventions.DecimalMark;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.model.Break;
import evenroute.model.Costs;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.RoadVehicle;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.model.internal.RoadSetup;
import evenroute.roads.PreparationMonitor;
import evenroute.testing.TinyTown;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.SharedFirm;
import evenroute.ui.state.work.Source;
import evenroute.ui.tables.SheetModel.At;
import evenroute.workspace.firm.Customer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImporterTest {
    private static final String MONDAY =
            "Order,Customer,Latitude,Longitude,Weight (kg),Pallets\n007,Shop,51.51,-0.11,100,1\n008,Inn,51.52,-0.12,200,2\n";
    private static final String TUESDAY =
            "Order,Customer,Latitude,Longitude,Pallets,Weight (kg)\n009,Deli,51.53,-0.13,3,300\n";

    @TempDir
    Path folder;

    private WorkbenchFixture desk;
    private Importer importer;
    private final List<Finding> refusals = new ArrayList<>();

    @BeforeEach
    void startEvenroute() {
        desk = new WorkbenchFixture(new RoadMaps(folder.resolve("maps")));
        importer = new Importer(
                desk.state,
                desk.loader,
                new SharedFirm(desk.state, new Preferences(folder.resolve("preferences"))),
                source -> {});
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private ImportViewModel start(String text) throws IOException {
        importer.importFile(file("orders.csv", text));
        return current();
    }

    private ImportViewModel current() {
        return importer.current().getValue().orElseThrow();
    }

    private Problem finish(ImportViewModel model) {
        importer.finish(model, () -> {}, refusals::add);
        return desk.state.problem().orElseThrow();
    }

    private Problem importMonday() throws IOException {
        ImportViewModel model = start(MONDAY);
        model.answers.text(Option.DEPOT).set("51.5, -0.1");
        model.answers.text(Option.VEHICLES).set("3");
        model.answers.text(Option.SHIFT).set("8am-5pm");
        model.answers.text(Option.SERVICE).set("7");
        model.answers.capacity("kg").set("900");
        model.answers.capacity("pallets").set("4");
        return finish(model);
    }

    @Test
    void theFirstImportAsksForTheDepotAndLeavesTheOpenProblemUntilItHasOne() throws IOException {
        assertThat(finish(start(MONDAY))).isEqualTo(WorkbenchFixture.LINE.problem());
        assertThat(refusals)
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("no depot");

        current().answers.text(Option.DEPOT).set("inn");

        assertThat(finish(current()).depots()).extracting(Depot::id).containsExactly("008");
        assertThat(importer.current().getValue()).isEmpty();
    }

    @Test
    void theRoadsAreKeptForTomorrowAndADayOffTheirMapIsStoppedInTheDialog() throws IOException {
        RoadSetup roads = desk.state
                .roadMaps()
                .prepare(TinyTown.writeIn(folder), PreparationMonitor.UNWATCHED)
                .drivenBy(RoadVehicle.LORRY, 1.5);
        ImportViewModel first = start("id,lat,lon\na,0,10.015\nb,0.005,10.04\n");
        first.answers.text(Option.DEPOT).set("0, 10");
        first.roads.set(Optional.of(roads));
        assertThat(first.findings())
                .anyMatch(finding -> finding.message().startsWith("Stop b will be left unserved. No road"));
        assertThat(first.summary()).endsWith(" · no road to 1 stop");
        finish(first);
        startEvenroute();

        Problem next = finish(start("id,lat,lon\nc,0.01,10.005\n"));

        assertThat(next.roads().orElseThrow().setup()).isEqualTo(roads);
        assertThat(next.travel()
                        .distance(
                                next.depots().get(0).place(),
                                next.stops().get(0).place()))
                .isEqualTo(1.668);

        ImportViewModel abroad = start(MONDAY);
        abroad.answers.text(Option.DEPOT).set("51.5, -0.1");
        assertThat(finish(abroad)).isEqualTo(next);
        assertThat(refusals.get(0).message()).contains("off the map tiny-town.osm");
    }

    @Test
    void ordersThatCouldNotBeAddedAreNotSaidToBe() throws IOException {
        RoadSetup roads = desk.state.roadMaps().prepare(TinyTown.writeIn(folder), PreparationMonitor.UNWATCHED);
        ImportViewModel first = start("id,type,lat,lon\n0,depot,0,10\na,,0,10.015\n");
        first.roads.set(Optional.of(roads));
        Problem before = finish(first);
        ImportViewModel late = start("id,address\nb,1 Mill Lane\n");
        late.adding.set(true);
        Files.delete(folder.resolve("maps").resolve(roads.fingerprint()).resolve("addresses.bin"));

        importer.finish(late, () -> fail("There is nothing new to solve."), refusals::add);

        assertThat(desk.errors).singleElement().asString().contains("addresses", "cannot be read");
        assertThat(desk.state.problem()).contains(before);
        assertThat(desk.state.status().get()).doesNotContain("Added");
    }

    @Test
    void tomorrowsFileNeedsNoAnswersEvenAfterARestart() throws IOException {
        Problem monday = importMonday();
        startEvenroute();

        Problem tuesday = finish(start(TUESDAY));

        assertThat(monday.vehicles()).hasSize(3).allMatch(van -> van.capacity().equals(List.of(900.0, 4.0)));
        assertThat(tuesday.depots()).isEqualTo(monday.depots());
        assertThat(tuesday.stops()).extracting(Stop::id, Stop::service).containsExactly(tuple("009", 7.0));
        // The columns of load have changed places, and the capacities have followed.
        assertThat(tuesday.vehicles())
                .extracting(Vehicle::capacity, Vehicle::shift)
                .containsOnly(tuple(List.of(4.0, 900.0), new Window(480, 1020)));
    }

    @Test
    void lateOrdersJoinTheOpenDay() throws IOException {
        Problem monday = importMonday();

        ImportViewModel late = start(TUESDAY);
        late.adding.set(true);
        Problem both = finish(late);

        assertThat(both.stops()).extracting(Stop::id).containsExactly("007", "008", "009");
        assertThat(both.stops().get(2).demand()).containsExactly(300.0, 3.0);
        assertThat(both.fleet()).isEqualTo(monday.fleet());
    }

    @Test
    void twoKindsOfLoadInOneUnitEachTakeTheirOwnCapacity() throws IOException {
        ImportViewModel model =
                start("id,type,lat,lon,Load #1 (kg),Load #2 (kg)\n0,depot,51.5,-0.1,,\n1,,51.51,-0.11,10,7\n");
        model.answers.capacity(model.loads().get(0)).set("900");
        model.answers.capacity(model.loads().get(1)).set("200");

        assertThat(finish(model).vehicles()).extracting(Vehicle::capacity).containsOnly(List.of(900.0, 200.0));

        ImportViewModel late = start("id,lat,lon,Load #1 (kg),Load #2 (kg)\n2,51.52,-0.12,3,4\n");
        late.adding.set(true);
        Problem both = finish(late);

        assertThat(both.units().loads()).containsExactly("kg", "kg #2");
        assertThat(both.stops()).extracting(Stop::demand).containsExactly(List.of(10.0, 7.0), List.of(3.0, 4.0));
        assertThat(both.vehicles()).extracting(Vehicle::capacity).containsOnly(List.of(900.0, 200.0));
    }

    @Test
    void depotsAndVehiclesOfAWorkbookAreKeptForAFileThatHasNone() throws IOException {
        importMonday();
        importer.importFile(Path.of("sample-data/delivery-day.xlsx"));
        Problem first = finish(current());
        startEvenroute();

        Problem next = finish(start("id,lat,lon,weight (kg),crates\nA,52.03,-0.75,10,1"));

        assertThat(next.fleet()).hasSize(5).isEqualTo(first.fleet());
        assertThat(next.depots()).hasSize(2).isEqualTo(first.depots());
    }

    @Test
    void vehiclesEditedSinceTheLastImportServeTheNext() throws IOException {
        importMonday();
        List<VehicleType> edited =
                List.of(new VehicleType(Vehicle.basedAt("depot").withId("lorry"), 1));
        desk.loader.edit(day -> day.withProblem(day.problem().withFleet(edited)));

        assertThat(finish(start(TUESDAY)).vehicles()).extracting(Vehicle::id).containsExactly("lorry");
    }

    @Test
    void meaningsUnitsAndEncodingAreRememberedForTheSameKindOfFileAlone() throws IOException {
        Path polish = Files.writeString(
                folder.resolve("polish.csv"), "Kód;type;x;y\nŁ;depot;0;0\nŻ;;1500;0", Charset.forName("windows-1250"));
        importer.importFile(polish);
        current().readAs("", "windows-1250");
        current().stops.confirmField(0);
        current()
                .conventions
                .set(new Conventions(
                        DecimalMark.AUTO,
                        DistanceUnit.METRES,
                        DurationUnit.MINUTES,
                        DurationUnit.MINUTES,
                        Conventions.USUAL.timeNumbers(),
                        Conventions.USUAL.windowEnd(),
                        Conventions.Unloading.AUTO,
                        DateOrder.AUTO));
        finish(current());
        startEvenroute();

        importer.importFile(polish);

        assertThat(current().findings()).isEmpty();
        assertThat(finish(current()).stops()).extracting(Stop::place).containsExactly(Place.at("Ż", 1.5, 0));
        assertThat(start(MONDAY).conventions.get()).isEqualTo(Conventions.USUAL);
    }

    @Test
    void mendsAndMeaningsOutliveAChangeOfEncoding() throws IOException {
        importer.importFile(Files.writeString(
                folder.resolve("polish.csv"), "Łódź;type;x;y\nŁ;depot;0;0\nŻ;;far;0", Charset.forName("windows-1250")));
        current().stops.setField(0, Field.ID);
        current().stops.edit(new At(1, 2), "3");

        current().readAs("", "windows-1250");

        assertThat(finish(current()).stops()).extracting(Stop::place).containsExactly(Place.at("Ż", 3, 0));
    }

    @Test
    void aFleetAndATableAreLoadedFromTheirFilesAndKept() throws IOException {
        String stops = "id,address\nA,1 High St\n";
        Path table = file("km.csv", ",D,A\nD,0,3\nA,4,0");
        ImportViewModel model = start(stops);
        model.answers.text(Option.DEPOT).set("D");
        model.load(Part.DISTANCES, table);
        model.load(Part.FLEET, file("fleet.csv", "id,count\nvan,2"));
        Problem first = finish(model);
        startEvenroute();

        assertThat(first.vehicles()).extracting(Vehicle::id).containsExactly("van-1", "van-2");
        assertThat(finish(start(stops))).isEqualTo(first);

        Files.delete(table);
        startEvenroute();
        assertThat(start(stops).findings())
                .anyMatch(finding -> finding.message().contains("table of distances is left out"));
    }

    @Test
    void whatIsImportedIsTheLastEditAndNotAnEarlierReading() throws IOException {
        importMonday();
        ImportViewModel model = start(TUESDAY);

        desk.holdsWork = true;
        model.stops.edit(new At(0, 5), "1");
        model.stops.edit(new At(0, 5), "12");
        finish(model);
        desk.releaseWork();

        assertThat(desk.state.problem().orElseThrow().stops().get(0).demand(1)).isEqualTo(12);
    }

    @Test
    void aDayIsMadeFromNothingOrFromPastedCells() {
        importer.startFromNothing();
        current().answers.text(Option.DEPOT).set("51.5, -0.1");
        assertThat(finish(current()).stops()).isEmpty();

        importer.paste(MONDAY.replace(',', '\t'));
        assertThat(finish(current()).stops()).hasSize(2);

        importer.paste("just a word");
        assertThat(desk.errors).singleElement().asString().contains("no rows and columns");
    }

    @Test
    void aNewDayKeepsTheKindsOfLoadAndTheirCapacities() throws IOException {
        Problem monday = importMonday();
        startEvenroute();

        importer.startFromNothing();
        Problem blank = finish(current());

        assertThat(blank.units().loads()).containsExactly("kg", "pallets");
        assertThat(blank.fleet()).isEqualTo(monday.fleet());
    }

    @Test
    void aNewDayAfterAnOpenedOneHasItsKindsOfLoad() {
        desk.open(Samples.open("delivery-day"));

        importer.startFromNothing();

        assertThat(finish(current()).units().loads()).containsExactly("kg", "crates");
    }

    @Test
    void anImportIsUnsavedAndStaysOpenIfTheUserWillNotLetTheLastDayGo() throws IOException {
        Problem monday = importMonday();
        assertThat(desk.state.document().isModified()).isTrue();
        desk.state.document().guardWith((proceed, cancelled) -> cancelled.run());

        assertThat(finish(start(TUESDAY))).isEqualTo(monday);
        assertThat(importer.current().getValue()).isPresent();
    }

    @Test
    void onlyListsAreTakenFromTheOrdinaryOpening() throws IOException {
        List<String> handedBack = new ArrayList<>();

        importer.openOr(
                Source.of(file("c1.txt", "C1\n\nVEHICLE\nNUMBER CAPACITY\n25 200\n")), () -> handedBack.add("Solomon"));
        importer.openOr(Source.of(file("orders.txt", MONDAY)), () -> handedBack.add("list"));

        assertThat(handedBack).containsExactly("Solomon");
        assertThat(current().stops.listing().getValue().rows()).hasSize(2);
    }

    @Test
    void aWholesalersExportAndFleetAreUnderstoodAndTheFleetAndTheAnswersAreKept() {
        importer.importFile(WholesaleSample.ORDERS);
        current().load(ListOptions.Part.FLEET, WholesaleSample.FLEET);
        current().answers.text(Option.DEPOT).set(WholesaleSample.DEPOT);
        current().answers.text(Option.MARGIN).set("5");
        Problem day = finish(current());

        // Rows 6 and 7 are one customer's, row 8 is ready late, and row 18 shuts for lunch.
        assertThat(day.stops().subList(4, 6))
                .extracting(Stop::customer, Stop::setup, Stop::service, Stop::pickup)
                .containsOnly(tuple("C1051", 8.0, 0.0, List.of(0.0, 2.0)));
        assertThat(day.stops().get(6).ready()).isEqualTo(600);
        assertThat(day.stops().get(16).windows()).containsExactly(new Window(540, 780), new Window(960, 1140));
        assertThat(day.pins().vehicleByStop()).isEqualTo(Map.of("SO-50001", "X0821"));
        assertThat(day.vehicles().get(0))
                .extracting(Vehicle::driver, Vehicle::plate, Vehicle::breaks, Vehicle::reload, Vehicle::height)
                .containsExactly(
                        "Driver A",
                        "X0821",
                        List.of(new Break.AfterWork(45, 360)),
                        Optional.of(Reload.taking(20)),
                        2.6);
        assertThat(day.vehicles().get(5).breaks()).isEmpty();

        importer.importFile(WholesaleSample.ORDERS);
        current().conventions.set(Conventions.USUAL.withUnloading(Conventions.Unloading.LINE));
        finish(current());
        startEvenroute();
        importer.importFile(WholesaleSample.ORDERS);
        Problem again = finish(current());

        assertThat(again.fleet()).isEqualTo(day.fleet());
        assertThat(again.margin()).isEqualTo(5);
        assertThat(again.stops().get(4).service()).isEqualTo(8);
    }

    @Test
    void theChoiceOfPrintedColumnsIsKeptForTomorrow() throws IOException {
        ImportViewModel first = start("id,type,lat,lon,Value\nD,depot,51.5,-0.1,\na,,51.51,-0.11,12\n");
        first.answers.text(Option.PRINT).set(PrintChoice.textOf(Map.of("Value", true)));
        finish(first);
        startEvenroute();

        Problem next = finish(start("id,type,lat,lon,Value\nD,depot,51.5,-0.1,\nb,,51.52,-0.11,14\n"));

        assertThat(next.printedColumns()).containsExactly(Map.entry("Value", true));
    }

    private void changeFleet(UnaryOperator<Scenario> change) {
        desk.loader.edit(change);
        assertThat(desk.errors).isEmpty();
    }

    @Test
    void whoIsOffOrLateTodayIsBackToNormalTomorrow() throws IOException {
        Problem monday = importMonday();
        changeFleet(day -> Attendance.working(Attendance.off(day, "2"), "3", new Window(600, 1020)));
        ImportViewModel tuesday = start(TUESDAY);

        assertThat(tuesday.vehiclesListed.get()).isFalse();
        assertThat(finish(tuesday).vehicles())
                .extracting(Vehicle::id, Vehicle::shift)
                .isEqualTo(monday.vehicles().stream()
                        .map(van -> tuple(van.id(), van.shift()))
                        .toList());
    }

    @Test
    void aShiftOrACountChangedInTheImportIsForThatDayAndACapacityStays() throws IOException {
        ImportViewModel monday = start(MONDAY);
        monday.answers.text(Option.DEPOT).set("51.5, -0.1");
        monday.load(Part.FLEET, file("fleet.csv", "id,capacity (kg),from,to\nAna,900,08:00,16:00\nBo,900,08:00,16:00"));
        finish(monday);
        ImportViewModel tuesday = start(MONDAY);
        Listing fleet = tuesday.vehicles.listing().getValue();
        tuesday.vehicles.edit(new At(0, fleet.indexOf(Field.FROM)), "10:00");
        tuesday.vehicles.edit(new At(0, fleet.indexOf(Field.CAPACITY)), "700");
        tuesday.vehicles.edit(new At(1, fleet.indexOf(Field.COUNT)), "0");
        assertThat(finish(tuesday).vehicles()).extracting(Vehicle::shift).containsExactly(new Window(600, 960));
        startEvenroute();

        assertThat(finish(start(MONDAY)).vehicles())
                .extracting(van -> van.capacity(0), Vehicle::shift)
                .containsExactly(tuple(700.0, new Window(480, 960)), tuple(900.0, new Window(480, 960)));
    }

    @Test
    void aPositionFixedInTheImportIsRightOnLaterDays() throws IOException {
        importMonday();
        String wrong = "Order,Customer,Latitude,Longitude\n1,Cafe,0,0\n2,Bar,51.6,-0.2\n";
        ImportViewModel tuesday = start(wrong);
        tuesday.stops.edit(new At(0, 2), "51.55");
        tuesday.stops.edit(new At(0, 3), "-0.15");
        tuesday.stops.edit(new At(1, 2), "51.56");
        finish(tuesday);
        startEvenroute();

        assertThat(finish(start(wrong)).stops())
                .extracting(stop -> stop.place().position())
                .containsExactly(new Position(-0.15, 51.55), new Position(-0.2, 51.56));
    }

    @Test
    void twoWindowsKeepEachOthersChanges() throws IOException {
        importMonday();
        ImportViewModel slow = start(TUESDAY);
        Importer first = importer;
        startEvenroute();
        ImportViewModel quick = start("Order,Customer,Latitude,Longitude\n1,Cafe,51.54,-0.1\n");
        quick.answers.text(Option.SERVICE).set("12");
        finish(quick);
        slow.answers.text(Option.MARGIN).set("5");
        first.finish(slow, () -> {}, refusals::add);

        FirmContents firm = FirmFile.at(folder.resolve("firm.json")).read();
        assertThat(firm.regular().answers()).containsEntry(Option.SERVICE, "12").containsEntry(Option.MARGIN, "5");
        assertThat(firm.customers().all())
                .extracting(Customer::name)
                .containsExactlyInAnyOrder("Shop", "Inn", "Cafe", "Deli");
    }

    @Test
    void aDamagedFirmsFileIsNamedAndLeftAndTheDayStillOpens() throws IOException {
        Path damaged = file("firm.json", "{\"format\": \"evenroute-firm\", ");

        assertThat(start(MONDAY).findings())
                .anyMatch(finding -> finding.message().contains("firm.json, line 1"));
        assertThat(importMonday().stops()).hasSize(2);
        assertThat(desk.errors).singleElement().asString().contains("not remembered", "firm.json");
        assertThat(damaged).hasContent("{\"format\": \"evenroute-firm\", ");
    }

    private static ImportViewModel withDepot(ImportViewModel model) {
        model.answers.text(Option.DEPOT).set("51.5, -0.1");
        return model;
    }

    @Test
    void aColumnThatLooksLikeALoadMustBeAnsweredAndOnlyOnce() throws IOException {
        String list = "id,lat,lon,Billable weight\na,51.51,-0.1,5\n";
        ImportViewModel model = withDepot(start(list));

        assertThat(finish(model)).isEqualTo(WorkbenchFixture.LINE.problem());
        new Fixes(model, refusals.get(0)).leaveColumnUnused();
        assertThat(finish(model).stops()).extracting(Stop::id).containsExactly("a");
        assertThat(start(list).findings()).isEmpty();
    }

    @Test
    void oneFixChangesAllCellsLikeItAndOtherBadRowsAreLeftOutByName() throws IOException {
        ImportViewModel model = withDepot(
                start("id,lat,lon,window,load\na,51.51,-0.1,morning,1\nb,51.52,-0.1,morning,1\nc,51.53,-0.1,,lots\n"));

        assertThat(model.findings()).hasSize(2);
        new Fixes(model, model.findings().get(0)).replaceCells("08:00-12:00");
        new Fixes(model, model.findings().get(0)).leaveOutRows();

        assertThat(model.findings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("Stop c is left out");
        assertThat(finish(model).stops())
                .extracting(Stop::id, Stop::window)
                .containsExactly(tuple("a", new Window(480, 720)), tuple("b", new Window(480, 720)));
    }

    @Test
    void aListThatOnceShowedItsDayToComeFirstIsNeverAskedAbout() throws IOException {
        finish(withDepot(start("id,lat,lon,date\na,51.51,-0.1,25/01/2040\n")));
        startEvenroute();

        assertThat(finish(start("id,lat,lon,date\na,51.51,-0.1,01/02/2040\n"))
                        .units()
                        .date())
                .isEqualTo(LocalDate.of(2040, 2, 1));
    }

    @Test
    void vehiclesThatAreAllAlikeTakeABreakAReloadAndCostsAndKeepThem() throws IOException {
        ImportViewModel model = withDepot(start(MONDAY));
        Map.of(
                        Option.BREAK,
                        "45 at 11:30-13:30",
                        Option.RELOAD,
                        "20",
                        Option.COST_PER_KM,
                        "0.3",
                        Option.COST_PER_HOUR,
                        "17",
                        Option.COST_PER_VEHICLE,
                        "lots")
                .forEach((option, text) -> model.answers.text(option).set(text));
        assertThat(model.findings().get(0).options()).containsExactly(Option.COST_PER_VEHICLE);
        model.answers.text(Option.COST_PER_VEHICLE).set("35");
        finish(model);
        startEvenroute();

        assertThat(finish(start(TUESDAY)).vehicles().get(0))
                .extracting(Vehicle::breaks, van -> van.reload().orElseThrow().minutes(), Vehicle::costs)
                .containsExactly(List.of(new Break.Within(45, new Window(690, 810))), 20.0, new Costs(0.3, 17, 35));
    }
}
