package evenroute.format.sheet.day;

import evenroute.evaluation.internal.Figures;
import evenroute.format.field.Field;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.DecimalMarks;
import evenroute.format.sheet.value.DurationUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what holds for the whole day, from a column of its lists or else from the settings. */
public final class DayTerms {
    private static final Pattern MONEY = Pattern.compile("\\p{Sc}|\\b(?:EUR|USD|GBP|CHF)\\b");

    private DayTerms() {}

    /** In minutes. A bad one is reported. */
    public static double margin(List<ListCells> lists, CellRef setting) {
        CellRef ref = only(lists, Field.MARGIN).orElse(setting);
        DurationUnit unit = DurationUnit.in(ref.heading()).orElse(DurationUnit.MINUTES);
        double minutes = ref.read(cell -> Amounts.minutes(ref, unit, DecimalMarks.alone()))
                .orElse(0.0);
        if (minutes > 0 && ref.column() >= 0) {
            ref.note(
                    "Every service is planned to start at least " + Figures.number(minutes, 1)
                            + " min before its window closes. If this column means something else, leave it unused.",
                    Option.COLUMN);
        }
        return minutes;
    }

    /** Failing both, the sign that the costs are written with. */
    static String currency(List<ListCells> lists, CellRef setting) {
        return only(lists, Field.CURRENCY)
                .or(() -> Optional.of(setting).filter(ref -> !ref.isEmpty()))
                .map(CellRef::text)
                .or(() -> Stream.of(Field.COST_PER_KM, Field.COST_PER_HOUR, Field.COST_PER_VEHICLE)
                        .flatMap(field -> cells(lists, field))
                        .flatMap(ref ->
                                MONEY.matcher(ref.heading() + " " + ref.text()).results())
                        .map(MatchResult::group)
                        .findFirst())
                .orElse("");
    }

    private static Optional<CellRef> only(List<ListCells> lists, Field field) {
        Optional<CellRef> first = cells(lists, field).findFirst();
        first.ifPresent(one -> cells(lists, field)
                .filter(other -> !plain(other).equals(plain(one)))
                .findFirst()
                .ifPresent(other -> other.error(
                        BadValue.quoted(other.cell()) + " differs from " + BadValue.quoted(one.cell()) + " in row "
                                + one.row() + ". A day has one " + field.heading() + ": write the same in each row.")));
        return first;
    }

    private static String plain(CellRef ref) {
        return ref.cell().folded().replaceFirst("\\.$", "");
    }

    private static Stream<CellRef> cells(List<ListCells> lists, Field field) {
        return lists.stream().flatMap(list -> list.filled(field).stream());
    }
}
