package evenroute.format.geo;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Handout;
import evenroute.format.PlainText;
import evenroute.format.Wording;
import evenroute.model.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes GPX 1.1. Devices differ in what they read, so each vehicle's day is there three ways: as waypoints, as a route
 * to navigate, and as a track to follow. Times are in the descriptions, since GPX's own are in UTC and ours are local.
 */
public final class GpxWriter {
    private static final String NAMESPACE = "http://www.topografix.com/GPX/1/1";

    private final Handout handout;
    private final XMLStreamWriter xml;

    private GpxWriter(Handout handout, XMLStreamWriter xml) {
        this.handout = handout;
        this.xml = xml;
    }

    /** Every route, and the unserved stops. */
    public static void write(Handout handout, OutputStream out) throws IOException {
        write(handout, handout.plan().routes(), Waypoint.unserved(handout), out);
    }

    static void write(Handout handout, List<JudgedRoute> routes, List<Waypoint> others, OutputStream out)
            throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            new GpxWriter(handout, xml).document(routes, others);
            xml.flush();
        } catch (XMLStreamException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private void document(List<JudgedRoute> routes, List<Waypoint> others) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("gpx");
        xml.writeDefaultNamespace(NAMESPACE);
        xml.writeAttribute("version", "1.1");
        xml.writeAttribute("creator", "Evenroute");
        metadata();
        for (JudgedRoute route : routes) {
            points(
                    "wpt",
                    Waypoint.along(route, handout).stream()
                            .filter(Waypoint::isStop)
                            .toList());
        }
        points("wpt", others);
        for (JudgedRoute route : routes) {
            openRoute("rte", route);
            points("rtept", Waypoint.along(route, handout));
            xml.writeEndElement();
        }
        for (JudgedRoute route : routes) {
            track(route);
        }
        xml.writeEndDocument();
    }

    private void metadata() throws XMLStreamException {
        open("metadata");
        text("name", handout.title());
        text("desc", (handout.scenario().note() + " " + handout.credit().orElse("")).strip());
        if (handout.credit().isPresent()) {
            open("copyright");
            xml.writeAttribute("author", "OpenStreetMap contributors");
            text("license", "https://www.openstreetmap.org/copyright");
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void openRoute(String element, JudgedRoute route) throws XMLStreamException {
        open(element);
        text(
                "name",
                "Vehicle " + Wording.of(route.vehicle())
                        + handout.date().map(day -> ", " + day).orElse(""));
        text(
                "desc",
                Figures.count(route.visits().size(), "stop")
                        + (route.trips() > 1 ? ", " + Figures.count(route.trips(), "trip") : "")
                        + (Double.isFinite(route.distance())
                                ? ", " + handout.figures().distance(route.distance())
                                : ""));
    }

    private void points(String element, List<Waypoint> points) throws XMLStreamException {
        for (Waypoint point : points) {
            Position position = point.place().position();
            if (position != null) {
                openAt(element, position);
                text("name", point.name());
                text("cmt", point.place().address());
                text("desc", point.description());
                text("type", point.type());
                xml.writeEndElement();
            }
        }
    }

    private void track(JudgedRoute route) throws XMLStreamException {
        openRoute("trk", route);
        open("trkseg");
        for (Position position : handout.trackOf(route)) {
            openAt("trkpt", position);
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private void openAt(String element, Position position) throws XMLStreamException {
        open(element);
        xml.writeAttribute("lat", Figures.number(position.y(), 6));
        // The schema's longitudes stop short of 180.
        xml.writeAttribute("lon", Figures.number(position.x(), 6).replaceFirst("^180$", "-180"));
    }

    private void open(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    private void text(String element, String text) throws XMLStreamException {
        if (!text.isEmpty()) {
            xml.writeStartElement(element);
            xml.writeCharacters(PlainText.of(text));
            xml.writeEndElement();
        }
    }
}
