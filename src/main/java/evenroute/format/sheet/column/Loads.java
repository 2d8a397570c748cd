package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** The day's kinds of load, and which column of each list holds which. */
public final class Loads {
    private final List<LoadKind> kinds = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();

    /** A column of amounts, with the kind that its own title names and the index of the day's kind that it holds. */
    public record Source(int column, LoadKind titled, int kind) {}

    /** Starts with the kinds of an existing problem, if any. */
    public Loads(List<String> known) {
        titles("load", known).forEach(title -> kinds.add(LoadKind.of(title)));
        labels.addAll(known);
    }

    /** Titles for a problem's kinds of load that read back as the same kinds: "load (kg)", "capacity #2". */
    public static List<String> titles(String word, List<String> labels) {
        List<String> families =
                labels.stream().map(label -> LoadKind.of(label).family()).toList();
        boolean numbered = labels.size() > 1
                && (families.contains("") || Set.copyOf(families).size() < labels.size());
        return IntStream.range(0, labels.size())
                .mapToObj(i -> word
                        + (numbered ? " #" + (i + 1) : "")
                        + (families.get(i).isEmpty() ? "" : " (" + labels.get(i) + ")"))
                .toList();
    }

    /** At least one. */
    public List<String> labels() {
        return labels.isEmpty() ? List.of("") : List.copyOf(labels);
    }

    public int size() {
        return kinds.size();
    }

    /** What messages call a kind. */
    public String name(int kind) {
        return labels.get(kind).isEmpty() ? "load" : labels.get(kind);
    }

    /** The kind with this name, or that a title with this name would match; or -1. */
    public int indexOf(String name) {
        return IntStream.range(0, size())
                .filter(kind -> name(kind).equalsIgnoreCase(name))
                .findFirst()
                .orElseGet(() -> match(List.of(LoadKind.of(name))).get(0));
    }

    /** Matches a list's columns of demand, and takes on the kinds that are new. */
    public List<Source> demandsIn(ListCells list) {
        // Capacities may be given by their place alone, so a title that is newly understood must not take the first.
        return takenOn(matched(list, Field.DEMAND).stream()
                .sorted(Comparator.comparing(source -> list.isGuessed(source.column())))
                .toList());
    }

    /** The same for what is collected or shipped. A column that is empty brings no new kind. */
    public List<Source> othersIn(ListCells list, Field field) {
        return takenOn(matched(list, field).stream()
                .filter(source -> list.isFilled(source.column()))
                .map(source -> source.titled().label().isEmpty() && size() > 0 ? guessed(list, source) : source)
                .toList());
    }

    /** For a title that names no kind. Empties are counted, so they go with the first kind that is. */
    private Source guessed(ListCells list, Source source) {
        CellRef heading = list.heading(source.column());
        boolean empties = LoadKind.speaksOfEmpties(heading.heading());
        int kind = IntStream.range(0, size())
                .filter(index -> !empties || kinds.get(index).isCounted())
                .findFirst()
                .orElse(0);
        String doubt = "This column is read as " + name(kind)
                + ". For another kind of load, name it in the title, such as \"" + heading.heading() + " (pallets)\".";
        if (empties && !kinds.get(kind).isCounted()) {
            heading.warn(doubt);
        } else if (size() > 1) {
            heading.note(doubt);
        }
        return new Source(source.column(), source.titled(), kind);
    }

    /** The row's amount of each kind. Bad cells are reported. */
    public double[] amounts(ListRow row, List<Source> sources) {
        double[] amounts = new double[size()];
        for (Source source : sources) {
            CellRef ref = row.at(source.column());
            if (!ref.text().equals("-")) {
                amounts[source.kind()] += ref.read(cell -> amount(
                                cell,
                                Numbers.notNegative(cell, row.list().marks().number(ref)),
                                source.titled(),
                                source.kind()))
                        .orElse(0.0);
            }
        }
        return amounts;
    }

