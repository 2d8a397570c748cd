package evenroute.format.print;

import evenroute.evaluation.Activity;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.RouteStep;
import evenroute.format.Handout;
import evenroute.format.RouteWording;
import evenroute.format.Wording;
import evenroute.model.Place;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One step of a route, as the cells of a row on the driver's sheet.
 *
 * @param words of the step's route
 */
record SheetRow(RouteStep step, RouteWording words, List<Violation> broken, PrintWording phrases, Handout handout) {
    /** As on the map, over the drive to get there. */
    List<StyledText> number() {
        boolean isDrivenTo = step.type() != Activity.Type.START && step.type() != Activity.Type.BREAK;
        return List.of(
                StyledText.strong(step.isCall() ? Integer.toString(step.number()) : "")
                        .sized(12),
                StyledText.aside(isDrivenTo ? phrases.distance(step.first().leg()) : "")
                        .sized(6.5));
    }

    List<CellPart> times() {
        String arrival = phrases.time(step.first().arrival());
        String start = phrases.time(step.first().start());
        String end = phrases.time(step.last().end());
        return switch (step.type()) {
            case START ->
                List.of(new SideBySide(
                        StyledText.strong(end), StyledText.aside("leave").sized(7)));
            case END ->
                List.of(new SideBySide(
                        StyledText.strong(arrival), StyledText.aside("arrive").sized(7)));
            case BREAK -> List.of(span(start, end));
            case STOP, RELOAD, FETCH, FAILED -> stay(arrival, start, end);
        };
    }

    private List<CellPart> stay(String arrival, String start, String end) {
        List<CellPart> parts = new ArrayList<>(List.of(span(arrival, end)));
        step.first().stop().stream()
                .flatMap(stop -> stop.windows().stream())
                .forEach(window -> parts.add(
                        StyledText.plain(handout.figures().window(window)).sized(7.5)));
        parts.add(StyledText.strong(start.equals(arrival) ? "" : "wait to " + start)
                .sized(7));
        // With no service beside it, the setup is simply the time at the door.
        boolean setsUp = step.setup() > 0 && step.stops().stream().anyMatch(stop -> stop.service() > 0);
        parts.add(StyledText.aside(setsUp ? "setup " + phrases.duration(step.setup()) : "")
                .sized(7));
        return parts;
    }

    private static CellPart span(String from, String to) {
        return new SideBySide(
                StyledText.strong(from),
                StyledText.aside(from.equals(to) ? "" : "→" + to).sized(7));
    }

    List<CellPart> place() {
        if (step.type() == Activity.Type.BREAK) {
            return List.of(new SideBySide(
                    StyledText.strong(words.lengthOf(step.first())),
                    StyledText.plain(words.whereIs(step.first())).sized(7.5)));
        }
        if (step.type() == Activity.Type.FETCH) {
            Place stand = step.first().place().orElseThrow();
            return List.of(
                    new SideBySide(
                            StyledText.strong("Fetch at " + Wording.of(stand)),
                            StyledText.plain(stand.address()).sized(8)),
                    StyledText.plain(words.atDepot(step).get(0)).sized(8));
        }
        if (!step.isCall()) {
            return depot();
        }
        List<CellPart> parts =
                new ArrayList<>(new VisitText(step.stops(), handout.problem()).parts(this::goodsOf, words::shipmentAt));
        broken.stream()
                .filter(rule -> step.serves(rule.stop()))
                .forEach(rule -> parts.add(StyledText.alarm(rule.message()).sized(8)));
        return parts;
    }

    private List<CellPart> depot() {
        Place depot = step.first().place().orElseThrow();
        String byId = depot.id().toLowerCase(Locale.ROOT).startsWith("depot")
                ? Wording.capital(depot.id())
                : "Depot " + depot.id();
        String name = depot.name().isBlank() ? byId : depot.name();
        String reload = "Reload at " + (depot.name().isBlank() ? depot.id() : depot.name());
        List<CellPart> parts = new ArrayList<>();
        parts.add(new SideBySide(
                StyledText.strong(step.type() == Activity.Type.RELOAD ? reload : name),
                StyledText.plain(depot.address()).sized(8)));
        words.atDepot(step).forEach(line -> parts.add(StyledText.plain(line).sized(8)));
        return parts;
    }

    private String goodsOf(Stop order) {
        Activity line = step.activities().get(step.stops().indexOf(order));
        String collected = Wording.amounts(line.loaded(), handout.figures());
        return Wording.joined(
                Wording.amounts(line.unloaded(), handout.figures()), collected.isEmpty() ? "" : "collect " + collected);
    }

    /** A stop that only collects has nothing here, not even a 0. */
    List<StyledText> delivery() {
        if (!step.isCall()) {
            return List.of();
        }
        return phrases.amounts(step.loaded()).isEmpty()
                ? phrases.loads(step.unloaded())
                : phrases.amounts(step.unloaded());
    }

    /** What is expected, over a box for what was really taken. */
    List<CellPart> collection() {
        if (!step.isCall()) {
            return List.of();
        }
        List<CellPart> parts = new ArrayList<>(phrases.amounts(step.loaded()));
        parts.add(WritingSpace.forEmpties());
        return parts;
    }

    List<CellPart> signature() {
        Optional<MapCode> code = step.first()
                .place()
                .filter(place -> handout.problem().isGeographic())
                .map(Place::position)
                .map(MapCode::new);
        return step.isCall() ? List.of(WritingSpace.forSignature(code, step.number() % 2 == 0)) : List.of();
    }
}
