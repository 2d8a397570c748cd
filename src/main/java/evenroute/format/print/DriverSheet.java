package evenroute.format.print;

import static evenroute.format.print.StyledText.INKS;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.format.Handout;
import evenroute.format.RouteWording;
import evenroute.format.Wording;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One driver's day: when to leave and with what, a map, and the stops, breaks and reloads in order. */
final class DriverSheet {
    private static final double LOWEST_MAP = 190;
    private static final double TALLEST_MAP = 420;
    private static final double MAP_HEIGHT_A_STOP = 5;
    private static final double UNDER_MAP = 6;

    private final Handout handout;
    private final JudgedRoute route;
    private final PrintWording phrases;
    private final RouteWording words;

    DriverSheet(Handout handout, JudgedRoute route) {
        this.handout = handout;
        this.route = route;
        this.phrases = new PrintWording(handout);
        this.words = new RouteWording(handout.judge(), route);
    }

    void printOn(Booklet booklet) throws IOException {
        booklet.title(
                Wording.joined(phrases.day(), handout.problem().name()),
                handout.colours().of(route.vehicle().id(), INKS));
        booklet.keyFigures(keyFigures());
        for (Violation broken : route.violations()) {
            if (route.stops().stream().noneMatch(stop -> stop.id().equals(broken.stop()))) {
                booklet.write(StyledText.alarm(broken.message()));
                booklet.skip(4);
            }
        }
        PrintedTable<SheetRow> table = tableOn(booklet);
        List<PrintedDrawing> maps = PrintedMaps.of(handout, route);
        booklet.draw(
                maps,
                maps.size() > 1 ? List.of(1, 2) : List.of(1),
                mapHeight(booklet.room() - UNDER_MAP - table.height() - 1));
        booklet.skip(UNDER_MAP);
        table.print();
    }

    /** All that is spare, if the day fits on one page. Otherwise it grows with the stops that it must number. */
    private double mapHeight(double spare) {
        double needed = LOWEST_MAP + MAP_HEIGHT_A_STOP * words.calls();
        return Math.min(TALLEST_MAP, spare >= LOWEST_MAP ? spare : needed);
    }

    private PrintedTable<SheetRow> tableOn(Booklet booklet) {
        List<SheetRow> rows = words.steps().stream()
                .map(step -> new SheetRow(step, words, route.violations(), phrases, handout.figures()))
                .toList();
        return new PrintedTable<>(booklet, rows)
                .figures("No.", SheetRow::number)
                .words("Time", SheetRow::times)
                .words("Window", SheetRow::windows)
                .widening("Stop", SheetRow::place)
                .figures("Deliver", SheetRow::delivery)
                .figures("Collect", SheetRow::collection)
                .figures("On board", SheetRow::onBoard)
                .figures("Drive", SheetRow::leg)
                .figures("Done", SheetRow::boxToTick)
                .shading(row ->
                        row.step().type() == Activity.Type.BREAK || row.step().type() == Activity.Type.RELOAD);
    }

    private Map<String, String> keyFigures() {
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put("Leave", phrases.time(route.departure()));
        figures.put(route.vehicle().end() == null ? "Finish" : "Back", phrases.time(route.finish()));
        if (route.trips() > 1) {
            figures.put("Trips", Integer.toString(route.trips()));
        }
        boolean joinsOrders = route.stops().size() > words.calls();
        if (joinsOrders) {
            figures.put("Visits", Integer.toString(words.calls()));
        }
        figures.put(
                joinsOrders ? "Orders" : "Stops", Integer.toString(route.stops().size()));
        figures.put("Distance", phrases.distance(route.distance()));
        figures.put("Time", phrases.duration(route.duration()));
        return figures;
    }
}
