package evenroute.format.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.format.Input;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayLists;
import evenroute.format.sheet.day.DayReader;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.day.Workbook;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.Problem;
import evenroute.model.Stop;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** Reads lists that are written out in a test. */
final class Days {
    static final LocalDate TODAY = LocalDate.of(2027, 3, 1);
    static final DaySetup PLAIN = DaySetup.on(TODAY);
    static final DaySetup WITH_DEPOT = PLAIN.with(Option.DEPOT_AT, "51.5, -0.1");

    private Days() {}

    static Grid grid(String name, String text) {
        return Workbook.read(Input.of(name, text.getBytes(StandardCharsets.UTF_8)), null)
                .sheets()
                .get(0);
    }

    static Listing stops(String text) {
        return Listing.of(grid("stops.csv", text), ListKind.STOPS);
    }

    static DayReading read(Listing stops, DaySetup setup) {
        return DayReader.read(new DayLists("day", List.of(stops), null, null, null, stops.conventions(), null), setup);
    }

    static DayReading read(String stops, DaySetup setup) {
        return read(stops(stops), setup);
    }

    static DayReading read(String stops) {
        return read(stops, WITH_DEPOT);
    }

    static DayReading withFleet(String stops, String vehicles, DaySetup setup) {
        Listing fleet = Listing.of(grid("fleet.csv", vehicles), ListKind.VEHICLES);
        return DayReader.read(
                new DayLists("day", List.of(stops(stops)), fleet, null, null, Conventions.USUAL, null), setup);
    }

    /** One stop near the depot, with these further columns between semicolons. */
    static String oneStop(String titles, String cells) {
        return "id;lat;lon;" + titles + "\nA;51.51;-0.11;" + cells;
    }

    static Problem problem(DayReading reading) {
        return reading.scenario().problem();
    }

    static Stop first(DayReading reading) {
        return problem(reading).stops().get(0);
    }

    static List<String> texts(DayReading reading) {
        return reading.findings().stream().map(Finding::textWithOptions).toList();
    }

    static String onlyError(DayReading reading) {
        assertThat(reading.errors()).hasSize(1);
        assertThat(reading.problem()).isNull();
        return reading.errors().get(0).textWithOptions();
    }

    static Conventions conventions(Enum<?>... choices) {
        Conventions usual = Conventions.USUAL;
        return new Conventions(
                among(choices, usual.decimal()),
                among(choices, usual.distance()),
                among(choices, usual.service()),
                among(choices, usual.travelTime()),
                among(choices, usual.timeNumbers()),
                among(choices, usual.windowEnd()),
                among(choices, usual.unloading()),
                among(choices, usual.dateOrder()));
    }

    private static <E extends Enum<E>> E among(Enum<?>[] choices, E usual) {
        Class<E> type = usual.getDeclaringClass();
        return Stream.of(choices)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElse(usual);
    }

    /** The text of a file among the faults, such as "lists/t-and-f". */
    static String fault(String name) {
        try (InputStream in = Days.class.getResourceAsStream("/evenroute/faults/" + name + ".csv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
