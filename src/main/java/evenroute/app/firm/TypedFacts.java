package evenroute.app.firm;

import evenroute.format.Spelling;
import evenroute.format.Text;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Coordinates;
import evenroute.format.sheet.column.Spans;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.ClockTimes;
import evenroute.format.sheet.value.Conventions.TimeNumbers;
import evenroute.format.sheet.value.Dates;
import evenroute.format.sheet.value.DecimalMarks;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.Numbers;
import evenroute.format.sheet.value.WorkingDay;
import evenroute.model.BadInputException;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Stop;
import evenroute.model.Window;
import evenroute.workspace.firm.Customer;
import evenroute.workspace.firm.Customers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads what is typed about a customer or a driver, as a list's cells are read. What is wrong is thrown as a {@link BadInputException}. */
public final class TypedFacts {
    private TypedFacts() {}

    /** Absent if the text is blank. */
    public static Optional<Position> position(String text, boolean geographic) {
        return read(text, ref -> ref.isEmpty() ? Optional.empty() : Coordinates.pair(ref, geographic, "The customer"));
    }

    /** Such as "09:00-13:00, 16:00-19:00". None if the text is blank. */
    public static List<Window> hours(String text) {
        Dates noDates = Dates.none();
        Spans spans = new Spans(new ClockTimes(TimeNumbers.AUTO, noDates));
        List<Window> windows = read(
                text,
                ref -> spans.several(ref).stream()
                        .filter(found -> !found.span().isOpen())
                        .flatMap(found -> ref.attempt(() -> WorkingDay.shift(found.span())).stream())
                        .toList());
        // As a stop would have them: in order, and merged.
        return windows.isEmpty()
                ? windows
                : Stop.at(Place.withoutPosition("any")).withWindows(windows).windows();
    }

    /** Such as "7:30", "7 h 30" or "450". */
    public static double minutes(String text) {
        return read(
                text,
                ref -> ref.read(cell -> Amounts.minutes(ref, DurationUnit.MINUTES, DecimalMarks.alone()))
                        .orElse(0.0));
    }

    public static double amount(String text) {
        return read(
                text,
                ref -> ref.read(cell ->
                                Numbers.notNegative(cell, DecimalMarks.alone().number(ref)))
                        .orElse(0.0));
    }

    /** The one customer that has this name, number or label. */
    public static Customer customer(String text, Customers customers) {
        List<Customer> found = customers.index().called(text);
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.isEmpty()) {
            List<String> names =
                    customers.all().stream().map(Customer::name).distinct().toList();
            throw new BadInputException("The firm has no customer " + Text.quote(text) + ". "
                    + Spelling.nearest(text, names)
                            .map(name -> "Did you mean \"" + name + "\"?")
                            .orElse("Record a day that has an order of theirs first."));
        }
        throw new BadInputException(found.size() + " customers are called " + Text.quote(text) + ". Write one of: "
                + found.stream().limit(8).map(Customer::label).collect(Collectors.joining("; ")) + ".");
    }

    private static <T> T read(String text, Function<CellRef, T> parser) {
        List<Finding> findings = new ArrayList<>();
        T value = parser.apply(CellRef.setting(findings, Option.COLUMN, text));
        findings.stream().filter(Finding::isError).findFirst().ifPresent(error -> {
            throw new BadInputException(error.message());
        });
        return value;
    }
}
