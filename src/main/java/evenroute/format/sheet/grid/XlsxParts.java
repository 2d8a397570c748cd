package evenroute.format.sheet.grid;

import evenroute.format.Input;
import evenroute.model.internal.SizeLimit;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Looks through the packed parts of a workbook before it is read, and keeps none of them. */
final class XlsxParts {
    /** Other parts may hold long texts that are never read, such as a query or a picture. */
    private static final Pattern HOLDS_CELLS = Pattern.compile("(?i).*(worksheets/[^/]*|sharedStrings[^/]*)\\.xml");

    private XlsxParts() {}

    /** Returns the unpacked size, in bytes. Throws an {@link IOException} if it is damaged. */
    static long check(Input input) throws IOException {
        ZipFile.Builder source = ZipFile.builder();
        input.file().ifPresentOrElse(source::setPath, () -> source.setByteArray(input.bytes()));
        try (ZipFile zip = source.get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            long size =
                    (long) parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum();
            SizeLimit.UNPACKED_MEGABYTES.checkBytes(input.name() + " unpacks to", size);
            XlsxScan scan = new XlsxScan(input.name());
            for (ZipArchiveEntry part : parts) {
                if (part.getName().endsWith(".xml") || part.getName().endsWith(".rels")) {
                    try (InputStream in = zip.getInputStream(part)) {
                        unpack(in, part, scan);
                    }
                }
            }
            if (scan.lacksASharedText()) {
                throw new IOException("A cell names a text that the workbook lacks.");
            }
            return size;
        }
    }

    private static void unpack(InputStream in, ZipArchiveEntry part, XlsxScan scan) throws IOException {
        boolean holdsCells = HOLDS_CELLS.matcher(part.getName()).matches();
        byte[] piece = new byte[16 * 1024];
        long size = 0;
        for (int read = in.read(piece); read >= 0; read = in.read(piece)) {
            size += read;
            if (size > part.getSize()) {
                throw new IOException(part.getName() + " is larger than the workbook says.");
            }
            for (int i = 0; holdsCells && i < read; i++) {
                scan.note(piece[i]);
            }
        }
    }
}
