package evenroute.roads;

import evenroute.model.BadInputException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.openstreetmap.osmosis.osmbinary.Fileformat;

/**
 * An OpenStreetMap extract as a file. GraphHopper takes a cut file for a smaller map, so it is checked here first.
 *
 * @param name as the user knows it
 */
record OsmExtract(Path file, String name, Form form) {
    /** Told by the content. GraphHopper goes by the name, so our copy is named for its form. */
    enum Form {
        PBF("extract.osm.pbf"),
        ZIPPED_XML("extract.osm.gz"),
        XML("extract.osm");

        final String fileName;

        Form(String fileName) {
            this.fileName = fileName;
        }
    }

    private static final String WANTED = "Choose an OpenStreetMap extract: .osm.pbf, .osm or .osm.gz.";

    // The limits of the PBF format.
    private static final int LARGEST_HEADER = 64 << 10;
    private static final int LARGEST_BLOCK = 32 << 20;

    static OsmExtract of(Path file, String name) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(
                    (Files.isDirectory(file) ? file + " is a folder. " : "There is no file " + file + ". ") + WANTED);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new OsmExtract(file, name, formOf(name, new String(in.readNBytes(64), StandardCharsets.ISO_8859_1)));
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    private static Form formOf(String name, String start) {
        if (start.startsWith("OSMHeader", 6)) {
            return Form.PBF;
        }
        if (start.startsWith("\u001f\u008b")) {
            return Form.ZIPPED_XML;
        }
        if (start.matches("(?s)(\u00ef\u00bb\u00bf)?\\s*<.*")) {
            return Form.XML;
        }
        if (start.startsWith("BZh")) {
            throw new BadInputException(name + " is packed with bzip2. Unpack it, or get the extract as .osm.pbf.");
        }
        throw foreign(name);
    }

    /** The SHA-256 of its content. */
    String fingerprint(PreparationMonitor preparation) {
        try (DigestInputStream in = new DigestInputStream(
                watched("Looking for a prepared copy", preparation), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException failure) {
            throw unreadable(name, failure);
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }

    void checkWhole(PreparationMonitor preparation) {
        try (InputStream in = watched("Checking the file", preparation)) {
            switch (form) {
                case PBF -> checkBlocks(new DataInputStream(in));
                case ZIPPED_XML -> checkXml(new GZIPInputStream(in));
                case XML -> checkXml(in);
            }
        } catch (IOException | XMLStreamException failure) {
            throw new BadInputException(name + " is cut short or damaged. Download it again.", failure);
        }
    }

    private void checkBlocks(DataInputStream in) throws IOException {
        while (hasMore(in)) {
            int size = Fileformat.BlobHeader.parseFrom(next(in, in.readInt(), LARGEST_HEADER))
                    .getDatasize();
            Fileformat.Blob block = Fileformat.Blob.parseFrom(next(in, size, LARGEST_BLOCK));
            if (block.hasZlibData()) {
                // Unpacking tests the block's checksum.
                try (InputStream content =
                        new InflaterInputStream(block.getZlibData().newInput())) {
                    if (content.readNBytes(LARGEST_BLOCK + 1).length != block.getRawSize()) {
                        throw new IOException("A block is not as long as it says.");
                    }
                }
            } else if (!block.hasRaw()) {
                throw new BadInputException(name + " is not packed with zlib. Get the extract as a usual .osm.pbf.");
            }
        }
    }

    private static boolean hasMore(InputStream in) throws IOException {
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    private static byte[] next(InputStream in, int size, int largest) throws IOException {
        byte[] bytes = in.readNBytes(size < 0 || size > largest ? 0 : size);
        if (bytes.length != size) {
            throw new EOFException();
        }
        return bytes;
    }

    private void checkXml(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml;
        try {
            xml = factory.createXMLStreamReader(in);
            // This also refuses a document type, which could name other files to be read.
            if (xml.nextTag() != XMLStreamConstants.START_ELEMENT
                    || !xml.getLocalName().equals("osm")) {
                throw foreign(name);
            }
        } catch (XMLStreamException notOsm) {
            throw foreign(name);
        }
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("node")) {
                checkDegrees(xml, "lat", 90);
                checkDegrees(xml, "lon", 180);
            }
        }
    }

    /** GraphHopper would size its index of the roads by any number at all. */
    private void checkDegrees(XMLStreamReader node, String key, int most) {
        String degrees = node.getAttributeValue(null, key);
        // An editor's file keeps deleted nodes, with no position.
        if (degrees != null && !(Math.abs(numberOf(degrees)) <= most)) {
            throw new BadInputException(name + ", line " + node.getLocation().getLineNumber() + ": a node's " + key
                    + " must be from -" + most + " to " + most + " degrees. Download the extract again.");
        }
    }

    private static double numberOf(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    private InputStream watched(String doing, PreparationMonitor preparation) throws IOException {
        double size = Math.max(1, Files.size(file));
        return new BufferedInputStream(
                new FilterInputStream(Files.newInputStream(file)) {
                    private long done;

                    @Override
                    public int read(byte[] bytes, int offset, int length) throws IOException {
                        preparation.stopIfCancelled();
                        preparation.step(doing, Math.min(1, done / size));
                        int count = super.read(bytes, offset, length);
                        done += count;
                        return count;
                    }
                },
                1 << 20);
    }

    private static BadInputException foreign(String name) {
        return new BadInputException(name + " is not a map of roads. " + WANTED);
    }

    private static BadInputException unreadable(String name, IOException failure) {
        return new BadInputException(name + " cannot be read. Check its permissions, or copy it here.", failure);
    }
}
