package evenroute.format;

import evenroute.evaluation.internal.Figures;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Rounding;
import evenroute.model.StraightLines;
import evenroute.model.Travel;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Where a problem's places lie, and which of them are possible but most likely wrong. */
public final class PlaceSpread {
    /** A place is far out at so many times the distance within which three quarters of the places lie. */
    private static final double FAR_OUT = 10;

    private static final double NEVER_FAR_KM = 30;
    private static final Position ZERO = new Position(0, 0);

    private final boolean geographic;
    private final Travel travel;
    private final List<Position> positions;
    private final Position middle;
    private final double spread;

    /** Places with no position are passed over. */
    public PlaceSpread(List<Place> places, boolean geographic) {
        this.geographic = geographic;
        travel = geographic ? new GreatCircles(1) : new StraightLines(Rounding.EXACT, 1);
        positions = places.stream()
                .map(Place::position)
                .filter(Objects::nonNull)
                .filter(position -> !isAtSea(position))
                .toList();
        middle = new Position(share(0.5, Position::x), share(0.5, Position::y));
        spread = share(0.75, this::fromTheMiddle);
    }

    public Position middle() {
        return middle;
    }

    /** The distance from the middle within which three quarters of the places lie. */
    public double spread() {
        return spread;
    }

    /** What is odd about one of the places, as words that follow its name. */
    public Optional<String> doubtAbout(Place place) {
        Position at = place.position();
        if (at != null && isAtSea(at)) {
            return Optional.of(
                    "is at 0, 0, out at sea, which often stands for an address that was not found. Give its position.");
        }
        double far = geographic ? Math.max(FAR_OUT * spread, NEVER_FAR_KM) : FAR_OUT * spread;
        if (at == null || positions.size() <= 2 || far == 0 || fromTheMiddle(at) <= far) {
            return Optional.empty();
        }
        boolean swapped = fromTheMiddle(new Position(at.y(), at.x())) <= far;
        String pair = geographic ? "latitude and longitude" : "x and y";
        return Optional.of("is " + Figures.number(fromTheMiddle(at), 0) + (geographic ? " km" : "")
                + " from the middle of the others. "
                + (swapped ? "Its " + pair + " look swapped." : "Check its " + pair + "."));
    }

    private boolean isAtSea(Position position) {
        return geographic && ZERO.equals(position);
    }

    /** The value that this share of the places do not exceed. */
    private double share(double share, ToDoubleFunction<Position> figure) {
        double[] values = positions.stream().mapToDouble(figure).sorted().toArray();
        return values.length == 0 ? 0 : values[(int) (share * (values.length - 1))];
    }

    private double fromTheMiddle(Position at) {
        return travel.distance(Place.at("middle", middle.x(), middle.y()), Place.at("place", at.x(), at.y()));
    }
}
