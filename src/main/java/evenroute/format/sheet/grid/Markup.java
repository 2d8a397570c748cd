package evenroute.format.sheet.grid;

import evenroute.model.BadInputException;
import evenroute.model.internal.SizeLimit;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.XmlStreamReader;

/** Steps through XML by the names of its elements, whatever their namespaces, and loads nothing that it refers to. */
final class Markup implements AutoCloseable {
    /** A character may be spelt in seven, as in {@code _x000D_}. */
    private static final int LONGEST_TEXT = 7 * SizeLimit.CELL_CHARACTERS.most();

    /** Leaves room for a picture in a web page. */
    private static final int MOST_BETWEEN_TAGS = 5_000_000;

    private static final int DEEPEST = 200;

    private final String file;
    private final Reader source;
    private final XMLStreamReader xml;
    private int depth;

    /** The file is what messages call it. */
    Markup(String file, Reader source) throws IOException {
        this.file = file;
        this.source = source;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            xml = factory.createXMLStreamReader(guarded(file, source));
        } catch (XMLStreamException broken) {
            throw new IOException(broken);
        }
    }

    static Markup of(String file, InputStream bytes) throws IOException {
        return new Markup(file, XmlStreamReader.builder().setInputStream(bytes).get());
    }

    /** Stops at an endless text or tag, for which a parser would make room unasked. */
    static Reader guarded(String file, Reader markup) {
        return new FilterReader(markup) {
            private int sinceTag;

            @Override
            public int read(char[] piece, int offset, int length) throws IOException {
                int read = super.read(piece, offset, length);
                for (int i = 0; i < read; i++) {
                    sinceTag = piece[offset + i] == '<' ? 0 : sinceTag + 1;
                }
                if (sinceTag > MOST_BETWEEN_TAGS) {
                    throw tooLong(file);
                }
                return read;
            }
        };
    }

    static BadInputException tooLong(String file) {
        return new BadInputException(file + ": a cell is too long. " + SizeLimit.CELL_CHARACTERS.refusal());
    }

    /** How many elements are open, with the one that it has just entered. */
    int depth() {
        return depth;
    }

    /** Goes to the start of the next element. False at the end. */
    boolean next() throws IOException {
        return nextWithin(0);
    }

    /** The same, but false once the element at this depth has ended. */
    boolean nextWithin(int parent) throws IOException {
        while (true) {
            int event = step();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_DOCUMENT || depth < parent) {
                return false;
            }
        }
    }

    private int step() throws IOException {
        try {
            int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > DEEPEST) {
                throw new IOException("The elements are nested too deeply.");
            }
            return event;
        } catch (XMLStreamException broken) {
            throw new IOException(broken);
        }
    }

    String name() {
        return xml.getLocalName();
    }

    /** Empty if the element has none. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    int attribute(String name, int otherwise) {
        String digits = attribute(name);
        return digits.isEmpty() ? otherwise : Integer.parseInt(digits.strip());
    }

    boolean is(String attribute) {
        String value = attribute(attribute);
        return value.equals("1") || value.equals("true");
    }

    /** Reads to the end of the element, and returns all the text in it. */
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int element = depth; depth >= element; ) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                append(text, xml.getText());
            }
        }
        return text.toString();
    }

    void append(StringBuilder text, String more) {
        if (text.append(more).length() > LONGEST_TEXT) {
            throw tooLong(file);
        }
    }

    /** Goes to the end of the element. */
    void skip() throws IOException {
        for (int element = depth; depth >= element; ) {
            step();
        }
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
