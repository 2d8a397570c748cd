package evenroute.format.sheet.day;

import evenroute.format.PlaceSpread;
import evenroute.format.sheet.Option;
import evenroute.model.Position;
import java.util.List;

/** Warns of positions that are possible but most likely wrong. */
final class PositionChecks {
    private PositionChecks() {}

    static void check(List<Site> sites, boolean geographic) {
        PlaceSpread scatter = new PlaceSpread(sites.stream().map(Site::place).toList(), geographic);
        for (Site site : sites) {
            scatter.doubtAbout(site.place())
                    .ifPresent(doubt -> site.positionSpot().warn(site.called() + " " + doubt));
        }
        sites.stream()
                .filter(site -> site.place().position() != null)
                .findFirst()
                .ifPresent(first -> checkColumns(first, scatter, geographic));
    }

    private static void checkColumns(Site first, PlaceSpread scatter, boolean geographic) {
        Position middle = scatter.middle();
        if (geographic && (middle.y() < -60 || middle.y() > 80)) {
            first.positionSpot()
                    .warn(
                            first.called() + " and most others lie in polar ice. Latitude and longitude look swapped.",
                            Option.COLUMN);
        }
        if (!geographic && looksLikeDegrees(middle, scatter.spread())) {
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
}
