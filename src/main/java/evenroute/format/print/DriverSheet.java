package evenroute.format.print;

import static evenroute.format.print.StyledText.INKS;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.format.Handout;
import evenroute.format.RouteWording;
import evenroute.format.Wording;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One driver's day: when to leave, a map, the visits, breaks and reloads in order, and what to load for each trip. */
final class DriverSheet {
    private static final int VISITS_A_PAGE = 15;
    private static final List<Double> MAP_HEIGHTS = List.of(330.0, 280.0, 240.0, 200.0, 165.0, 135.0);
    private static final Fit SMALLEST_MAP = new Fit(1, 110);

    /** What a full day gives up to stay within its pages, in turn. */
    private static final List<Fit> TIGHTER =
            List.of(new Fit(0.92, 110), new Fit(1, 0), new Fit(0.92, 0), new Fit(0.85, 0));

    private record Fit(double typeScale, double mapHeight) {}

    private final Handout handout;
    private final JudgedRoute route;
    private final PrintWording phrases;
    private final RouteWording words;
    private final List<PrintedDrawing> maps;
    private final Map<Double, TypesetTable> tables = new HashMap<>();

    DriverSheet(Handout handout, JudgedRoute route) {
        this.handout = handout;
        this.route = route;
        this.phrases = new PrintWording(handout);
        this.words = new RouteWording(handout.judge(), route);
        this.maps = PrintedMaps.of(handout, route);
    }

    void printOn(Booklet booklet) {
        printOn(booklet, bestFit(booklet));
    }

    /** Two pages for 30 visits. The map gets the room that is left on them. */
    private Fit bestFit(Booklet booklet) {
        int allowed = Math.max(2, (words.calls() + VISITS_A_PAGE - 1) / VISITS_A_PAGE);
        int needed = pagesWith(SMALLEST_MAP, booklet);
        int pages = needed <= allowed ? needed : Math.max(allowed, pagesWith(TIGHTER.get(TIGHTER.size() - 1), booklet));
        return Stream.of(
                        MAP_HEIGHTS.stream().map(height -> new Fit(1, height)),
                        Stream.of(SMALLEST_MAP),
                        TIGHTER.stream())
                .flatMap(fits -> fits)
                .filter(fit -> pagesWith(fit, booklet) <= pages)
                .findFirst()
                .orElseThrow();
    }

    private int pagesWith(Fit fit, Booklet booklet) {
        Booklet trial = booklet.blank();
        printOn(trial, fit);
        return trial.pages();
    }

    private void printOn(Booklet booklet, Fit fit) {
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
        if (words.stepsAhead().isEmpty()) {
            booklet.write(StyledText.strong("No more calls today."));
            return;
        }
        if (fit.mapHeight() > 0) {
            booklet.draw(maps, maps.size() > 1 ? List.of(1, 2) : List.of(1), fit.mapHeight());
            booklet.skip(2);
        }
        tables.computeIfAbsent(fit.typeScale(), scale -> tableOn(booklet).set(scale))
                .printOn(booklet);
        new LoadingList(handout, route, words.steps()).printOn(booklet, fit.typeScale());
    }

    private PrintedTable<SheetRow> tableOn(Booklet booklet) {
        List<SheetRow> rows = words.stepsAhead().stream()
                .map(step -> new SheetRow(step, words, route.violations(), phrases, handout))
                .toList();
        return new PrintedTable<>(booklet, rows)
                .words("No.", SheetRow::number)
                .words(
                        route.stops().stream().allMatch(stop -> stop.window().isAlways()) ? "Time" : "Time, hours",
                        SheetRow::times)
                .widening("Stop", SheetRow::place)
                .figures("Deliver", SheetRow::delivery)
                .figures("Collect", SheetRow::collection)
                .words(handout.problem().isGeographic() ? "Signature, map code" : "Signature", SheetRow::signature)
                .shading(row -> !row.step().isCall());
    }

    private Map<String, String> keyFigures() {
        Map<String, String> figures = new LinkedHashMap<>();
        handout.judge()
                .heads()
                .historyOf(route.vehicle().id())
                .ifPresentOrElse(
                        history -> figures.put("Goes on at", phrases.time(history.free)),
                        () -> figures.put("Leave", phrases.time(route.departure())));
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
