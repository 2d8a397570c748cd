package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Meaning.Basis;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.LooseText;
import evenroute.format.sheet.value.Numbers;
import evenroute.format.sheet.value.Translation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Gives a list's columns their meanings: by whole titles, then by the titles' words, then by the cells alone. */
final class ColumnMeanings {
    private record Claim(int column, Meaning meaning) {}

    private static final Set<Field> MISTAKEN_FOR_TEXT = EnumSet.of(Field.SERVICE, Field.FROM, Field.TO);
    private static final int MOST_DEPOTS_IN_ANY_LIST = 3;

    private final ListKind kind;
    private final List<Row> rows;
    private final List<ColumnSample> samples;
    private final List<Column> columns = new ArrayList<>();
    private final List<Claim> claims = new ArrayList<>();

    private ColumnMeanings(ListKind kind, List<String> titles, List<Row> rows) {
        this.kind = kind;
        this.rows = rows;
        samples = IntStream.range(0, titles.size())
                .mapToObj(i -> ColumnSample.of(titles.get(i), i, rows))
                .toList();
        for (String title : titles) {
            Headings.meaningsOf(title, kind).forEach(meaning -> claims.add(new Claim(columns.size(), meaning)));
            columns.add(new Column(title, Field.UNUSED, false));
        }
    }

    static List<Column> of(ListKind kind, List<String> titles, List<Row> rows) {
        ColumnMeanings meanings = new ColumnMeanings(kind, titles, rows);
        meanings.findHouseNumber();
        meanings.byWholeTitles();
        meanings.byWords();
        if (kind != ListKind.VEHICLES) {
            meanings.byCells();
        }
        return Vendor.corrected(kind, ColumnContents.corrected(kind, meanings.columns, rows), rows);
    }

    /** A "Number" beside a street that has none is its house's, unless it counts the rows. */
    private void findHouseNumber() {
        for (int street = 0; kind != ListKind.VEHICLES && street < columns.size(); street++) {
            if (wordsOf(street).hasAny("street", "address")
                    && !samples.get(street).holds(cell -> cell.text().matches("\\d+\\p{L}?,? .*|.* \\d+ ?\\p{L}?"))) {
                IntStream.of(street + 1, street - 1)
                        .filter(column -> column > 0 && column < columns.size() && isOpen(column, Field.HOUSE_NUMBER))
                        .filter(column -> wordsOf(column).readings().contains(Set.of("number")))
                        .filter(column -> samples.get(column).suits(Field.HOUSE_NUMBER) && !countsRows(column))
                        .findFirst()
                        .ifPresent(column -> give(column, Field.HOUSE_NUMBER));
            }
        }
    }

