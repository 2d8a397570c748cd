package evenroute.format.sheet.plausibility;

import evenroute.evaluation.internal.Figures;
import evenroute.format.PlaceSpread;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.value.CellRef;
import evenroute.model.Place;
import evenroute.model.Position;
import java.util.List;
import java.util.Objects;

/** Tells when x and y, which are read as km, look like degrees or metres. */
public final class PlaneScale {
    /** No day's stops lie so many km around their middle. */
    private static final double WIDEST = 800;

    /** The grids of maps count metres from an origin that is further off than any place on earth is in km. */
    private static final double FURTHEST = 20_000;

    private final Position middle;
    private final double spread;
    private final boolean finelyGiven;

    public PlaneScale(List<Place> places) {
        List<Position> positions =
                places.stream().map(Place::position).filter(Objects::nonNull).toList();
        PlaceSpread scatter = new PlaceSpread(places, false);
        middle = scatter.middle();
        spread = scatter.spread() > 0
                ? scatter.spread()
                : positions.stream()
                        .mapToDouble(at -> Math.hypot(at.x() - middle.x(), at.y() - middle.y()))
                        .max()
                        .orElse(0);
        finelyGiven = positions.stream().anyMatch(at -> Math.abs(at.x() * 100 - Math.rint(at.x() * 100)) > 1e-6);
    }

    /** Close together, yet far from the origin and within the globe's range. A region's are given to many decimals. */
    public boolean looksLikeDegrees() {
        double offset = Math.hypot(middle.x(), middle.y());
        boolean close = spread < 0.5 || (finelyGiven && spread < Math.min(5, offset / 8));
        return spread > 0 && close && offset > 5 && Math.abs(middle.x()) <= 180 && Math.abs(middle.y()) <= 180;
    }

    public void checkForMetres(CellRef day) {
        if (spread > WIDEST || Math.hypot(middle.x(), middle.y()) > FURTHEST) {
            day.warn(
                    "x and y are read as km, which spreads the places over " + Figures.number(2 * spread, 0)
                            + " km. If they are metres, say so.",
                    Option.DISTANCE_UNIT);
        }
    }
}
