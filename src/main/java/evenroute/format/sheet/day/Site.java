package evenroute.format.sheet.day;

import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.WorkingDay;
import evenroute.format.sheet.value.WrittenSpan;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Stop;
import evenroute.model.Window;

/**
 * A stop or depot as its row gives it, with its hours not yet put on a day.
 *
 * @param stop with no window yet
 * @param positioned whether the row gives a position, good or bad
 * @param idSpot the cells to point at, as are the next two
 */
record Site(
        Stop stop,
        boolean depot,
        WrittenSpan hours,
        boolean endsWithService,
        boolean positioned,
        CellRef idSpot,
        CellRef positionSpot,
        CellRef hoursSpot) {

    /** A depot that no list holds. */
    static Site depotAt(Place place, CellRef ref, boolean positioned) {
        return new Site(Stop.at(place), true, WrittenSpan.OPEN, false, positioned, ref, ref, ref);
    }

    /** "Stop 007 (Corner shop)". */
    static String called(boolean depot, String id, String name) {
        if (depot && id.equalsIgnoreCase("depot")) {
            return "The depot";
        }
        return (depot ? "Depot " : "Stop ") + id + (name.isEmpty() || name.equals(id) ? "" : " (" + name + ")");
    }

    String called() {
        return called(depot, id(), place().name());
    }

    String id() {
        return stop.id();
    }

    Place place() {
        return stop.place();
    }

    Depot asDepot() {
        return new Depot(
                place(), hoursSpot.attempt(() -> WorkingDay.shift(hours)).orElse(Window.ALWAYS));
    }

    Stop asStop(WorkingDay day) {
        return stop.withWindow(hoursSpot
                .attempt(() -> startOfService(day.window(hours, hoursSpot)))
                .orElse(Window.ALWAYS));
    }

    private Window startOfService(Window written) {
        double latest = written.to() - (endsWithService ? stop.service() : 0);
        if (latest < written.from()) {
            throw new BadValue(
                    called() + " takes " + Figures.number(stop.service(), 1) + " min, which is longer than its window."
                            + " Widen the window, or let service only start within it.",
                    Option.WINDOW_END);
        }
        return new Window(written.from(), latest);
    }
}
