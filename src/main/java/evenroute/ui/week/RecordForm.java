package evenroute.ui.week;

import evenroute.app.firm.TypedFacts;
import evenroute.evaluation.internal.Figures;
import evenroute.format.WeekWording;
import evenroute.format.Wording;
import evenroute.model.BadInputException;
import evenroute.model.Resource;
import evenroute.model.Vehicle;
import evenroute.workspace.firm.DayFigure;
import evenroute.workspace.firm.DrivenDay;
import evenroute.workspace.firm.DriverDay;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** A recorded day as cells to type over. A cell that is left as it was keeps its exact figure. */
final class RecordForm {
    /** One driver: the available time, and then each figure. */
    record Line(DriverDay recorded, BooleanProperty wasThere, List<StringProperty> cells) {}

    private static final List<DayFigure> FIGURES = List.of(DayFigure.values());

    final List<Line> lines;

    private final DrivenDay day;
    private final WeekWording words;

    /** Those who were off that day have a line too, if the week knows them. */
    RecordForm(DrivenDay day, WeekWording words) {
        this.day = day;
        this.words = words;
        lines = words.week().drivers().stream()
                .flatMap(driver -> day.of(driver).or(() -> words.week().blankDayOf(driver)).stream())
                .map(recorded -> new Line(
                        recorded,
                        new SimpleBooleanProperty(day.of(recorded.driver()).isPresent()),
                        textsOf(recorded).stream()
                                .<StringProperty>map(SimpleStringProperty::new)
                                .toList()))
                .toList();
    }

    List<String> headings() {
        return Stream.concat(
                        Stream.of("Available"),
                        FIGURES.stream()
                                .map(figure -> figure == DayFigure.DISTANCE
                                        ? Wording.heading(
                                                figure.title(), words.figures().unitOf(Resource.DISTANCE))
                                        : figure.title()))
                .toList();
    }

    private List<String> textsOf(DriverDay driver) {
        return Stream.concat(
                        Stream.of(Double.isFinite(driver.available()) ? hours(driver.available()) : ""),
                        FIGURES.stream()
                                .map(figure -> figure.isTime()
                                        ? hours(driver.get(figure))
                                        : Figures.number(
                                                figure == DayFigure.DISTANCE
                                                        ? words.figures().shown(driver.get(figure), Resource.DISTANCE)
                                                        : driver.get(figure),
                                                2)))
                .toList();
    }

    private static String hours(double minutes) {
        long whole = Math.round(minutes);
        return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }

    /** Throws a {@link BadInputException} that names the driver and the figure. */
    DrivenDay read() {
        DrivenDay corrected = day;
        for (Line line : lines) {
            corrected =
                    line.wasThere.get() ? corrected.correcting(read(line)) : corrected.without(line.recorded.driver());
        }
        return corrected;
    }

    private DriverDay read(Line line) {
        DriverDay driver = line.recorded;
        List<String> before = textsOf(driver);
        for (int i = 0; i < before.size(); i++) {
            String text = line.cells.get(i).get();
            try {
                driver = text.equals(before.get(i))
                        ? driver
                        : i == 0
                                ? driver.availableFor(text.isBlank() ? Vehicle.NO_LIMIT : TypedFacts.minutes(text))
                                : with(driver, FIGURES.get(i - 1), text);
            } catch (BadInputException bad) {
                throw new BadInputException(driver.driver() + ", " + headings().get(i) + ": " + bad.getMessage(), bad);
            }
        }
        return driver;
    }

    private DriverDay with(DriverDay driver, DayFigure figure, String text) {
        double amount = figure.isTime() ? TypedFacts.minutes(text) : TypedFacts.amount(text);
        return driver.with(
                figure, figure == DayFigure.DISTANCE ? words.figures().meant(amount, Resource.DISTANCE) : amount);
    }
}
