package evenroute.format.sheet;

import evenroute.evaluation.Figures;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Rounding;
import evenroute.model.StraightLines;
import evenroute.model.Travel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Warns of positions that are possible but most likely wrong. */
final class PositionChecks {
    /** A place is far out at so many times the distance within which three quarters of the places lie. */
    private static final double FAR_OUT = 10;

    private static final double NEVER_FAR_KM = 30;
    private static final Position ZERO = new Position(0, 0);

    private final List<Site> sites;
    private final boolean geographic;
    private final Travel travel;

    private PositionChecks(List<Site> sites, boolean geographic) {
        this.sites = sites;
        this.geographic = geographic;
        this.travel = geographic ? new GreatCircles(1) : new StraightLines(Rounding.EXACT, 1);
    }

    static void check(List<Site> all, boolean geographic) {
        List<Site> placed = new ArrayList<>();
        for (Site site : all) {
            if (geographic && ZERO.equals(site.place().position())) {
                site.positionSpot()
                        .warn(
                                site.called()
                                        + " is at 0, 0, out at sea, which often stands for an address that was not found. Give its position.");
            } else if (site.place().position() != null) {
                placed.add(site);
            }
        }
        if (!placed.isEmpty()) {
            new PositionChecks(placed, geographic).check();
        }
    }

    private void check() {
        Position middle = new Position(median(Position::x), median(Position::y));
        double[] distances = sites.stream()
                .mapToDouble(site -> distance(middle, positionOf(site)))
                .toArray();
        double usual = share(DoubleStream.of(distances), 0.75);
        double far = geographic ? Math.max(FAR_OUT * usual, NEVER_FAR_KM) : FAR_OUT * usual;
        if (sites.size() > 2 && far > 0) {
            IntStream.range(0, sites.size())
                    .filter(i -> distances[i] > far)
                    .forEach(i -> warnOfFar(sites.get(i), middle, far));
        }
        Site first = sites.get(0);
        if (geographic && (middle.y() < -60 || middle.y() > 80)) {
            first.positionSpot()
                    .warn(
                            first.called() + " and most others lie in polar ice. Latitude and longitude look swapped.",
                            Option.COLUMN);
        }
        if (!geographic && looksLikeDegrees(middle, usual)) {
            first.positionSpot()
                    .warn(
                            "x and y are read as distances, but look like longitude and latitude. If they are, say so for both columns.",
                            Option.COLUMN);
        }
    }

    /** All within a few hundred metres of each other, yet far from the origin and within the globe's range. */
    private static boolean looksLikeDegrees(Position middle, double spread) {
        double offset = Math.hypot(middle.x(), middle.y());
        return spread > 0 && spread < 0.5 && offset > 5 && Math.abs(middle.x()) <= 180 && Math.abs(middle.y()) <= 180;
    }

    private void warnOfFar(Site site, Position middle, double far) {
        Position at = positionOf(site);
        boolean swapped = distance(middle, new Position(at.y(), at.x())) <= far;
        String pair = geographic ? "latitude and longitude" : "x and y";
        site.positionSpot()
                .warn(site.called() + " is " + Figures.number(distance(middle, at), 0) + (geographic ? " km" : "")
                        + " from the middle of the others. "
                        + (swapped ? "Its " + pair + " look swapped." : "Check its " + pair + "."));
    }

    /** The value that this share of the places do not exceed. */
    private double share(DoubleStream values, double share) {
        return values.sorted().toArray()[(int) (share * (sites.size() - 1))];
    }

    private double median(ToDoubleFunction<Position> axis) {
        return share(sites.stream().map(PositionChecks::positionOf).mapToDouble(axis), 0.5);
    }

    private double distance(Position a, Position b) {
        return travel.distance(Place.at("a", a.x(), a.y()), Place.at("b", b.x(), b.y()));
    }

    private static Position positionOf(Site site) {
        return Objects.requireNonNull(site.place().position());
    }
}
