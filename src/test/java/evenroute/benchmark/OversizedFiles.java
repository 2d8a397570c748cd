package evenroute.benchmark;

import evenroute.cli.Outcome;
import evenroute.testing.Workbooks;
import evenroute.testing.XlsFiles;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Writes files that are past each limit, and prints what {@code solve} says of each. */
public final class OversizedFiles {
    private static final String JSON_HEAD = "{\"version\": 1, \"depots\": [{\"id\": 0, \"x\": 0, \"y\": 0}], ";
    private static final String CSV_HEAD = "id,type,x,y\nD,depot,0,0\n";

    private final Path folder;

    private OversizedFiles(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException {
        OversizedFiles files = new OversizedFiles(Files.createTempDirectory("evenroute"));
        files.lists();
        files.json();
        files.benchmarks();
        files.workbooks();
        FileUtils.deleteQuietly(files.folder.toFile());
    }

    private void lists() throws IOException {
        solve(write("stops.csv", CSV_HEAD, 20_001, i -> i + ",," + i % 100 + "," + i / 100 + "\n", ""));
        solve(write("million.csv", CSV_HEAD, 1_000_000, i -> i + ",,1,1\n", ""));
        solve(write("cell.csv", CSV_HEAD + "1,,3," + "4".repeat(32_768)));
        solve(write("open-quote.csv", CSV_HEAD + "\"1", 20_000, i -> "x".repeat(1000), "\n"));
        solve(write("columns.csv", CSV_HEAD + "1,,3,4" + ",".repeat(16_381)));
        solve(grown(write("large.csv", CSV_HEAD), 501));
        Path table = write("table.csv", "", 5002, i -> i + ",1".repeat(5001) + "\n", "");
        solve(table, List.of(write("day.csv", CSV_HEAD + "1,,3,4\n"), "--distances", table));
    }

    private void json() throws IOException {
        solve(write(
                "stops.json",
                JSON_HEAD + "\"stops\": [",
                200_000,
                i -> "{\"id\": " + i + ", \"x\": 1, \"y\": 1},",
                "{}]}"));
        solve(write("deep.json", "[".repeat(100_000)));
        solve(write("text.json", "{\"name\": \"", 10_001, i -> "x".repeat(1000), "\"}"));
        solve(write(
                "fleet.json",
                JSON_HEAD + "\"stops\": [], \"fleet\": [",
                201,
                i -> (i > 1 ? "," : "") + "{\"id\": \"v" + i + "\", \"count\": 1000}",
                "]}"));
        solve(grown(write("large.evenroute", "{"), 2001));
        solve(table("table.json", 5001));
        // Within the limits, but its distances and times take 400 MB.
        solve(table("fits.json", 5000));
    }

    private Path table(String name, int places) throws IOException {
        List<Integer> ids = IntStream.range(0, places).boxed().toList();
        String head = JSON_HEAD + "\"stops\": [], \"fleet\": [], \"travel\": {\"ids\": " + ids + ", \"distances\": [";
        return write(name, head, places, i -> (i > 1 ? "," : "") + "[1" + ",1".repeat(places - 1) + "]", "]}}");
    }

    private void benchmarks() throws IOException {
        solve(write(
                "solomon.txt",
                "BIG\nVEHICLE\nNUMBER CAPACITY\n9 9\nCUSTOMER\n",
                500_000,
                i -> i + " 1 1 0 0 9 0\n",
                ""));
        solve(write("nodes.vrp", "DIMENSION : 2000000000\nEDGE_WEIGHT_TYPE : EUC_2D\n"));
        solve(write("table.vrp", "DIMENSION : 5001\nEDGE_WEIGHT_TYPE : EXPLICIT\n"));
    }

    private void workbooks() throws IOException {
        solve(workbook("rows.xlsx", "<row><c><v>1</v></c></row>".repeat(22_001)));
        solve(workbook("cell.xlsx", "<row><c t=\"str\"><v>" + "x".repeat(400_000) + "</v></c></row>"));
        solve(workbook("far.xlsx", "<row r=\"1\"><c r=\"ZZZZZZ1\"><v>1</v></c></row>"));
        solve(statingSize(workbook("packed.xlsx", ""), 600 << 20));
        solve(statingSize(workbook("understated.xlsx", ""), 10));
        List<List<Integer>> rows = Collections.nCopies(22_001, List.of(1));
        solve(Files.write(folder.resolve("rows.xls"), XlsFiles.of(book -> XlsFiles.sheet(book, "Stops", rows))));
        solve(grown(Files.write(folder.resolve("large.xls"), XlsFiles.of(book -> book.createSheet())), 501));
        solve(write("page.xls", "<table>", 22_001, i -> "<tr><td>" + i + "<td>1", ""));
        solve(write("text.xls", "<table><tr><td>", 10_000, i -> "x".repeat(1000), ""));
        solve(write(
                "xml.xls",
                "<Workbook><Worksheet Name='Stops'>",
                22_001,
                i -> "<Row><Cell><Data>1</Data></Cell></Row>",
                "</Worksheet></Workbook>"));
    }

    private void solve(Path file) throws IOException {
        solve(file, List.of(file));
    }

    private void solve(Path file, List<Object> arguments) throws IOException {
        long began = System.nanoTime();
        Outcome outcome = Outcome.of(Stream.concat(Stream.of("solve", "--iterations=1"), arguments.stream())
                .toArray());
        System.out.printf(
                Locale.ROOT,
                "%s: status %d after %.2f s: %s%n",
                file.getFileName(),
                outcome.status(),
                (System.nanoTime() - began) / 1e9,
                String.join(" ", outcome.err().lines().limit(3).toList()));
        Files.delete(file);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path write(String name, String head, int count, IntFunction<String> piece, String tail) throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
            out.write(head);
            for (int i = 1; i <= count; i++) {
                out.write(piece.apply(i));
            }
            out.write(tail);
        }
        return folder.resolve(name);
    }

    /** By a hole, which takes no room on the disk. */
    private Path grown(Path file, long megabytes) throws IOException {
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.setLength(megabytes << 20);
        }
        return file;
    }

    /** The sample's, with these rows on every sheet. */
    private Path workbook(String name, String rows) throws IOException {
        try (var sample = OversizedFiles.class.getResourceAsStream("/evenroute/samples/delivery-day.xlsx")) {
            Map<String, String> parts = Workbooks.partsOf(sample.readAllBytes());
            parts.replaceAll((part, xml) -> xml.replaceFirst("(?s)(?<=<sheetData>).*(?=</sheetData>)", rows));
            return Files.write(folder.resolve(name), Workbooks.packed(parts));
        }
    }

    /** Changes what the zip's directory gives as the unpacked size of its last part. */
    private Path statingSize(Path workbook, int bytes) throws IOException {
        byte[] zip = Files.readAllBytes(workbook);
        int entry = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        int unpackedSize = 24;
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + unpackedSize, bytes);
        return Files.write(workbook, zip);
    }
}
