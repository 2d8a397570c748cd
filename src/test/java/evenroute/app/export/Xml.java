package evenroute.app.export;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An element, as the JDK's own parser reads it. */
record Xml(Element element) {
    static Xml of(Path file) throws IOException {
        return of(Files.readAllBytes(file));
    }

    /** Every part of a ZIP file, by name. */
    static Map<String, Xml> partsOf(Path file) throws IOException {
        Map<String, Xml> parts = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                parts.put(entry.getName(), of(zip.getInputStream(entry).readAllBytes()));
            }
        }
        return parts;
    }

    private static Xml of(byte[] bytes) throws IOException {
        try {
            return new Xml(DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(bytes))
                    .getDocumentElement());
        } catch (SAXException | ParserConfigurationException malformed) {
            throw new AssertionError(malformed);
        }
    }

    List<Xml> all(String name) {
        NodeList found = element.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> new Xml((Element) found.item(i)))
                .toList();
    }

    /** Of the first element so named within it. */
    String text(String name) {
        return all(name).get(0).element.getTextContent();
    }

    String attribute(String name) {
        return element.getAttribute(name);
    }
}
