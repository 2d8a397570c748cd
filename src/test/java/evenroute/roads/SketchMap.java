package evenroute.roads;

import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.RoadVehicle;
import evenroute.model.TravelTable;
import evenroute.model.internal.RoadSetup;
import evenroute.testing.TinyTown;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small extract, written in a test, in {@link TinyTown}'s blocks. Tags are given as "key=value|key=value". */
final class SketchMap {
    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private int restrictions;

    SketchMap node(int id, double east, double north, String tags) {
        Position at = TinyTown.at(east, north);
        nodes.append("<node id='%d' lat='%s' lon='%s'>%s</node>\n".formatted(id, at.y(), at.x(), xmlOf(tags)));
        return this;
    }

    SketchMap node(int id, double east, double north) {
        return node(id, east, north, "");
    }

    /** A residential street, unless the tags say otherwise. */
    SketchMap way(int id, String tags, Integer... through) {
        String refs = Stream.of(through).map(node -> "<nd ref='" + node + "'/>").collect(Collectors.joining());
        ways.append("<way id='%d'>%s%s</way>\n".formatted(id, refs, xmlOf("highway=residential|" + tags)));
        return this;
    }

    SketchMap restrictionAtNode(String tags, int from, int node, int to) {
        return restriction(tags, from, member("node", node, "via"), to);
    }

    SketchMap restrictionAlongWay(String tags, int from, int way, int to) {
        return restriction(tags, from, member("way", way, "via"), to);
    }

    private SketchMap restriction(String tags, int from, String via, int to) {
        relations.append("<relation id='%d'>%s%s%s%s</relation>\n"
                .formatted(
                        ++restrictions,
                        member("way", from, "from"),
                        via,
                        member("way", to, "to"),
                        xmlOf("type=restriction|" + tags)));
        return this;
    }

    private static String member(String type, int id, String role) {
        return "<member type='%s' ref='%d' role='%s'/>".formatted(type, id, role);
    }

    private static String xmlOf(String tags) {
        return Stream.of(tags.replace(">", "&gt;").replace("'", "&apos;").split("\\|"))
                .filter(tag -> !tag.isEmpty())
                .map(tag -> tag.split("=", 2))
                .map(tag -> "<tag k='" + tag[0] + "' v='" + tag[1] + "'/>")
                .collect(Collectors.joining());
    }

    Path writeIn(Path folder) {
        try {
            return Files.writeString(
                    folder.resolve("sketch.osm"), "<osm version='0.6'>\n" + nodes + ways + relations + "</osm>\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    PreparedMap preparedIn(Path folder) {
        return new RoadCache(folder.resolve("maps")).prepare(writeIn(folder), PreparationMonitor.UNWATCHED);
    }

    /** The first place takes the place of the depot, whose id is "0". */
    Problem measured(Path folder, RoadVehicle type, Place depot, Place... stops) {
        PreparedMap map = preparedIn(folder);
        return map.measured(TinyTown.day(stops)
                .withPlace(depot)
                .withTravel(TravelTable.unmeasured(new RoadSetup("sketch", map.fingerprint(), type, 1))));
    }
}
