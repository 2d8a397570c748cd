package evenroute.app.open;

import evenroute.app.roads.RoadMaps;
import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.remembered.ImportSettings;
import evenroute.model.BadInputException;
import evenroute.model.Break;
import evenroute.model.Costs;
import evenroute.model.Rounding;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import evenroute.model.internal.RoadSetup;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** What to change in a problem as it is opened. Immutable. What is not set stays as the file has it. */
public final class OpenOptions {
    public static final OpenOptions DEFAULTS = new OpenOptions();

    // Not final only so that a wither can set one field of its fresh copy.
    private OptionalInt first = OptionalInt.empty();
    private Optional<Rounding> rounding = Optional.empty();
    private OptionalInt vehicles = OptionalInt.empty();
    private List<Double> capacity = List.of();
    private Optional<Window> shift = Optional.empty();
    private Optional<List<Break>> breaks = Optional.empty();
    private UnaryOperator<Vehicle> everyVehicle = UnaryOperator.identity();
    private boolean givesCosts;
    private OptionalDouble margin = OptionalDouble.empty();
    private Optional<String> currency = Optional.empty();
    private Map<String, Boolean> printedColumns = Map.of();

    private Optional<ListOptions> list = Optional.empty();
    private Optional<RoadSetup> roads = Optional.empty();

    private RegularLists regular = RegularLists.NONE;

    private OpenOptions() {}

    private OpenOptions changed(Consumer<OpenOptions> change) {
        OpenOptions copy = new OpenOptions();
        copy.first = first;
        copy.rounding = rounding;
        copy.vehicles = vehicles;
        copy.capacity = capacity;
        copy.shift = shift;
        copy.breaks = breaks;
        copy.everyVehicle = everyVehicle;
        copy.givesCosts = givesCosts;
        copy.margin = margin;
        copy.currency = currency;
        copy.printedColumns = printedColumns;
        copy.list = list;
        copy.roads = roads;
        copy.regular = regular;
        change.accept(copy);
        return copy;
    }

    /** Keeps only so many stops. */
    public OpenOptions withFirst(int stops) {
        check(stops >= 1, "The number of stops to keep is " + stops + ". Give 1 or more.");
        return changed(copy -> copy.first = OptionalInt.of(stops));
    }

    /** For legs computed from x and y. */
    public OpenOptions withRounding(Rounding rounding) {
        return changed(copy -> copy.rounding = Optional.of(rounding));
    }

    /** The size of a fleet whose vehicles are all alike. */
    public OpenOptions withVehicles(int count) {
        check(count >= 1, "The number of vehicles is " + count + ". Give 1 or more.");
        return changed(copy -> copy.vehicles = OptionalInt.of(count));
    }

    /** Every vehicle's capacity, for each kind of load in turn. */
    public OpenOptions withCapacity(double... amounts) {
        check(DoubleStream.of(amounts).allMatch(amount -> amount >= 0), "A capacity must be a number from 0 up.");
        return changed(copy -> copy.capacity = DoubleStream.of(amounts).boxed().toList());
    }

    /** Every vehicle's shift, in minutes from midnight. */
    public OpenOptions withShift(Window shift) {
        return changed(copy -> copy.shift = Optional.of(shift));
    }

    /** Every vehicle's breaks, in place of its own. Their times are minutes from midnight. */
    public OpenOptions withBreaks(List<Break> breaks) {
        check(breaks.size() <= Break.MOST, "There are " + breaks.size() + " breaks. Give at most " + Break.MOST + ".");
        return changed(copy -> copy.breaks = Optional.of(List.copyOf(breaks)));
    }

    /** For terms that depend on nothing else in the problem, such as costs. It adds to earlier changes. */
    public OpenOptions withEveryVehicle(UnaryOperator<Vehicle> change) {
        return changed(copy -> copy.everyVehicle = vehicle -> change.apply(everyVehicle.apply(vehicle)));
    }

    /** For every vehicle. It adds to earlier changes. */
    public OpenOptions withCosts(UnaryOperator<Costs> change) {
        return withEveryVehicle(vehicle -> vehicle.withCosts(change.apply(vehicle.costs())))
                .changed(copy -> copy.givesCosts |= !change.apply(Costs.NONE).areNone());
    }

    public OpenOptions withMargin(double minutes) {
        return changed(copy -> copy.margin = OptionalDouble.of(minutes));
    }

    public OpenOptions withCurrency(String currency) {
        return changed(copy -> copy.currency = Optional.of(currency));
    }

    /** By title, in any case, whether a column of the stops' own prints on the drivers' sheets. */
    public OpenOptions withPrintedColumns(Map<String, Boolean> byTitle) {
        return changed(copy -> copy.printedColumns = new TreeMap<>(byTitle));
    }

    /** For a list of stops. */
    public OpenOptions withList(ListOptions list) {
        return changed(copy -> copy.list = Optional.of(list));
    }

    /** A list of stops is read for these roads, and so needs only addresses. {@link RoadMaps} measures its legs. */
    public OpenOptions withListOn(RoadSetup roads) {
        return changed(copy -> copy.roads = Optional.of(roads));
    }

    /** The options for a list of stops, with the uniform fleet among them: a list has none of its own to change. */
    ListOptions list() {
        ListOptions given = list.orElseGet(() -> ListOptions.of(DaySetup.on(LocalDate.now(ZoneId.systemDefault()))));
        Figures clock = new Figures(Units.clockTimesOn(given.setup().today()));
        return given.withSetup(given.setup()
                .withRoads(roads)
                .with(Option.LATER_COSTS, givesCosts ? "given" : "")
                .with(
                        Option.VEHICLES,
                        vehicles.stream().mapToObj(Integer::toString).toList())
                .with(Option.CAPACITY, capacity.stream().map(String::valueOf).toList())
                .with(Option.SHIFT, shift.map(clock::window).orElse("")));
    }

    /** A list of stops that brings no depot or no vehicles has these. */
    public OpenOptions withRegular(ImportSettings settings) {
        return changed(copy -> copy.regular = new RegularLists(settings));
    }

    RegularLists regular() {
        return regular;
    }

    boolean isForList() {
        return list.filter(ListOptions::saysAnything).isPresent();
    }

    OpenOptions withoutFleet() {
        return changed(copy -> {
            copy.vehicles = OptionalInt.empty();
            copy.capacity = List.of();
            copy.shift = Optional.empty();
        });
    }

    OptionalInt first() {
        return first;
    }

    Optional<Rounding> rounding() {
        return rounding;
    }

    OptionalInt vehicles() {
        return vehicles;
    }

    /** Empty if it is not set. */
    List<Double> capacity() {
        return capacity;
    }

    Optional<Window> shift() {
        return shift;
    }

    Optional<List<Break>> breaks() {
        return breaks;
    }

    UnaryOperator<Vehicle> everyVehicle() {
        return everyVehicle;
    }

    OptionalDouble margin() {
        return margin;
    }

    Map<String, Boolean> printedColumns() {
        return printedColumns;
    }

    Optional<String> currency() {
        return currency;
    }

    private static void check(boolean holds, String message) {
        if (!holds) {
            throw new BadInputException(message);
        }
    }
}
