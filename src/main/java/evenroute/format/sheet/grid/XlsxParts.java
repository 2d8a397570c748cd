package evenroute.format.sheet.grid;

import evenroute.format.Input;
import evenroute.model.internal.SizeLimit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.input.BoundedInputStream;

/** The packed parts of a workbook, and the links between them. */
final class XlsxParts implements AutoCloseable {
    /** The kind is the last word of the link's type, which is all that strict and usual files share. */
    record Link(String id, String kind, String part) {}

    private final String file;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    XlsxParts(Input input) throws IOException {
        file = input.name();
        ZipFile.Builder source = ZipFile.builder();
        input.file().ifPresentOrElse(source::setPath, () -> source.setByteArray(input.bytes()));
        zip = source.get();
        Collections.list(zip.getEntries()).forEach(part -> parts.put(plain(part.getName()), part));
    }

    private static String plain(String path) {
        return Objects.requireNonNullElse(FilenameUtils.normalize(path.replaceFirst("^[/\\\\]+", ""), true), "");
    }

    void checkSize() {
        double size =
                parts.values().stream().mapToDouble(ZipArchiveEntry::getSize).sum();
        SizeLimit.UNPACKED_MEGABYTES.checkBytes(file + " unpacks to", (long) size);
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    /** No more is unpacked than the workbook says that the part has. */
    Markup open(String part) throws IOException {
        ZipArchiveEntry entry = parts.get(part);
        if (entry == null) {
            throw new IOException("The workbook lacks " + part + ".");
        }
        return Markup.of(
                file,
                BoundedInputStream.builder()
                        .setInputStream(zip.getInputStream(entry))
                        .setMaxCount(entry.getSize())
                        .get());
    }

    /** Those of the whole file if the part is empty. */
    List<Link> linksFrom(String part) throws IOException {
        String folder = FilenameUtils.getPath(part);
        String list = folder + "_rels/" + FilenameUtils.getName(part) + ".rels";
        List<Link> links = new ArrayList<>();
        if (has(list)) {
            try (Markup xml = open(list)) {
                while (xml.next()) {
                    String target = xml.attribute("Target").replace("%20", " ");
                    links.add(new Link(
                            xml.attribute("Id"),
                            FilenameUtils.getName(xml.attribute("Type")),
                            plain(target.startsWith("/") ? target : folder + target)));
                }
            }
        }
        return links;
    }

    /** The first part of that kind; or else the one with the usual name, if there is one. */
    Optional<String> find(List<Link> links, String kind, String usualName) {
        return Stream.concat(
                        links.stream().filter(link -> link.kind().equals(kind)).map(Link::part), Stream.of(usualName))
                .filter(this::has)
                .findFirst();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