    private boolean countsRows(int column) {
        return rows.size() > 1
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cell(column).text().equals(Integer.toString(i + 1)));
    }

    /** Each field takes the best of the columns that no earlier field has taken, so "Customer" may be a name or an id. */
    private void byWholeTitles() {
        claims.stream()
                .filter(claim -> claim.meaning().basis() != Basis.WORDS)
                .sorted(Comparator.comparing((Claim claim) -> claim.meaning().field())
                        .thenComparingInt(claim -> claim.meaning().rank()))
                .forEachOrdered(claim -> {
                    if (isOpen(claim.column(), claim.meaning().field()) && !isBelied(claim)) {
                        give(claim.column(), claim.meaning().field());
                    }
                });
    }

    /** A whole title holds, so that its bad cells are named, unless the column is plainly about something else. */
    private boolean isBelied(Claim claim) {
        ColumnSample sample = samples.get(claim.column());
        Field field = claim.meaning().field();
        if (field == Field.NAME || field == Field.ADDRESS) {
            return (!hasPositionTitles() && sample.holds(ColumnSample::isFinePair))
                    || (wordsOf(claim.column()).hasAny("minutes") && sample.holds(Numbers::isBare));
        }
        if (field == Field.ID) {
            return kind == ListKind.VEHICLES && !sample.suits(field);
        }
        if (field == Field.DEMAND && LooseText.key(sample.title()).equals("cap")) {
            return sample.holds(cell -> cell.text().matches("\\d{5}")); // Italy's postcode.
        }
        if (sample.cells().size() < 2 || field == Field.SKILLS || field == Field.DRIVER) {
            return false;
        }
        if (claim.meaning().basis() == Basis.TITLE) {
            return !sample.suits(field) && !LooseText.key(sample.title()).equals(LooseText.key(field.heading()));
        }
        return field == Field.POSITION
                ? sample.cells().stream().allMatch(cell -> cell.text().matches("\\d+|\\D+"))
                : MISTAKEN_FOR_TEXT.contains(field)
                        && sample.cells().stream().noneMatch(ColumnSample::hasDigit)
                        && !sample.holds(cell -> cell.text().matches("(?i)[#=].*|noon|midday|midnight"))
                        && !sample.suits(field);
    }

    private boolean hasPositionTitles() {
        return claims.stream()
                .map(Claim::meaning)
                .anyMatch(meaning -> meaning.basis() == Basis.STANDARD
                        && EnumSet.of(Field.LAT, Field.X, Field.POSITION).contains(meaning.field()));
    }

    private void byWords() {
        claims.stream()
                .filter(claim -> claim.meaning().basis() == Basis.WORDS)
                .sorted(Comparator.comparing((Claim claim) ->
                                samples.get(claim.column()).cells().isEmpty())
                        .thenComparingInt(claim -> claim.meaning().rank()))
                .forEachOrdered(claim -> {
                    Field field = claim.meaning().field();
                    if (isOpen(claim.column(), field) && !isSaidOtherwise(field) && fits(claim.column(), field)) {
                        give(claim.column(), field);
                    }
                });
    }

    /** A guess never competes with other columns that give the same thing in another form. */
    private boolean isSaidOtherwise(Field field) {
        return switch (field) {
            case LAT, LON ->
                has(Field.POSITION)
                        || (has(Field.X)
                                && has(Field.Y)
                                && !samples.get(indexOf(Field.X))
                                        .holds(cell ->
                                                cell.text().matches("\\d{5,}.*") || ColumnSample.isFineDegrees(cell)));
            case POSITION, X, Y ->
                has(Field.POSITION) || (has(Field.LAT) && has(Field.LON)) || (has(Field.X) && has(Field.Y));
            case FROM, TO -> has(Field.HOURS);
            case HOURS -> has(Field.FROM) || has(Field.TO);
            case FROM_2, TO_2, MORE_HOURS ->
                claims.stream()
                        .noneMatch(claim -> EnumSet.of(Field.FROM, Field.TO, Field.HOURS)
                                .contains(claim.meaning().field()));
            default -> false;
        };
    }

    private boolean fits(int column, Field field) {
        ColumnSample sample = samples.get(column);
        Translation words = wordsOf(column);
        return sample.suits(field)
                && switch (field) {
                    case ID ->
                        rows.stream()
                                        .map(row -> row.cell(column))
                                        .filter(cell -> !cell.isEmpty())
                                        .distinct()
                                        .count()
                                == rows.size();
                    case LAT, LON -> sample.holds(cell -> !cell.text().matches("-?\\d*"));
                    case POSITION -> sample.holds(ColumnSample::isFinePair);
                    // A "tipo" of shop may be called as a depot is.
                    case TYPE ->
                        rows.stream()
                                        .filter(row -> RowType.of(row.cell(column)) == RowType.DEPOT)
                                        .count()
                                <= Math.max(MOST_DEPOTS_IN_ANY_LIST, rows.size() / 10);
                    case DEMAND -> !sample.cells().isEmpty() && !words.hasAny("capacity");
                    case ADDRESS -> !words.hasAny("street", "city") || !sample.holds(Numbers::isBare);
                    default -> true;
                };
    }

    private void byCells() {
        if (!isSaidOtherwise(Field.POSITION)) {
            findOnly(Field.POSITION, sample -> sample.holds(ColumnSample::isFinePair));
        }
        if (!isSaidOtherwise(Field.POSITION) && !has(Field.LAT) && !has(Field.LON)) {
            findDegrees();
        }
        if (!has(Field.HOURS) && !isSaidOtherwise(Field.HOURS)) {
            findOnly(
                    Field.HOURS,
                    sample -> sample.holds(cell -> ColumnSample.isSpan(cell) && ColumnSample.hasClock(cell))
                            && !Translation.of(sample.title())
                                    .hasAny("closed", "close", "break", "pickup", "shift", "driver", "depot", "other"));
        }
    }

    private void findOnly(Field field, Predicate<ColumnSample> looksSo) {
        List<Integer> found = unusedThat(looksSo);
        if (found.size() == 1) {
            give(found.get(0), field);
        }
    }

    /** Two columns of fine degrees side by side have the latitude first, unless it cannot be. */
    private void findDegrees() {
        List<Integer> found = unusedThat(sample -> sample.holds(ColumnSample::isFineDegrees));
        if (found.size() == 2 && found.get(1) == found.get(0) + 1) {
            boolean swapped = samples.get(found.get(0))
                    .holds(cell -> ColumnSample.isFineDegrees(cell) && Math.abs(Numbers.decimal(cell)) > 90);
            give(found.get(0), swapped ? Field.LON : Field.LAT);
            give(found.get(1), swapped ? Field.LAT : Field.LON);
        }
    }

    private List<Integer> unusedThat(Predicate<ColumnSample> looksSo) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).field() == Field.UNUSED && looksSo.test(samples.get(i)))
                .boxed()
                .toList();
    }

    private Translation wordsOf(int column) {
        return Translation.of(columns.get(column).title());
    }

    private boolean isOpen(int column, Field field) {
        return columns.get(column).field() == Field.UNUSED && (field.repeats() || !has(field));
    }

    private boolean has(Field field) {
        return indexOf(field) >= 0;
    }

    private int indexOf(Field field) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).field() == field)
                .findFirst()
                .orElse(-1);
    }

    private void give(int column, Field field) {
        columns.set(column, new Column(columns.get(column).title(), field, false));
    }
}
