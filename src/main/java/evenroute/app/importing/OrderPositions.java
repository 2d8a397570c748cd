package evenroute.app.importing;

import evenroute.format.field.Field;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayLists;
import evenroute.format.sheet.day.DayReader;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.DaySetup;
import evenroute.model.BadInputException;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where an import's orders lie, whatever else is still wrong with it or missing, such as its depot. */
public final class OrderPositions {
    private static final Set<Field> NEEDED =
            EnumSet.of(Field.NAME, Field.ADDRESS, Field.LAT, Field.LON, Field.POSITION, Field.X, Field.Y);
    private static final String ANYWHERE = "1, 1";

    private OrderPositions() {}

    /** A problem only for drawing: its depot is a stand-in among the orders. Rows whose positions cannot be read are left out. */
    public static Problem of(ImportDraft draft) {
        Listing places = draft.stops().withConventions(draft.conventions());
        for (int column = 0; column < places.columns().size(); column++) {
            if (!NEEDED.contains(places.columns().get(column).field())) {
                places = places.withField(column, Field.UNUSED);
            }
        }
        DayReading reading = read(places, draft);
        Set<Integer> bad = reading.errors().stream().map(Finding::row).collect(Collectors.toSet());
        if (!bad.isEmpty()) {
            reading = read(
                    places.withRows(places.rows().stream()
                            .filter(row -> !bad.contains(row.number()))
                            .toList()),
                    draft);
        }
        Problem problem = reading.problem();
        Optional<Position> first = Stream.ofNullable(problem)
                .flatMap(day -> day.stops().stream())
                .flatMap(stop -> Stream.ofNullable(stop.place().position()))
                .findFirst();
        if (problem == null || (first.isEmpty() && problem.roads().isEmpty())) {
            throw new BadInputException(
                    "No order has a position yet. Say which columns hold the latitude and the longitude, or choose a map under Roads.");
        }
        Place depot = problem.depots().get(0).place();
        return problem.withPlace(new Place(depot.id(), "", "", first.orElse(null)));
    }

    private static DayReading read(Listing places, ImportDraft draft) {
        DaySetup setup = DaySetup.on(draft.setup().today())
                .with(Option.DEPOT_AT, ANYWHERE)
                .withRoads(draft.setup().roads());
        return DayReader.read(
                new DayLists(draft.name(), List.of(places), null, null, null, draft.conventions(), null), setup);
    }
}