    private List<Source> takenOn(List<Source> matched) {
        List<Source> sources = new ArrayList<>();
        for (Source source : matched) {
            if (source.kind() < 0) {
                kinds.add(source.titled());
                labels.add(unlikeTheOthers(source.titled().label()));
            }
            sources.add(source.kind() < 0 ? new Source(source.column(), source.titled(), size() - 1) : source);
        }
        return sources;
    }

    /** The import asks for capacities by label, so a second weight in kg becomes "kg #2". */
    private String unlikeTheOthers(String label) {
        return labels.contains(label) ? (label.isEmpty() ? "load" : label) + " #" + (labels.size() + 1) : label;
    }

    /** A column that matches no kind has the kind -1. */
    public List<Source> matched(ListCells list, Field field) {
        List<Integer> columns = list.listing().indexesOf(field);
        List<LoadKind> titled =
                columns.stream().map(column -> kindOf(list, column)).toList();
        List<Integer> matches = match(titled);
        return IntStream.range(0, columns.size())
                .mapToObj(i -> new Source(columns.get(i), titled.get(i), matches.get(i)))
                .toList();
    }

    /** By number and by family first; what names no family then goes by its place. */
    private List<Integer> match(List<LoadKind> titled) {
        List<Integer> matches = new ArrayList<>(Collections.nCopies(titled.size(), -1));
        List<BiPredicate<LoadKind, Integer>> rules = List.of(
                (own, kind) ->
                        own.number() > 0 && own.number() == kinds.get(kind).number(),
                (own, kind) -> own.number() == 0 && own.equals(kinds.get(kind)),
                (own, kind) -> !own.family().isEmpty()
                        && own.family().equals(kinds.get(kind).family()),
                (own, kind) -> own.family().isEmpty() && kind == Math.max(own.number(), 1) - 1,
                (own, kind) ->
                        titled.size() == 1 && kind == 0 && kinds.get(0).family().isEmpty());
        for (var rule : rules) {
            for (int i = 0; i < titled.size(); i++) {
                for (int kind = 0; kind < size() && matches.get(i) < 0; kind++) {
                    if (!matches.contains(kind) && rule.test(titled.get(i), kind)) {
                        matches.set(i, kind);
                    }
                }
            }
        }
        return matches;
    }

    /** A title with no unit takes the first that a cell names, as in "12 kg". */
    private static LoadKind kindOf(ListCells list, int column) {
        Column heading = list.listing().columns().get(column);
        boolean directed = heading.field() == Field.PICKUP || heading.field() == Field.SHIPMENT_LOAD;
        // A kind of load may itself be called "empties", and our own titles have it in brackets.
        int bracket = (heading.title() + "(").indexOf('(');
        String title = directed
                ? LoadKind.withoutDirection(heading.title().substring(0, bracket)) + " "
                        + heading.title().substring(bracket)
                : heading.title();
        LoadKind titled = LoadKind.of(title);
        return list.rows().stream()
                .map(row -> Numbers.unitOf(row.cell(column)))
                .filter(unit -> LoadKind.isUnit(unit) && titled.unit().isEmpty())
                .findFirst()
                .map(unit -> LoadKind.of(title + " " + unit))
                .orElse(titled);
    }

    /** The amount in a cell, in the unit of the day's kind. */
    public double amount(Cell cell, double number, LoadKind titled, int kind) {
        LoadKind target = kinds.get(kind);
        String written = LoadKind.spelled(Numbers.unitOf(cell));
        if (target.unit().isEmpty()) {
            return titled.convert(number, written).orElseThrow(() -> wrongUnit(cell, kind));
        }
        return target.convert(number, written.isEmpty() ? titled.unit() : written)
                .orElseThrow(() -> wrongUnit(cell, kind));
    }

    private BadValue wrongUnit(Cell cell, int kind) {
        return new BadValue(cell, "is not an amount of " + name(kind) + ". Write the number alone, such as 12 or 2.5.");
    }
}
