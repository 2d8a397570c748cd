package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.column.Loads;
import evenroute.format.sheet.column.Spans;
import evenroute.format.sheet.plausibility.DayLength;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.ClockTimes;
import evenroute.format.sheet.value.Conventions;
import evenroute.format.sheet.value.Conventions.DateOrder;
import evenroute.format.sheet.value.Conventions.TimeNumbers;
import evenroute.format.sheet.value.Dates;
import evenroute.format.sheet.value.DecimalMarks;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.LooseText;
import evenroute.format.sheet.value.Translation;
import evenroute.format.sheet.value.WorkingDay;
import evenroute.model.BadInputException;
import evenroute.model.Depot;
import evenroute.model.Pins;
import evenroute.model.Problem;
import evenroute.model.Terms;
import evenroute.model.Travel;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a problem of a day's lists. It reads on past every bad cell, so that all can be mended at once. */
public final class DayReader {
    private final DayLists lists;
    private final DaySetup setup;
    private final List<Finding> findings = new ArrayList<>();
    private final List<ListCells> places;
    private final Optional<ListCells> vehicles;
    private final Optional<Problem> changing;
    private final OpenDay open;
    private final Loads loads;
    private final boolean clock;
    private final Dates dates;

    private DayReader(DayLists lists, DaySetup setup, Function<Listing, Optional<Listing>> shown) {
        this.lists = lists;
        this.setup = setup;
        Problem base = lists.base();
        Function<Listing, ListCells> cells = list -> new ListCells(list, shown.apply(list), findings);
        places = lists.places().stream().map(cells).toList();
        vehicles = Optional.ofNullable(lists.vehicles()).map(cells);
        changing = Optional.ofNullable(base)
                .filter(problem -> vehicles.filter(ListCells::showsAProblem).isPresent());
        open = new OpenDay(changing.orElse(null));
        loads = new Loads(base == null ? List.of() : base.units().loads());
        clock = base != null
                ? base.units().hasClockTimes()
                : lists.places().stream().noneMatch(DayReader::hasPlainTimes);
        dates = Dates.of(
                filled(Field.DATE),
                filled(Field.FROM, Field.TO, Field.HOURS),
                lists.places().isEmpty()
                        ? DateOrder.AUTO
                        : lists.places().get(0).conventions().dateOrder(),
                () -> places.stream()
                        .anyMatch(list -> list.marks().areCommas() || isNotEnglish(list.titleOf(Field.DATE))),
                setup.spot(Option.DATE, findings).read(Dates::given),
                setup.today());
    }

    public static DayReading read(DayLists lists, DaySetup setup) {
        return read(lists, setup, list -> Optional.empty());
    }

    /** The function gives a list as it was before it was edited, if it shows the lists' base. */
    static DayReading read(DayLists lists, DaySetup setup, Function<Listing, Optional<Listing>> shown) {
        List<Finding> notes = new ArrayList<>();
        DayLists prepared = FleetDepots.addedTo(VendorHabits.appliedTo(lists), setup, notes);
        return LeftOutRows.read(prepared, setup, notes, kept -> new DayReader(kept, setup, shown).read());
    }

    private List<CellRef> filled(Field... fields) {
        return places.stream()
                .flatMap(list -> Stream.of(fields).flatMap(field -> list.filled(field).stream()))
                .toList();
    }

    private static boolean isNotEnglish(String titleOfDates) {
        return Translation.of(titleOfDates).hasAny("date")
                && !LooseText.key(titleOfDates).contains("date");
    }

    private static boolean hasPlainTimes(Listing list) {
        TimeNumbers numbers = list.conventions().timeNumbers();
        return numbers == TimeNumbers.PLAIN || (numbers == TimeNumbers.AUTO && list.isSolomon());
    }

    private DayReading read() {
        CellRef usual = setup.spot(Option.SERVICE, findings);
        double service = usual.read(cell -> Amounts.minutes(usual, DurationUnit.MINUTES, DecimalMarks.alone()))
                .orElse(0.0);
        KnownCustomers customers = new KnownCustomers(lists, setup);
        DaySites sites = new DaySites(
                lists,
                setup,
                places,
                list -> new SiteRows(list, spans(list.listing().conventions()), lists.base()),
                customers,
                findings);
        Map<ListCells, StopRows> readers = new LinkedHashMap<>();
        places.stream()
                .filter(list -> list.listing().kind() == ListKind.STOPS)
                .forEach(list -> readers.put(
                        list, new StopRows(list, loads, spans(list.listing().conventions()), open, service, clock)));
        places.forEach(list -> dates.checkColumn(list.filled(Field.DATE)));
        List<VehicleType> fleet = fleet(sites);
        Travel travel = new DayTravel(lists, setup, sites.all(), sites.areGeographic(), clock, findings).read();

        WorkingDay shifts =
                WorkingDay.of(fleet.stream().map(type -> type.vehicle().shift()).toList());
        List<Depot> depots = sites.depots().stream()
                .map(site -> shifts.isAnyTime(site.hours()) ? new Depot(site.place(), Window.ALWAYS) : site.asDepot())
                .toList();
        WorkingDay day = WorkingDay.of(
                fleet.stream().map(type -> hoursOf(type.vehicle(), depots)).toList());
        Orders orders = new Orders(readers, sites, day, open, fleet, read -> customers.complete(read, clock));
        changing.filter(before -> clock).ifPresent(before -> orders.followShifts(before, depots));
        orders.check(setup.has(Option.LATER_COSTS), CellRef.whole(findings, ""));
        Optional<Problem> problem = problem(depots, orders, fleet, travel);
        problem.filter(read -> !hasErrors() && !DayLength.isExplainedBy(findings))
                .flatMap(DayLength::doubtAbout)
                .ifPresent(CellRef.whole(findings, "")::warn);
        return new DayReading(
                hasErrors() ? null : problem.orElse(null),
                findings,
                IntStream.range(0, loads.size()).mapToObj(loads::name).toList(),
                dates.day());
    }

