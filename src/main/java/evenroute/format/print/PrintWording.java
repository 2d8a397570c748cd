package evenroute.format.print;

import evenroute.evaluation.internal.Figures;
import evenroute.format.Handout;
import evenroute.format.Wording;
import evenroute.model.Place;
import evenroute.model.Stop;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** How figures and places read on paper. */
final class PrintWording {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);

    /** For a figure that lies beyond a leg with no way. */
    private static final String UNKNOWN = "–";

    /** A leg shorter than this would be printed with more decimals than the rest. */
    private static final double NO_DRIVE = 0.005;

    private final Handout handout;
    private final Figures figures;
    private final List<Integer> kindsInUse;

    PrintWording(Handout handout) {
        this.handout = handout;
        this.figures = handout.figures();
        this.kindsInUse = IntStream.range(0, figures.units().loads().size())
                .filter(kind ->
                        handout.problem().stops().stream().anyMatch(stop -> stop.demand(kind) + stop.pickup(kind) > 0)
                                || handout.problem().shipments().stream().anyMatch(shipment -> shipment.load(kind) > 0))
                .boxed()
                .toList();
    }

    /** Empty without clock times. */
    String day() {
        return handout.date().map(DAY::format).orElse("");
    }

    String time(double time) {
        return Double.isFinite(time) ? figures.time(time) : UNKNOWN;
    }

    String distance(double distance) {
        return Double.isFinite(distance) ? figures.distance(distance < NO_DRIVE ? 0 : distance) : UNKNOWN;
    }

    /** "7 h 28 min". */
    String duration(double duration) {
        if (!Double.isFinite(duration)) {
            return UNKNOWN;
        }
        long minutes = Math.round(duration);
        return figures.units().metric() && minutes >= 60
                ? String.format(Locale.ROOT, "%d h %02d min", minutes / 60, minutes % 60)
                : figures.duration(duration);
    }

    /** A line for each kind of load that any stop takes. */
    List<StyledText> loads(List<Double> amounts) {
        return kindsInUse.stream()
                .filter(kind -> kind < amounts.size())
                .map(kind -> StyledText.plain(figures.load(amounts.get(kind), kind)))
                .toList();
    }

    /** The same without the kinds that there is none of. */
    List<StyledText> amounts(List<Double> amounts) {
        return kindsInUse.stream()
                .filter(kind -> amounts.get(kind) > 0)
                .map(kind -> StyledText.plain(figures.load(amounts.get(kind), kind)))
                .toList();
    }

    /** Its name, its address and id, its shipment if it has one, and its notes. */
    static List<StyledText> of(Stop stop, String shipment) {
        Place place = stop.place();
        List<StyledText> lines = new ArrayList<>();
        lines.add(StyledText.strong(place.name().isBlank() ? "Stop " + stop.id() : place.name()));
        lines.add(StyledText.plain(Wording.joined(place.address(), place.name().isBlank() ? "" : "id " + stop.id())));
        lines.add(StyledText.plain(shipment));
        lines.addAll(notesOf(stop));
        return lines;
    }

    /** What it needs, and the notes that came with it. */
    static List<StyledText> notesOf(Stop stop) {
        List<StyledText> lines = new ArrayList<>();
        if (!stop.skills().isEmpty()) {
            lines.add(StyledText.plain("Needs " + String.join(", ", stop.skills()))
                    .sized(8));
        }
        stop.details()
                .forEach((title, note) ->
                        lines.add(StyledText.plain(title + ": " + note).sized(8)));
        return lines;
    }
}
