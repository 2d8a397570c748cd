package evenroute.cli;

import evenroute.app.firm.TypedFacts;
import evenroute.format.Spelling;
import evenroute.format.Text;
import evenroute.model.BadInputException;
import evenroute.model.internal.Keywords;
import evenroute.workspace.firm.DayFigure;
import evenroute.workspace.firm.DrivenDay;
import evenroute.workspace.firm.DriverDay;
import evenroute.workspace.firm.Logbook;
import evenroute.workspace.firm.Week;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What was different on a recorded day. */
final class RecordCorrections {
    private static final String AVAILABLE = "available";

    @Option(names = "--take-back", description = "Remove the whole day.")
    private boolean takesBack;

    @Option(names = "--driver", paramLabel = "NAME", description = "Whose day to correct, with --set or --was-off.")
    private @Nullable String driver;

    @Option(
            names = "--set",
            paramLabel = "FIGURE=AMOUNT",
            description = "duration, work or available, such as work=7:30; distance, stops or cost. May be repeated.")
    private Map<String, String> figures = new LinkedHashMap<>();

    @Option(names = "--was-off", description = "The driver was not there.")
    private boolean wasOff;

    boolean areAsked() {
        return takesBack || driver != null || wasOff || !figures.isEmpty();
    }

    Logbook applyTo(Logbook logbook, LocalDate date) {
        DrivenDay day = logbook.require(date);
        if (Stream.of(takesBack, wasOff, !figures.isEmpty())
                                .filter(asked -> asked)
                                .count()
                        != 1
                || takesBack == (driver != null)) {
            throw new BadInputException("Give --take-back alone, or --driver with either --set or --was-off.");
        }
        if (driver == null) {
            return logbook.without(date);
        }
        String name = driver;
        Week week = Week.of(logbook, date);
        DriverDay corrected = day.of(name)
                .or(() -> week.blankDayOf(name).filter(blank -> !wasOff))
                .orElseThrow(() -> new BadInputException(Text.quote(name) + " is not in the record of " + date + ". "
                        + Spelling.advice(
                                name,
                                day.drivers().stream().map(DriverDay::driver).toList())));
        for (Map.Entry<String, String> figure : figures.entrySet()) {
            corrected = with(corrected, figure.getKey(), figure.getValue());
        }
        return logbook.recording(wasOff ? day.without(name) : day.correcting(corrected));
    }

    private static DriverDay with(DriverDay day, String key, String text) {
        if (key.equalsIgnoreCase(AVAILABLE)) {
            return day.availableFor(TypedFacts.minutes(text));
        }
        DayFigure figure = Keywords.parse(DayFigure.class, key)
                .orElseThrow(() -> new BadInputException("--set cannot be " + key + ". Give "
                        + String.join(", ", Keywords.all(DayFigure.class)) + " or " + AVAILABLE + "."));
        return day.with(figure, figure.isTime() ? TypedFacts.minutes(text) : TypedFacts.amount(text));
    }
}
