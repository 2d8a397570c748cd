package evenroute.benchmark;

import evenroute.app.open.ListOptions;
import evenroute.app.open.StopLists;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.day.DaySetup;
import evenroute.model.Scenario;
import evenroute.testing.XlsFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Times the way from a file of stops to a problem. Arguments: {@code csv}, {@code xlsx} or {@code xls}, and the number of rows. The
 * first run is in a cold JVM, as a user's is.
 */
public final class ImportBenchmark {
    private static final List<String> TITLES = List.of(
            "Order ID",
            "Customer",
            "Address",
            "Latitude",
            "Longitude",
            "Weight (kg)",
            "Pallets",
            "Service",
            "From",
            "To",
            "Skills",
            "Notes");
    private static final int RUNS = 4;

    private ImportBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String format = args.length > 0 ? args[0] : "csv";
        int rows = args.length > 1 ? Integer.parseInt(args[1]) : 10_000;
        Path file = Files.createTempFile("stops", "." + format);
        try {
            if (format.equals("xlsx")) {
                writeXlsx(file, orders(rows));
            } else if (format.equals("xls")) {
                List<List<?>> list = new ArrayList<>(orders(rows));
                list.add(0, TITLES);
                Files.write(file, XlsFiles.of(book -> XlsFiles.sheet(book, "Stops", list)));
            } else {
                writeCsv(file, orders(rows));
            }
            // The JVM goes on compiling the code that wrote the file, which no user waits for.
            Thread.sleep(3000);
            ListOptions options =
                    ListOptions.of(DaySetup.on(LocalDate.of(2027, 3, 1)).with(Option.DEPOT_AT, "52, 0"));
            for (int run = 1; run <= RUNS; run++) {
                long start = System.nanoTime();
                long busy = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                Scenario day = StopLists.open(StopLists.read(file, null), options);
                System.out.printf(
                        Locale.ROOT,
                        "%s, %d stops, run %d: %.2f s, of which %.2f s on its thread%n",
                        format,
                        day.problem().stops().size(),
                        run,
                        (System.nanoTime() - start) / 1e9,
                        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - busy) / 1e9);
            }
        } finally {
            Files.delete(file);
        }
    }

    private static List<List<Object>> orders(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    LocalTime from = LocalTime.of(7 + random.nextInt(8), 30);
                    return List.<Object>of(
                            "N" + i,
                            "Café " + i,
                            i + " Mill Lane",
                            (520_000 + random.nextInt(4000)) / 1e4,
                            random.nextInt(10, 6000) / 1e4,
                            random.nextInt(4000) / 10.0,
                            random.nextInt(3),
                            5 + random.nextInt(10),
                            from,
                            from.plusHours(3),
                            i % 9 == 0 ? "chilled" : "",
                            "Ring twice");
                })
                .toList();
    }

    /** With semicolons and decimal commas. */
    private static void writeCsv(Path file, List<List<Object>> orders) throws IOException {
        Stream<String> lines = orders.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.toString().replace('.', ','))
                        .collect(Collectors.joining(";")));
        Files.write(
                file, Stream.concat(Stream.of(String.join(";", TITLES)), lines).toList());
    }

    /** With real number and time cells. */
    private static void writeXlsx(Path file, List<List<Object>> orders) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "Evenroute", null)) {
            Worksheet sheet = workbook.newWorksheet("Stops");
            for (int column = 0; column < TITLES.size(); column++) {
                sheet.value(0, column, TITLES.get(column));
                for (int row = 1; row <= orders.size(); row++) {
                    Object cell = orders.get(row - 1).get(column);
                    if (cell instanceof LocalTime time) {
                        sheet.value(row, column, time.toSecondOfDay() / 86_400.0);
                        sheet.style(row, column).format("hh:mm").set();
                    } else if (cell instanceof Number number) {
                        sheet.value(row, column, number);
                    } else {
                        sheet.value(row, column, cell.toString());
                    }
                }
            }
        }
    }
}
