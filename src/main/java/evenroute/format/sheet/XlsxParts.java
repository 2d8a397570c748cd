package evenroute.format.sheet;

import evenroute.format.Input;
import evenroute.model.BadInputException;
import evenroute.model.SizeLimit;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Looks through the packed parts of a workbook for what the library that reads it would make room for unasked: more
 * bytes than are allowed, an endless text, or a cell far beyond the last column.
 */
final class XlsxParts {
    /** A character may be spelt in ten bytes, by its number. */
    private static final int MOST_BYTES_BETWEEN_TAGS = 10 * SizeLimit.CELL_CHARACTERS.most();

    /** A spreadsheet's last column is XFD. */
    private static final int MOST_LETTERS_OF_A_COLUMN = 3;

    private static final int CELL_ADDRESS = (' ' << 24) | ('r' << 16) | ('=' << 8) | '"';

    private final String name;
    private int sinceTag;
    private boolean inTag;
    private int lastFourBytes;
    /** How many a cell's address has had so far; -1 outside one. */
    private int letters = -1;

    private XlsxParts(String name) {
        this.name = name;
    }

    /** Returns the unpacked size, in bytes. */
    static long check(Input input) throws IOException {
        ZipFile.Builder source = ZipFile.builder();
        input.file().ifPresentOrElse(source::setPath, () -> source.setByteArray(input.bytes()));
        try (ZipFile zip = source.get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            long size =
                    (long) parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum();
            SizeLimit.UNPACKED_MEGABYTES.checkBytes(input.name() + " unpacks to", size);
            for (ZipArchiveEntry part : parts) {
                if (part.getName().endsWith(".xml") || part.getName().endsWith(".rels")) {
                    try (InputStream in = zip.getInputStream(part)) {
                        new XlsxParts(input.name()).scan(in, part);
                    }
                }
            }
            return size;
        }
    }

    private void scan(InputStream in, ZipArchiveEntry part) throws IOException {
        // Other parts may hold long texts that are never read, such as a query or a picture.
        boolean holdsCells = part.getName().matches("(?i).*(worksheets/[^/]*|sharedStrings)\\.xml");
        byte[] piece = new byte[16 * 1024];
        long size = 0;
        for (int read = in.read(piece); read >= 0; read = in.read(piece)) {
            size += read;
            if (size > part.getSize()) {
                throw new IOException(part.getName() + " is larger than the workbook says.");
            }
            for (int i = 0; holdsCells && i < read; i++) {
                note(piece[i]);
            }
        }
    }

    private void note(byte next) {
        sinceTag = next == '<' ? 0 : sinceTag + 1;
        inTag = next == '<' || (inTag && next != '>');
        lastFourBytes = (lastFourBytes << 8) | (next & 0xFF);
        if (inTag && lastFourBytes == CELL_ADDRESS) {
            letters = 0;
        } else if (letters >= 0) {
            letters = next == '"' || (next >= '0' && next <= '9') ? -1 : letters + 1;
        }
        if (sinceTag > MOST_BYTES_BETWEEN_TAGS) {
            throw new BadInputException(name + ": a cell is too long. " + SizeLimit.CELL_CHARACTERS.refusal());
        }
        if (letters > MOST_LETTERS_OF_A_COLUMN) {
            throw new BadInputException(name + " has a cell beyond the last column that a sheet can have."
                    + " Save it again from the spreadsheet.");
        }
    }
}
