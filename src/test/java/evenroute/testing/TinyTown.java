package evenroute.testing;

import evenroute.app.roads.RoadMaps;
import evenroute.model.Depot;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Units;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.roads.PreparationMonitor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A road network of our own on the equator, where a hundredth of a degree is {@link #BLOCK_KM} either way. Junctions are a
 * block apart, and every road has a limit of 40 km/h, which GraphHopper drives at 36.
 *
 * <pre>
 *   D ----- E ----- F            I ----- J   Island Road
 *   |       v       |
 *   |    one-way   low bridge
 *   |       v       |
 *   A ----- B ----- C ---&gt; G   no way back
 * </pre>
 */
public final class TinyTown {
    public static final double BLOCK_KM = 1.11195;

    private static final String JUNCTIONS = "ABCDEFGIJ";
    private static final int[] EAST = {0, 1, 2, 0, 1, 2, 3, 5, 6};
    private static final int[] NORTH = {0, 0, 0, 1, 1, 1, 0, 1, 1};

    private TinyTown() {}

    /** So many blocks east and north of junction A. */
    public static Position at(double east, double north) {
        return new Position((1000 + east) / 100, north / 100);
    }

    public static Place place(String id, double east, double north) {
        return new Place(id, "", "", at(east, north));
    }

    public static String xml() {
        StringBuilder xml = new StringBuilder("<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n");
        for (int i = 0; i < JUNCTIONS.length(); i++) {
            Position position = at(EAST[i], NORTH[i]);
            xml.append("<node id='" + (i + 1) + "' lat='" + position.y() + "' lon='" + position.x() + "'/>\n");
        }
        return xml.append(way(1, "ABC", "South Street", ""))
                .append(way(2, "DEF", "North Street", ""))
                .append(way(3, "AD", "West Street", ""))
                .append(way(4, "EB", "Narrow Lane", "<tag k='oneway' v='yes'/>"))
                .append(way(5, "CF", "Bridge Street", "<tag k='maxheight' v='3'/>"))
                .append(way(6, "CG", "Quarry Road", "<tag k='oneway' v='yes'/>"))
                .append(way(7, "IJ", "Island Road", ""))
                .append("</osm>\n")
                .toString();
    }

    private static String way(int id, String junctions, String name, String tags) {
        return junctions
                .chars()
                .mapToObj(junction -> "<nd ref='" + (JUNCTIONS.indexOf(junction) + 1) + "'/>")
                .collect(Collectors.joining(
                        "",
                        "<way id='" + id + "'>",
                        "<tag k='highway' v='residential'/><tag k='maxspeed' v='40'/><tag k='name' v='" + name + "'/>"
                                + tags + "</way>\n"));
    }

    public static Path writeIn(Path folder) {
        try {
            return Files.writeString(folder.resolve("tiny-town.osm"), xml());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** In straight lines, with the depot "0" at junction A. */
    public static Problem day(Place... stops) {
        return new Problem(
                "Tiny Town",
                List.of(new Depot(place("0", 0, 0), Window.ALWAYS)),
                Stream.of(stops).map(Stop::at).toList(),
                List.of(new VehicleType(SmallProblems.VAN, 2)),
                new GreatCircles(2),
                Units.METRIC);
    }

    /** The same for vans on the roads, with the map prepared in the folder. */
    public static Scenario dayOnRoads(RoadMaps maps, Path folder, Place... stops) {
        return maps.onRoads(Scenario.of(day(stops)), maps.prepare(writeIn(folder), PreparationMonitor.UNWATCHED));
    }
}
