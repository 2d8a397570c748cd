package evenroute.cli;

import evenroute.evaluation.internal.Figures;
import evenroute.model.Balance;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** The columns of figures in a table with a row for each plan or route. */
final class FigureColumns<T> {
    private final Figures figures;
    private final List<String> headings = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    private final List<Function<T, String>> cells = new ArrayList<>();

    FigureColumns(Figures figures) {
        this.figures = figures;
    }

    void add(String heading, Function<T, String> cell) {
        add(heading, "", cell);
    }

    void add(String heading, String unit, Function<T, String> cell) {
        units.add(unit);
        headings.add(heading.substring(0, 1).toUpperCase(Locale.ROOT) + heading.substring(1));
        cells.add(cell);
    }

    /** A column in a resource's unit, with as many decimals as tell its figures apart. */
    void add(String heading, Resource resource, ToDoubleFunction<T> figure) {
        boolean metric = figures.units().metric();
        int decimals = switch (resource) {
            case STOPS -> 0;
            case LOAD -> 2;
            case DISTANCE -> metric ? 2 : 3;
            case DURATION, WORK, WAITING -> metric ? 1 : 2;
            case LOAD_SHARE, SHIFT_SHARE, WORK_SHARE -> 1;
        };
        String unit = resource == Resource.STOPS ? "" : figures.unitOf(resource);
        add(heading, unit, row -> TextTable.fixed(figure.applyAsDouble(row), decimals));
    }

    /** A relative gap is a percentage. */
    void add(String heading, Balance balance, ToDoubleFunction<T> figure) {
        if (balance.measure() == Measure.RELATIVE_GAP) {
            add(heading, "%", row -> TextTable.fixed(100 * figure.applyAsDouble(row), 1));
        } else {
            add(heading, balance.resource(), figure);
        }
    }

    void addMoney(String heading, ToDoubleFunction<T> amount) {
        add(heading, figures.unitOf(Objective.COST), row -> TextTable.fixed(amount.applyAsDouble(row), 2));
    }

    /** Unless it is 0 in all these rows. */
    void addCount(String heading, List<T> rows, ToIntFunction<T> count) {
        if (rows.stream().anyMatch(row -> count.applyAsInt(row) > 0)) {
            add(heading, row -> Integer.toString(count.applyAsInt(row)));
        }
    }

    TextTable newTable(String firstHeading) {
        TextTable table = new TextTable();
        table.add(firstHeading, headings, "");
        if (!String.join("", units).isEmpty()) {
            table.add("", units, "");
        }
        return table;
    }

    List<String> of(T row) {
        return cells.stream().map(cell -> cell.apply(row)).toList();
    }
}
