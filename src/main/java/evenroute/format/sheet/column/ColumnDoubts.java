package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Meaning.Basis;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.Dates;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.Numbers;
import evenroute.format.sheet.value.TimeText;
import evenroute.format.sheet.value.Translation;
import evenroute.format.sheet.value.YesOrNo;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** Says which columns are not used, and which were guessed. Where a plan would be wrong for it, that is a question. */
final class ColumnDoubts {
    private final ListCells list;
    private final Listing listing;

    private ColumnDoubts(ListCells list) {
        this.list = list;
        this.listing = list.listing();
    }

    static void report(ListCells list) {
        ColumnDoubts doubts = new ColumnDoubts(list);
        List<String> byWords = new ArrayList<>();
        for (int i = 0; i < list.listing().columns().size(); i++) {
            Column column = list.listing().columns().get(i);
            if (column.field() == Field.UNUSED
                    && !column.chosen()
                    && i < list.listing().titled()) {
                doubts.unused(i);
            } else if (list.isGuessed(i)
                    && !Headings.mayMean(column.title(), list.listing().kind(), column.field())
                    && isKnownByCells(column.field())) {
                list.heading(i)
                        .ask(
                                "Going by its cells, this column is read as \""
                                        + column.field().label() + "\". Confirm that, or give it another meaning.",
                                Option.COLUMN);
            } else if (list.isGuessed(i)) {
                byWords.add("\"" + column.title() + "\" as " + column.field().heading());
            }
        }
        doubts.checkDates();
        if (!byWords.isEmpty()) {
            list.whole().note("Read by the words in their titles: " + String.join(", ", byWords) + ".", Option.COLUMN);
        }
    }

    private void checkDates() {
        int column = listing.indexOf(Field.DATE);
        if (column >= 0
                && !listing.columns().get(column).chosen()
                && !listing.has(Field.HOURS)
                && !listing.has(Field.TO)
                && ColumnSample.of("", column, list.rows())
                        .holds(cell -> cell.folded().matches(".*\\d:\\d\\d ?- ?\\d\\d?:\\d\\d.*")
                                && !TimeText.hasZone(cell))) {
            list.heading(column)
                    .ask(
                            "Only the dates are read here, so plans ignore the time windows beside them. Put those in a column of their own, or confirm that.",
                            Option.COLUMN);
        }
    }

    private static boolean isKnownByCells(Field field) {
        return EnumSet.of(Field.POSITION, Field.LAT, Field.LON, Field.HOURS).contains(field);
    }

    private void unused(int column) {
        CellRef heading = list.heading(column);
        ColumnSample sample = ColumnSample.of(heading.heading(), column, list.rows());
        boolean untitled = sample.title().equals(Column.untitled(column));
        Optional<String> rule = sample.cells().isEmpty() ? Optional.empty() : ruleLike(sample);
        if (rule.isPresent()) {
            heading.ask(
                    "This column looks like " + rule.get() + ", but is NOT USED, so plans ignore it." + hint(sample)
                            + " Give it a meaning, or say that it is unused.",
                    Option.COLUMN);
        } else if (listing.kind() == ListKind.STOPS
                && Translation.of(sample.title()).hasAny("fee")
                && sample.holds(Numbers::isNumber)) {
            heading.warn(
                    "This column is not used for planning, only kept as a note. If it is what a courier would take for the stop, give it the meaning \"fee\".",
                    Option.COLUMN);
        } else if (!untitled || list.isFilled(column)) {
            heading.note(
                    "This column is not used for planning"
                            + (listing.kind() == ListKind.STOPS ? ", only kept as a note." : ".")
                            + (untitled ? " It has no title." : hint(sample)),
                    Option.COLUMN);
        }
    }

