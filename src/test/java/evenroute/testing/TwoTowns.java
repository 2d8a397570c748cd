package evenroute.testing;

import evenroute.model.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A made-up extract with addresses. Streets run north from one road along the latitude 48, in Ashby (postcode 1100)
 * and in Brill (2200). House n of a street is n ten-thousandths of a degree, or 11 m, up it.
 */
public final class TwoTowns {
    public static final double MILL_LANE = 2.000;
    public static final double HIGH_STREET_ASHBY = 2.002;
    public static final double HAUPTSTRASSE = 2.004;
    public static final double ESGLESIA = 2.006;
    public static final double KENNEDY = 2.008;
    public static final double MILL_ROAD = 2.010;
    public static final double SAINT_JEAN = 2.012;
    public static final double MUEHLWEG = 2.014;
    public static final double CALLE_C = 2.016;
    public static final double HIGH_STREET_BRILL = 2.100;
    public static final double ODOS_ERMOU = 2.102;

    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private final List<Integer> junctions = new ArrayList<>();
    private int last;

    private TwoTowns() {}

    public static Position house(double street, int number) {
        return new Position(street, (480_000 + number) / 1e4);
    }

    public static Path writeTo(Path folder) throws IOException {
        TwoTowns map = new TwoTowns();
        map.node(new Position(2.007, 48.002), "place", "town", "name", "Ashby");
        map.node(new Position(2.101, 48.002), "place", "town", "name", "Brill", "name:fr", "Brillé-sur-Eau");
        map.street("Mill Lane", MILL_LANE, "1100", "1", "10", "14", "21a", "30-34");
        map.street("High Street", HIGH_STREET_ASHBY, "1100", "5", "7");
        map.street("Hauptstraße", HAUPTSTRASSE, "1100", "3");
        map.street("Carrer de l'Església", ESGLESIA, "1100", "8");
        map.street("Avenue John Kennedy", KENNEDY, "1100", "4bis");
        map.street("Mill Road", MILL_ROAD, "1100", "10");
        map.street("Rue Saint-Jean", SAINT_JEAN, "1100", "6");
        map.street("Mühlweg", MUEHLWEG, "1100", "2");
        map.street("Calle C", CALLE_C, "1100", "2");
        map.street("High Street", HIGH_STREET_BRILL, "2200", "5");
        map.street("Οδός Ερμού", ODOS_ERMOU, "2200", "9");
        map.node(house(MILL_ROAD, 1), "addr:street", "Mill Road", "addr:housenumber", "99");
        map.node(house(MILL_ROAD, 39), "addr:street", "Mill Road", "addr:housenumber", "99");
        map.way(map.junctions, "highway", "secondary", "name", "Valley Road", "old_name", "Turnpike Road");
        return Files.writeString(
                folder.resolve("two-towns.osm"),
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\">\n" + map.nodes + map.ways
                        + "</osm>\n");
    }

    private void street(String name, double longitude, String postcode, String... numbers) {
        int junction = node(house(longitude, 0));
        junctions.add(junction);
        way(List.of(junction, node(house(longitude, 40))), "highway", "residential", "name", name);
        for (String number : numbers) {
            Position position = house(longitude, Integer.parseInt(number.replaceFirst("\\D.*", "")));
            node(position, "addr:street", name, "addr:housenumber", number, "addr:postcode", postcode);
        }
    }

    private int node(Position at, String... tags) {
        nodes.append(String.format(
                Locale.ROOT,
                "<node id=\"%d\" lat=\"%.6f\" lon=\"%.6f\">%s</node>%n",
                ++last,
                at.y(),
                at.x(),
                xml(tags)));
        return last;
    }

    private void way(List<Integer> through, String... tags) {
        ways.append("<way id=\"").append(++last).append("\">");
        through.forEach(node -> ways.append("<nd ref=\"").append(node).append("\"/>"));
        ways.append(xml(tags)).append("</way>\n");
    }

    private static String xml(String... tags) {
        StringBuilder xml = new StringBuilder();
        for (int key = 0; key < tags.length; key += 2) {
            xml.append("<tag k=\"%s\" v=\"%s\"/>".formatted(tags[key], tags[key + 1]));
        }
        return xml.toString();
    }
}
