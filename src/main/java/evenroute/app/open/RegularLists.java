package evenroute.app.open;

import evenroute.format.field.ListKind;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.day.DepotRows;
import evenroute.format.sheet.remembered.ImportSettings;
import java.util.Optional;

/** The firm's depots and vehicles, for a list of orders that comes without its own. */
record RegularLists(ImportSettings regular) {
    static final RegularLists NONE = new RegularLists(ImportSettings.NONE);

    private static final String SOURCE = "the firm's ";

    /** Absent if the day has a depot already. One that is only named may be the firm's. */
    Optional<Listing> depotsFor(Listing stops, DaySetup setup) {
        DepotRows rows = new DepotRows(stops);
        boolean hasOwn = setup.has(Option.DEPOT_AT)
                || !rows.marked().isEmpty()
                || setup.all(Option.DEPOT).stream()
                        .anyMatch(name -> rows.called(name).isPresent());
        return regular.depots()
                .as(ListKind.DEPOTS)
                .filter(list -> !hasOwn)
                .map(list -> list.withSource(SOURCE + "depots"));
    }

    Optional<Listing> vehicles() {
        return regular.vehicles().as(ListKind.VEHICLES).map(list -> list.withSource(SOURCE + "fleet"));
    }

    /** The depot may be a row of each day's orders, which only the first day's import pointed out. */
    DaySetup namingDepotAmong(Listing stops, DaySetup setup) {
        DepotRows rows = new DepotRows(stops);
        String name = regular.answer(Option.DEPOT);
        return name.isEmpty()
                        || setup.has(Option.DEPOT)
                        || setup.has(Option.DEPOT_AT)
                        || !rows.marked().isEmpty()
                ? setup
                : rows.called(name).map(id -> setup.with(Option.DEPOT, id)).orElse(setup);
    }
}
