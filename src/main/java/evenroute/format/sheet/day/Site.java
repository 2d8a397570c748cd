package evenroute.format.sheet.day;

import evenroute.format.sheet.column.ListRow;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.WorkingDay;
import evenroute.format.sheet.value.WrittenSpan;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Window;
import org.jspecify.annotations.Nullable;

/**
 * Where a stop or depot is, as its row gives it.
 *
 * @param row absent for a depot that no list holds
 * @param hours a depot's, not yet put on a day
 * @param positioned whether the row gives a position, good or bad
 * @param idSpot the cells to point at, as are the next two
 */
record Site(
        Place place,
        boolean depot,
        @Nullable ListRow row,
        WrittenSpan hours,
        boolean positioned,
        CellRef idSpot,
        CellRef positionSpot,
        CellRef hoursSpot) {
    /** A depot that no list holds. */
    static Site depotAt(Place place, CellRef ref, boolean positioned) {
        return new Site(place, true, null, WrittenSpan.OPEN, positioned, ref, ref, ref);
    }

    /** "Stop 007 (Corner shop)". */
    static String called(boolean depot, String id, String name) {
        if (depot && id.equalsIgnoreCase("depot")) {
            return "The depot";
        }
        return (depot ? "Depot " : "Stop ") + id + (name.isEmpty() || name.equals(id) ? "" : " (" + name + ")");
    }

    String called() {
        return called(depot, id(), place.name());
    }

    String id() {
        return place.id();
    }

    Depot asDepot() {
        return new Depot(place, hoursSpot.attempt(() -> WorkingDay.shift(hours)).orElse(Window.ALWAYS));
    }

    /** The same row, at a place that the firm knows. */
    Site at(Place known) {
        return new Site(
                known, depot, row, hours, positioned || known.position() != null, idSpot, positionSpot, hoursSpot);
    }
}
