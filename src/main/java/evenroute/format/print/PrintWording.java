package evenroute.format.print;

import evenroute.evaluation.internal.Figures;
import evenroute.format.Handout;
import evenroute.model.Balance;
import evenroute.model.Measure;
import evenroute.model.Resource;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** How figures and places read on paper. */
final class PrintWording {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);

    /** For a figure that lies beyond a leg with no way. */
    private static final String UNKNOWN = "–";

    /** From here up, a distance or a sum is said as a whole number. */
    private static final double ROUND_FIGURE = 10;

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

    /** "59 km", "3.2 km". A benchmark's bare figures keep their decimals. */
    String distance(double distance) {
        if (!Double.isFinite(distance)) {
            return UNKNOWN;
        }
        if (!figures.units().metric()) {
            return figures.distance(distance);
        }
        double shown = figures.shown(distance, Resource.DISTANCE);
        double rounded = shown < ROUND_FIGURE ? Math.round(10 * shown) / 10.0 : (double) Math.round(shown);
        return Figures.number(rounded, 1) + " " + figures.unitOf(Resource.DISTANCE);
    }

    /** "4 h 30", "25 min". */
    String duration(double duration) {
        return Double.isFinite(duration) ? figures.hours(duration) : UNKNOWN;
    }

    /** "€687". */
    String cost(double cost) {
        return figures.money(cost < ROUND_FIGURE ? cost : Math.rint(cost));
    }

    String balance(double value, Balance balance) {
        if (balance.measure() == Measure.RELATIVE_GAP) {
            return figures.balance(value, balance);
        }
        return balance.resource() == Resource.DISTANCE ? distance(value) : figures.spoken(value, balance.resource());
    }

    /** A line for each kind of load that any stop takes. */
    List<StyledText> loads(List<Double> amounts) {
        return kindsInUse.stream()
                .filter(kind -> kind < amounts.size())
                .map(kind ->
                        StyledText.plain(figures.load(amounts.get(kind), kind)).sized(8.2))
                .toList();
    }

    /** The same without the kinds that there is none of. */
    List<StyledText> amounts(List<Double> amounts) {
        return kindsInUse.stream()
                .filter(kind -> amounts.get(kind) > 0)
                .map(kind ->
                        StyledText.plain(figures.load(amounts.get(kind), kind)).sized(8.2))
                .toList();
    }
}
