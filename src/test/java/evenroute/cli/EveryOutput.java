package evenroute.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.app.open.StopLists;
import evenroute.app.saving.WorkFiles;
import evenroute.testing.TinyTown;
import evenroute.testing.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Reads and writes every format in a folder with spaces and accents in its name, and prints what the commands say and a
 * checksum of each file. Titles and keywords are in capitals, since Turkish has another small letter for I.
 */
public final class EveryOutput {
    private static final Path FOLDER = Path.of("Tournée İzmir & Łódź");

    private static final String TOWN = """
            ID;TYPE;NAME;LATITUDE;LONGITUDE;WEIGHT (KG);SERVICE;TIME WINDOW;SKILLS;ADDRESS
            0;DEPOT;Işık Yard;0;10;;;;
            I;;İnci Café;0,0025;10,01;1.200,5;10 MIN;02:30-MIDNIGHT;
            i;;Straße;0,01;10,015;7,25;1,5 H;NOON-6 PM;
            j;;Bakery;;;;;;;BRIDGE STREET
            """;

    private EveryOutput() {}

    public static void main(String[] args) throws IOException {
        Files.createDirectories(FOLDER);
        Path town = Files.writeString(file("town.csv"), TOWN);
        Path extract = TinyTown.writeIn(FOLDER);
        // On that night, German clocks skip from 02:00 to 03:00.
        solve(
                "town",
                town,
                "--date=2027-03-28",
                "--roads",
                extract,
                "--road-vehicle=LORRY",
                "--slowdown=1.25",
                "--map-cache",
                file("maps é"),
                "--pdf",
                file("town.pdf"),
                "--gpx",
                file("town.gpx"),
                "--gpx-zip",
                file("town.zip"),
                "--geojson",
                file("town.geojson"),
                "--map-png",
                file("map.png"));
        solve(
                "shops",
                "delivery-day",
                "--date=2027-10-31",
                "--first=12",
                "--balance=DISTANCE",
                "--max-gap=distance=12.5",
                "--xlsx",
                file("shops.xlsx"),
                "--front-png",
                file("front.png"),
                "--csv-decimal=comma");
        solve("paper", "clustered-25", "--method=hybrid-ga", "--set=population=8", "--sol", file("paper.sol"));
        run("check", "clustered-25", file("paper.sol"));
        run("check", "clustered-25", file("paper plan.csv"));
        run("check", "planned-morning");
        run("solve", Files.writeString(file("bad.csv"), TOWN.replace("NOON", "25:70")), "--date=2027-03-28");
        WorkFiles.save(
                file("morning.evenroute"),
                Opening.contentsOf("planned-morning", OpenOptions.DEFAULTS)
                        .work()
                        .orElseThrow());
        StopLists.saveTemplate(file("template.xlsx"));

        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                print(file.getFileName() + " " + checksumOf(file));
            }
        }
    }

    private static Path file(String name) {
        return FOLDER.resolve(name);
    }

    private static void solve(String name, Object... arguments) {
        Stream<Object> usual = Stream.of(
                "--iterations=20", "--threads=2", "--out", file(name + ".json"), "--csv", file(name + " plan.csv"));
        run(Stream.of(Stream.of("solve"), Stream.of(arguments), usual)
                .flatMap(part -> part)
                .toArray());
    }

    private static void run(Object... arguments) {
        Outcome outcome = Outcome.of(arguments);
        print((outcome.out() + outcome.err()).replaceAll("\\d+\\.\\d+ s\\b", "some seconds") + "status "
                + outcome.status());
    }

    /** A workbook's is without the moment of its making, which it gives in UTC. */
    private static int checksumOf(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        return file.toString().endsWith(".xlsx")
                ? Workbooks.partsOf(bytes)
                        .toString()
                        .replaceFirst("[^>]*Z</dcterms:created>", "")
                        .hashCode()
                : Arrays.hashCode(bytes);
    }

    private static void print(String text) {
        System.out.writeBytes((text + "\n").getBytes(UTF_8));
        System.out.flush();
    }
}