    private Spans spans(Conventions conventions) {
        TimeNumbers numbers =
                conventions.timeNumbers() == TimeNumbers.PLAIN ? TimeNumbers.MINUTES : conventions.timeNumbers();
        return new Spans(new ClockTimes(clock ? numbers : TimeNumbers.PLAIN, dates));
    }

    private List<VehicleType> fleet(DaySites sites) {
        UniformFleet uniform = new UniformFleet(setup, loads, spans(Conventions.USUAL), findings);
        if (vehicles.isPresent()) {
            ListCells list = vehicles.get();
            return new VehicleRows(list, loads, spans(list.listing().conventions()), uniform, sites, open, units())
                    .read();
        }
        if (!setup.has(Option.CAPACITY) && lists.places().stream().anyMatch(Listing::isSolomon)) {
            CellRef.whole(findings, "").warn(Doubts.NO_SOLOMON_CAPACITY + " Give one.", Option.CAPACITY);
        }
        if (setup.has(Option.CAPACITY)) {
            IntStream.range(0, loads.size())
                    .filter(kind -> uniform.capacity().get(kind).isInfinite())
                    .forEach(kind -> CellRef.whole(findings, "")
                            .note(
                                    "There is no capacity in " + loads.name(kind) + ", so it has no limit.",
                                    Option.CAPACITY));
        }
        return uniform.at(sites);
    }

    /** Where a shift is open, its depot's hours stand in. */
    private static Window hoursOf(Vehicle vehicle, List<Depot> depots) {
        Window depot = depots.stream()
                .filter(candidate -> candidate.id().equals(vehicle.start()))
                .map(Depot::hours)
                .findFirst()
                .orElse(Window.ALWAYS);
        Window shift = vehicle.shift();
        double from = shift.hasStart() ? shift.from() : depot.from();
        return new Window(from, Math.max(from, shift.hasEnd() ? shift.to() : depot.to()));
    }

    private Units units() {
        boolean metric = lists.base() != null ? lists.base().units().metric() : clock || setup.has(Option.SPEED);
        return new Units(metric, clock ? dates.day() : null, loads.labels());
    }

    /** A guess at a column's meaning must not bar a list that would be planned without it. */
    private Finding softened(Finding finding) {
        boolean inGuess = finding.isError()
                && finding.row() > 0
                && finding.column() >= 0
                && !finding.options().contains(Option.COST_PER_KM)
                && Stream.concat(places.stream(), vehicles.stream())
                        .filter(list -> list.listing().source().equals(finding.source()))
                        .anyMatch(list -> list.isDispensable(finding.column()));
        return inGuess
                ? finding.with(Finding.Severity.QUESTION, finding.message() + " Until then, plans ignore this cell.")
                : finding;
    }

    private boolean hasErrors() {
        findings.replaceAll(this::softened);
        return findings.stream().anyMatch(Finding::isError);
    }

    /** It is made even from lists with errors, so that the pins can be checked along with them. */
    private Optional<Problem> problem(List<Depot> depots, Orders orders, List<VehicleType> fleet, Travel travel) {
        List<ListCells> all = Stream.concat(places.stream(), vehicles.stream()).toList();
        double margin = changing.map(Problem::margin)
                .orElseGet(() -> DayTerms.margin(all, setup.spot(Option.MARGIN, findings)));
        String currency = changing.map(Problem::currency)
                .orElseGet(() -> DayTerms.currency(all, setup.spot(Option.CURRENCY, findings)));
        Pins pins = lists.base() == null ? Pins.NONE : lists.base().pins();
        try {
            Terms terms = changing.map(before -> before.withShipments(List.of()).terms())
                    .orElse(Terms.NONE);
            Problem problem = new Problem(lists.name(), depots, orders.stops(), fleet, travel, units(), pins, terms);
            Pins read = new PinRows(problem, vehicles.isPresent()).read(orders.lines(), open, pins);
            return Optional.of(problem.withPins(read)
                    .withShipments(orders.shipments())
                    .withMargin(margin)
                    .withPrintedColumns(changing.map(Problem::printedColumns)
                            .orElseGet(() -> PrintChoice.read(setup.text(Option.PRINT))))
                    .withCurrency(currency));
        } catch (IllegalArgumentException | BadInputException broken) {
            // What no single cell shows, such as "van" twice over beside a "van-2", or too many stops.
            if (!hasErrors()) {
                CellRef.whole(findings, "").error(String.valueOf(broken.getMessage()));
            }
            return Optional.empty();
        }
    }
}
