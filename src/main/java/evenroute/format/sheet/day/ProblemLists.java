package evenroute.format.sheet.day;

import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.Problem;
import evenroute.workspace.firm.Customers;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A problem with the lists that show it: their rows that are not empty are its stops, depots and fleet, in order. An
 * edit changes the problem by the cells that differ, so whatever the lists lack, or round, stays as it is.
 */
public record ProblemLists(Problem problem, Listing stops, Listing depots, Listing vehicles) {
    /** What messages call the problem's own stops, beside others that are being added. */
    static final String OPEN_DAY = "the open day";

    public static ProblemLists of(Problem problem) {
        ListWriter writer = new ListWriter(problem);
        return new ProblemLists(problem, writer.stops(), writer.depots(), writer.vehicles());
    }

    public static Listing depotsOf(Problem problem) {
        return new ListWriter(problem).depots();
    }

    public static Listing vehiclesOf(Problem problem) {
        return new ListWriter(problem).vehicles();
    }

    /** The problem as edited copies of these lists have it. */
    public DayReading edited(Listing newStops, Listing newDepots, Listing newVehicles) {
        return edited(newStops, newDepots, newVehicles, Customers.NONE);
    }

    /** The same, where a new row for one of these customers needs only a name. */
    public DayReading edited(Listing newStops, Listing newDepots, Listing newVehicles, Customers known) {
        return read(
                newStops,
                List.of(),
                newDepots,
                newVehicles,
                DaySetup.forChanging(problem).knowing(known));
    }

    /** The problem with the stops of another list. Of the setup, the usual service time, what to leave out and the customers apply. */
    public DayReading adding(Listing more, DaySetup setup) {
        return read(
                stops.withSource(OPEN_DAY),
                List.of(more),
                depots,
                vehicles,
                DaySetup.forChanging(problem)
                        .with(Option.SERVICE, setup.all(Option.SERVICE))
                        .with(Option.LEAVE_OUT, setup.all(Option.LEAVE_OUT))
                        .knowing(setup.customers()));
    }

    private DayReading read(
            Listing newStops, List<Listing> more, Listing newDepots, Listing newVehicles, DaySetup setup) {
        IdentityHashMap<Listing, Listing> shown = new IdentityHashMap<>();
        shown.put(newStops, stops);
        shown.put(newDepots, depots);
        shown.put(newVehicles, vehicles);
        List<Listing> places = Stream.of(List.of(newStops), more, List.of(newDepots))
                .flatMap(List::stream)
                .toList();
        return DayReader.read(
                new DayLists(problem.name(), places, newVehicles, null, null, Conventions.USUAL, problem),
                setup,
                list -> Optional.ofNullable(shown.get(list)));
    }
}
