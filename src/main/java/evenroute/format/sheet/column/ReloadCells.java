package evenroute.format.sheet.column;

import evenroute.evaluation.internal.Figures;
import evenroute.format.field.Field;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.Numbers;
import evenroute.format.sheet.value.YesOrNo;
import evenroute.model.Reload;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads whether a vehicle makes further trips, from whichever columns say so. */
public final class ReloadCells {
    private static final double USUAL_MINUTES = 20;

    private final ListCells list;
    private final Function<Cell, String> depots;
    private boolean warned;

    /** The function finds a depot's id, or throws. */
    public ReloadCells(ListCells list, Function<Cell, String> depots) {
        this.list = list;
        this.depots = depots;
    }

    /** Absent for one trip a day. Bad cells are reported. */
    public Optional<Reload> read(ListRow row) {
        Optional<CellRef> asked = row.firstFilled(Field.SECOND_TRIPS);
        Optional<CellRef> timed = row.firstFilled(Field.RELOAD);
        Optional<Boolean> allowed =
                asked.flatMap(ref -> YesOrNo.in(ref.cell())).or(() -> timed.flatMap(ReloadCells::inWords));
        Optional<Double> minutes = timed.filter(ref -> inWords(ref).isEmpty())
                .or(() -> asked.filter(ref -> YesOrNo.in(ref.cell()).isEmpty()))
                .map(ref -> ref.read(cell -> minutes(ref)).orElse(0.0));
        OptionalInt most = most(row);
        List<String> where = where(row);
        Optional<CellRef> cause = Stream.of(
                        Field.SECOND_TRIPS, Field.RELOAD, Field.MAX_RELOADS, Field.MAX_TRIPS, Field.RELOAD_DEPOTS)
                .flatMap(field -> row.filled(field).stream())
                .findFirst();
        if (cause.isEmpty() || allowed.equals(Optional.of(false)) || (minutes.isEmpty() && most.orElse(1) == 0)) {
            return Optional.empty();
        }
        if (minutes.isEmpty() && !warned) {
            warned = true;
            cause.get()
                    .warn("No time to reload is given, so it is taken as " + Figures.number(USUAL_MINUTES, 0)
                            + " min. Write the minutes in a column \"reload\".");
        }
        return Optional.of(new Reload(minutes.orElse(USUAL_MINUTES), where, most.orElse(Reload.UNLIMITED)));
    }

    /** Among times, 0 and 1 are minutes. */
    private static Optional<Boolean> inWords(CellRef ref) {
        return Numbers.isNumber(ref.cell()) ? Optional.empty() : YesOrNo.in(ref.cell());
    }

    private double minutes(CellRef ref) {
        if (ref.text().matches("\\D*")) {
            throw new BadValue(
                    ref.cell(), "does not say whether it reloads. Write yes, no, or the minutes that it takes.");
        }
        String title = ref.heading().replaceFirst("(?i)^second", ""); // That of "Second trips" is no unit.
        return Amounts.minutes(ref, DurationUnit.in(title).orElse(DurationUnit.MINUTES), list.marks());
    }

    private OptionalInt most(ListRow row) {
        return Stream.concat(count(row, Field.MAX_RELOADS, 0).stream(), count(row, Field.MAX_TRIPS, 1).stream())
                .mapToInt(count -> count)
                .min();
    }

    /** As reloads, of which there is one fewer than there are trips. */
    private Optional<Integer> count(ListRow row, Field field, int least) {
        return row.firstFilled(field)
                .flatMap(ref -> ref.read(cell -> {
                    Optional<Boolean> answer = inWords(ref);
                    if (answer.isPresent() || Amounts.isNoLimit(cell)) {
                        return answer.orElse(true) ? Reload.UNLIMITED : 0;
                    }
                    int count = Numbers.whole(cell, list.marks().number(ref));
                    if (count < least) {
                        throw new BadValue(
                                cell, "is too few. Write a number from " + least + " up, or leave it empty.");
                    }
                    return count - least;
                }));
    }

    private List<String> where(ListRow row) {
        return row.filled(Field.RELOAD_DEPOTS).stream()
                .flatMap(ref -> Stream.of(ref.text().split("[,;|]", -1)).map(ref::part))
                .flatMap(ref -> ref.read(depots).stream())
                .distinct()
                .toList();
    }
}