    private Optional<String> ruleLike(ColumnSample sample) {
        Translation title = Translation.of(
                Headings.misspeltAs(sample.title(), listing.kind()).orElse(sample.title()));
        boolean vehicles = listing.kind() == ListKind.VEHICLES;
        if (vehicles
                && title.hasAny("break")
                && !sample.holds(cell -> YesOrNo.in(cell).equals(Optional.of(false)))) {
            return Optional.of("a break");
        }
        Optional<Field> belied = Headings.meaningOf(sample.title(), listing.kind())
                .filter(meaning -> meaning.basis() == Basis.STANDARD && !listing.has(meaning.field()))
                .map(Meaning::field);
        if (listing.kind() == ListKind.STOPS
                && (belied.equals(Optional.of(Field.SERVICE)) || looksLikeService(sample, title))) {
            return Optional.of("a service time");
        }
        if (belied.filter(Headings::isTime).isPresent() || looksLikeHours(sample, title)) {
            return Optional.of(vehicles ? "shifts" : "time windows");
        }
        if (listing.kind() != ListKind.DEPOTS
                && looksLikeALoad(sample, title, vehicles ? Field.CAPACITY : Field.DEMAND)) {
            return Optional.of(vehicles ? "a capacity" : "a load");
        }
        boolean otherEnd = title.hasAny("pickup", "start", "from", "end", "to", "delivery", "other")
                && title.hasAny("lat", "position")
                && sample.holds(cell -> ColumnSample.isFineDegrees(cell) || ColumnSample.isFinePair(cell))
                && (listing.has(Field.LAT) || listing.has(Field.POSITION));
        return Optional.of("a second place to call at").filter(words -> otherEnd);
    }

    private boolean looksLikeService(ColumnSample sample, Translation title) {
        boolean named = title.hasAny("service", "unload", "duration", "minutes", "seconds", "time")
                && !title.hasAny(
                        "id", "number", "type", "cost", "fee", "window", "start", "end", "date", "travel", "driving");
        return !listing.has(Field.SERVICE)
                && sample.suits(Field.SERVICE)
                && (named
                        || sample.holds(cell -> !Numbers.unitOf(cell).equals("m")
                                && DurationUnit.named(Numbers.unitOf(cell)).isPresent()));
    }

    private boolean looksLikeHours(ColumnSample sample, Translation title) {
        boolean complete = listing.has(Field.HOURS) || (listing.has(Field.FROM) && listing.has(Field.TO));
        if (title.hasAny("window") || sample.holds(cell -> ColumnSample.isSpan(cell) && ColumnSample.hasClock(cell))) {
            return true;
        }
        // A time with its date is more often a record of what has happened.
        boolean clock = sample.holds(cell -> ColumnSample.hasClock(cell)
                && (Dates.in(cell, false).isEmpty() || title.hasAny("delivery", "arrival", "latest", "earliest")));
        boolean named = Headings.meaningOf(sample.title(), listing.kind())
                        .filter(meaning -> Headings.isTime(meaning.field()))
                        .isPresent()
                && title.hasAny("hours", "time", "earliest", "latest", "shift");
        return !complete && ((clock && !title.hasAny("other")) || named);
    }

    private boolean looksLikeALoad(ColumnSample sample, Translation title, Field field) {
        if (!sample.holds(ColumnSample::hasDigit)
                || title.hasAny("id", "date", "time", "cost", "fee", "currency", "type", "postcode")) {
            return false;
        }
        List<String> families = listing.indexesOf(field).stream()
                .map(column -> LoadKind.of(list.heading(column).heading()).family())
                .toList();
        Optional<String> family = LoadKind.familyIn(title)
                .or(() -> sample.holds(cell -> Numbers.unitOf(cell).length() > 1
                                && LoadKind.familyIn(Translation.of(Numbers.unitOf(cell)))
                                        .isPresent())
                        ? Optional.of("")
                        : Optional.empty());
        boolean numbersThings = title.words().size() > 1
                && title.words().get(title.words().size() - 1).meanings().contains("number");
        return !numbersThings
                && family.filter(name -> name.isEmpty() ? families.isEmpty() : !families.contains(name))
                        .isPresent();
    }

    /** Only of a meaning that the title has, or that its cells suit. */
    private String hint(ColumnSample sample) {
        ListKind kind = listing.kind();
        return Headings.meaningOf(sample.title(), kind)
                .filter(meaning -> meaning.basis() != Basis.WORDS)
                .map(Meaning::field)
                .map(field -> listing.has(field) && !field.repeats()
                        ? " \"" + list.titleOf(field) + "\" is used in its place."
                        : " Its cells do not look like \"" + field.heading() + "\".")
                .or(() -> Headings.misspeltAs(sample.title(), kind)
                        .filter(name -> Headings.meaningOf(name, kind)
                                .filter(meaning -> !listing.has(meaning.field()) && sample.suits(meaning.field()))
                                .isPresent())
                        .map(name -> " The nearest known name is \"" + name + "\"."))
                .orElse("");
    }
}
