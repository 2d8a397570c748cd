package evenroute.format.sheet.day;

import evenroute.format.PlaceSpread;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.plausibility.PlaneScale;
import evenroute.model.Place;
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
                .ifPresent(first ->
                        checkColumns(first, sites.stream().map(Site::place).toList(), scatter, geographic));
    }

    private static void checkColumns(Site first, List<Place> places, PlaceSpread scatter, boolean geographic) {
        Position middle = scatter.middle();
        if (geographic && (middle.y() < -60 || middle.y() > 80)) {
            first.positionSpot()
                    .warn(
                            first.called() + " and most others lie in polar ice. Latitude and longitude look swapped.",
                            Option.COLUMN);
        }
        if (!geographic && new PlaneScale(places).looksLikeDegrees()) {
            first.positionSpot()
                    .warn(
                            "x and y are read as distances, but look like longitude and latitude. If they are, say so for both columns.",
                            Option.COLUMN);
        }
    }
}
