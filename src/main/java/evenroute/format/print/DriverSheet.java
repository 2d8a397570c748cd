package evenroute.format.print;

import static evenroute.format.print.StyledText.INKS;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Visit;
import evenroute.format.Handout;
import evenroute.format.Wording;
import evenroute.model.Place;
import evenroute.model.Stop;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** One driver's day: when to leave and with what, a map, and the stops in order. */
final class DriverSheet {
    private static final double LOWEST_MAP = 190;
    private static final double TALLEST_MAP = 420;
    private static final double MAP_HEIGHT_A_STOP = 5;
    private static final double UNDER_MAP = 6;
    private static final StyledText BOX_TO_TICK = StyledText.plain("☐").sized(16);

    /**
     * A row of the sheet.
     *
     * @param number as on the map; empty for a depot
     */
    private record Call(
            String number,
            List<StyledText> times,
            String window,
            List<StyledText> place,
            List<Double> delivery,
            List<Double> onBoard,
            String leg) {}

    private final Handout handout;
    private final JudgedRoute route;
    private final PrintWording phrases;

    DriverSheet(Handout handout, JudgedRoute route) {
        this.handout = handout;
        this.route = route;
        this.phrases = new PrintWording(handout);
    }

    void printOn(Booklet booklet) throws IOException {
        booklet.title(
                PrintWording.joined(phrases.day(), handout.problem().name()),
                handout.colours().of(route.vehicle().id(), INKS));
        booklet.keyFigures(keyFigures());
        for (Violation broken : route.violations()) {
            if (broken.stop() == null || route.visits().stream().noneMatch(visit -> isAt(broken, visit.stop()))) {
                booklet.write(StyledText.alarm(broken.message()));
                booklet.skip(4);
            }
        }
        PrintedTable<Call> table = tableOn(booklet);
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
        double needed = LOWEST_MAP + MAP_HEIGHT_A_STOP * route.visits().size();
        return Math.min(TALLEST_MAP, spare >= LOWEST_MAP ? spare : needed);
    }

    private PrintedTable<Call> tableOn(Booklet booklet) {
        return new PrintedTable<>(booklet, calls())
                .figures("No.", call -> List.of(StyledText.strong(call.number())))
                .words("Time", Call::times)
                .words("Window", call -> List.of(StyledText.plain(call.window())))
                .widening("Stop", Call::place)
                .figures("Deliver", call -> phrases.loads(call.delivery()))
                .figures("On board", call -> muted(phrases.loads(call.onBoard())))
                .figures("Drive", call -> muted(List.of(StyledText.plain(call.leg()))))
                .figures("Done", call -> call.number().isEmpty() ? List.of() : List.of(BOX_TO_TICK));
    }

    private Map<String, String> keyFigures() {
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put("Leave", phrases.time(route.departure()));
        figures.put(route.vehicle().end() == null ? "Finish" : "Back", phrases.time(route.finish()));
        figures.put("Stops", Integer.toString(route.visits().size()));
        figures.put("Distance", phrases.distance(route.distance()));
        figures.put("Time", phrases.duration(route.duration()));
        return figures;
    }

    private List<Call> calls() {
        List<Place> places = handout.placesOf(route);
        List<Call> calls = new ArrayList<>();
        calls.add(atDepot(places.get(0), "leave", route.departure(), route.load(), ""));
        route.visits().forEach(visit -> calls.add(atStop(calls.size(), visit)));
        if (route.vehicle().end() != null) {
            double home = route.distance()
                    - route.visits().stream().mapToDouble(Visit::leg).sum();
            calls.add(atDepot(places.get(calls.size()), "arrive", route.finish(), List.of(), phrases.distance(home)));
        }
        return calls;
    }

    private Call atDepot(Place depot, String verb, double time, List<Double> onBoard, String leg) {
        List<StyledText> times = List.of(StyledText.strong(phrases.time(time)), StyledText.aside(verb));
        String byId = depot.id().toLowerCase(Locale.ROOT).startsWith("depot")
                ? Wording.capital(depot.id())
                : "Depot " + depot.id();
        String name = depot.name().isBlank() ? byId : depot.name();
        List<StyledText> place = List.of(StyledText.strong(name), StyledText.plain(depot.address()));
        return new Call("", times, "", place, List.of(), onBoard, leg);
    }

    private Call atStop(int number, Visit visit) {
        Stop stop = visit.stop();
        List<StyledText> place = new ArrayList<>(PrintWording.of(stop));
        route.violations().stream()
                .filter(broken -> isAt(broken, stop))
                .forEach(broken -> place.add(StyledText.alarm(broken.message())));
        List<Double> delivery =
                IntStream.range(0, route.load().size()).mapToObj(stop::demand).toList();
        return new Call(
                Integer.toString(number),
                timesOf(visit),
                handout.figures().window(stop.window()),
                place,
                delivery,
                visit.onBoard(),
                phrases.distance(visit.leg()));
    }

    /** The arrival, then only what differs from it. */
    private List<StyledText> timesOf(Visit visit) {
        String arrival = phrases.time(visit.arrival());
        String start = phrases.time(visit.start());
        String departure = phrases.time(visit.departure());
        return List.of(
                StyledText.strong(arrival),
                StyledText.aside(start.equals(arrival) ? "" : "wait until " + start),
                StyledText.aside(departure.equals(start) ? "" : "leave " + departure));
    }

    private static boolean isAt(Violation broken, Stop stop) {
        return stop.id().equals(broken.stop());
    }

    private static List<StyledText> muted(List<StyledText> texts) {
        return texts.stream().map(styled -> styled.in(INKS.muted())).toList();
    }
}
