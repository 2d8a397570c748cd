package evenroute.format.print;

import evenroute.evaluation.Activity;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.RouteStep;
import evenroute.format.RouteWording;
import evenroute.format.Wording;
import evenroute.model.Place;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One step of a route, as the cells of a row on the driver's sheet.
 *
 * @param words of the step's route
 */
record SheetRow(RouteStep step, RouteWording words, List<Violation> broken, PrintWording phrases, Figures figures) {
    private static final StyledText BOX_TO_TICK = StyledText.plain("☐").sized(16);

    /** As on the map. */
    List<StyledText> number() {
        return step.isCall() ? List.of(StyledText.strong(Integer.toString(step.number()))) : List.of();
    }

    List<StyledText> times() {
        String arrival = phrases.time(step.first().arrival());
        String start = phrases.time(step.first().start());
        String end = phrases.time(step.last().end());
        double setup = step.setup();
        return switch (step.type()) {
            case START -> List.of(StyledText.strong(end), StyledText.aside("leave"));
            case END -> List.of(StyledText.strong(arrival), StyledText.aside("arrive"));
            case BREAK -> List.of(StyledText.strong(start), StyledText.aside("until " + end));
            case STOP, RELOAD ->
                List.of(
                        StyledText.strong(arrival),
                        StyledText.aside(start.equals(arrival) ? "" : "wait until " + start),
                        StyledText.aside(setup > 0 ? "setup " + figures.duration(setup) : ""),
                        StyledText.aside(end.equals(start) ? "" : "leave " + end));
        };
    }

    List<StyledText> windows() {
        return step.first().stop().stream()
                .flatMap(stop -> stop.windows().stream())
                .map(window -> StyledText.plain(figures.window(window)))
                .toList();
    }

    List<StyledText> place() {
        if (step.type() == Activity.Type.BREAK) {
            return List.of(
                    StyledText.strong(words.lengthOf(step.first())), StyledText.plain(words.whereIs(step.first())));
        }
        if (!step.isCall()) {
            return depot();
        }
        Stop first = step.stops().get(0);
        List<StyledText> lines = new ArrayList<>(
                step.stops().size() == 1 ? PrintWording.of(first, words.shipmentAt(first)) : orderLines());
        broken.stream()
                .filter(rule -> step.serves(rule.stop()))
                .forEach(rule -> lines.add(StyledText.alarm(rule.message())));
        return lines;
    }

    private List<StyledText> depot() {
        Place depot = step.first().place().orElseThrow();
        String byId = depot.id().toLowerCase(Locale.ROOT).startsWith("depot")
                ? Wording.capital(depot.id())
                : "Depot " + depot.id();
        String name = depot.name().isBlank() ? byId : depot.name();
        String reload = "Reload at " + (depot.name().isBlank() ? depot.id() : depot.name());
        List<StyledText> lines = new ArrayList<>();
        lines.add(StyledText.strong(step.type() == Activity.Type.RELOAD ? reload : name));
        lines.add(StyledText.plain(depot.address()));
        words.atDepot(step).forEach(line -> lines.add(StyledText.plain(line)));
        return lines;
    }

    /** The customer once, then each order with its goods. A note that they all have is given once. */
    private List<StyledText> orderLines() {
        Stop first = step.stops().get(0);
        String name = first.place().name();
        List<StyledText> shared = new ArrayList<>(PrintWording.notesOf(first));
        step.stops().forEach(stop -> shared.retainAll(PrintWording.notesOf(stop)));
        List<StyledText> lines = new ArrayList<>();
        lines.add(StyledText.strong(name.isBlank() ? "Customer " + first.customer() : name));
        lines.add(StyledText.plain(first.place().address()));
        lines.addAll(shared);
        for (Activity line : step.activities()) {
            Stop stop = line.stop().orElseThrow();
            String collected = Wording.amounts(line.loaded(), figures);
            lines.add(StyledText.plain(Wording.joined(
                    "id " + stop.id(),
                    stop.place().name().equals(name) ? "" : stop.place().name(),
                    Wording.amounts(line.unloaded(), figures),
                    collected.isEmpty() ? "" : "collect " + collected,
                    words.shipmentAt(stop))));
            PrintWording.notesOf(stop).stream()
                    .filter(note -> !shared.contains(note))
                    .forEach(lines::add);
        }
        return lines;
    }

    /** A stop that only collects has nothing here, not even a 0. */
    List<StyledText> delivery() {
        if (!step.isCall()) {
            return List.of();
        }
        return collection().isEmpty() ? phrases.loads(step.unloaded()) : phrases.amounts(step.unloaded());
    }

    List<StyledText> collection() {
        return step.isCall() ? phrases.amounts(step.loaded()) : List.of();
    }

    List<StyledText> onBoard() {
        boolean matters = step.type() != Activity.Type.END && step.type() != Activity.Type.BREAK;
        return matters
                ? phrases.loads(step.last().onBoard()).stream()
                        .map(SheetRow::muted)
                        .toList()
                : List.of();
    }

    List<StyledText> leg() {
        boolean isDrivenTo = step.type() != Activity.Type.START && step.type() != Activity.Type.BREAK;
        return isDrivenTo
                ? List.of(muted(StyledText.plain(phrases.distance(step.first().leg()))))
                : List.of();
    }

    List<StyledText> boxToTick() {
        return step.isCall() ? List.of(BOX_TO_TICK) : List.of();
    }

    private static StyledText muted(StyledText text) {
        return text.in(StyledText.INKS.muted());
    }
}
