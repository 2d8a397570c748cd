package evenroute.cli;

import evenroute.format.NightWork;
import evenroute.format.Text;
import evenroute.format.csv.CsvDialect;
import evenroute.format.print.PaperSize;
import evenroute.format.sheet.value.Conventions.DateOrder;
import evenroute.format.sheet.value.Conventions.DecimalMark;
import evenroute.format.sheet.value.Conventions.TimeNumbers;
import evenroute.format.sheet.value.Conventions.WindowEnd;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.model.BadInputException;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.model.RoadVehicle;
import evenroute.model.Rounding;
import evenroute.model.Window;
import evenroute.model.internal.Keywords;
import evenroute.workspace.firm.Period;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, with messages that say how to write them. */
final class OptionValues {
    private static final String CLOCK = "([01]?\\d|2[0-3]|24(?!:(?!00)))(?::([0-5]\\d))?";
    private static final Pattern SHIFT = Pattern.compile(CLOCK + " *[-\u2013] *" + CLOCK);

    private OptionValues() {}

    static void register(CommandLine command) {
        command.registerConverter(Double.class, OptionValues::amount)
                .registerConverter(Integer.class, text -> (int) whole(text, Integer.MAX_VALUE))
                .registerConverter(Long.class, text -> whole(text, Long.MAX_VALUE))
                .registerConverter(Path.class, OptionValues::path)
                .registerConverter(Window.class, OptionValues::shift)
                .registerConverter(LocalDate.class, OptionValues::date)
                .registerConverter(
                        Period.class, text -> Period.parse(text).orElseThrow(() -> refusal(text, Period.CHOICES)))
                .registerConverter(PlanChoice.class, PlanChoice::parse)
                .registerConverter(RoadVehicle.class, text -> keyword(RoadVehicle.class, text))
                .registerConverter(MaxGap.class, MaxGap::parse)
                .registerConverter(Rounding.class, text -> keyword(Rounding.class, text))
                .registerConverter(DecimalMark.class, text -> keyword(DecimalMark.class, text))
                .registerConverter(DateOrder.class, text -> keyword(DateOrder.class, text))
                .registerConverter(CsvDialect.Separator.class, text -> keyword(CsvDialect.Separator.class, text))
                .registerConverter(CsvDialect.DecimalMark.class, text -> keyword(CsvDialect.DecimalMark.class, text))
                .registerConverter(PaperSize.class, text -> keyword(PaperSize.class, text))
                .registerConverter(DistanceUnit.class, text -> keyword(DistanceUnit.class, text))
                .registerConverter(DurationUnit.class, text -> keyword(DurationUnit.class, text))
                .registerConverter(TimeNumbers.class, text -> keyword(TimeNumbers.class, text))
                .registerConverter(WindowEnd.class, text -> keyword(WindowEnd.class, text))
                .registerConverter(Objective.class, text -> keyword(Objective.class, text))
                .registerConverter(Resource.class, OptionValues::resource)
                .registerConverter(Measure.class, text -> keyword(Measure.class, text));
    }

    static <E extends Enum<E>> E keyword(Class<E> type, String text) {
        return Keywords.parse(type, text)
                .orElseThrow(() -> refusal(text, "one of " + String.join(", ", Keywords.all(type))));
    }

    /** The window calls duration "time", so that word is taken too. */
    static Resource resource(String text) {
        return text.strip().equalsIgnoreCase("time") ? Resource.DURATION : keyword(Resource.class, text);
    }

    static double amount(String text) {
        return decimal(text)
                .map(BigDecimal::doubleValue)
                .filter(value -> value >= 0 && Double.isFinite(value))
                .orElseThrow(() -> refusal(text, "a number from 0 up, such as 12 or 1.5"));
    }

    private static long whole(String text, long most) {
        return decimal(text)
                .filter(value -> value.abs().compareTo(BigDecimal.valueOf(most)) <= 0)
                .filter(value -> value.stripTrailingZeros().scale() <= 0)
                .orElseThrow(() -> refusal(text, "a whole number up to " + most))
                .longValue();
    }

    private static Optional<BigDecimal> decimal(String text) {
        try {
            return Optional.of(new BigDecimal(text.strip()));
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text.strip().matches("\\d{4}-.*") ? text.strip() : "");
        } catch (DateTimeParseException notADate) {
            throw refusal(text, "a date, such as 2027-03-01");
        }
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException invalid) {
            throw refusal(text, "a file's name that this system can spell");
        }
    }

    private static Window shift(String text) {
        Matcher shift = SHIFT.matcher(text.strip());
        if (!shift.matches() || minutes(shift, 1) == minutes(shift, 3)) {
            throw refusal(text, "a shift from one time to another, such as 08:00-17:00 or 22:00-06:00");
        }
        return NightWork.between(minutes(shift, 1), minutes(shift, 3));
    }

    private static int minutes(Matcher clock, int hourGroup) {
        return 60 * Integer.parseInt(clock.group(hourGroup))
                + Integer.parseInt(Objects.requireNonNullElse(clock.group(hourGroup + 1), "0"));
    }

    static TypeConversionException refusal(String text, String wanted) {
        return new TypeConversionException(Text.quote(text) + " is not " + wanted + ".");
    }

    /** For a value that has the right form, but is out of range. */
    static void require(boolean holds, String option, Object value, String wanted) {
        if (!holds) {
            throw new BadInputException(option + " cannot be " + value + ". Give " + wanted + ".");
        }
    }
}
