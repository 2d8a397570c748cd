package evenroute.format.sheet.day;

import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Finding.Severity;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.grid.Row;
import evenroute.model.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Labels a square table whose own labels are not the day's ids, where the order of its rows leaves no doubt. */
final class TableLabels {
    private final Grid grid;
    private final List<String> ids;
    private final Function<String, Optional<String>> placeCalled;
    private final Row top;
    private final List<Row> body;
    /** The number of columns before the figures: 1 or 0. */
    private final int side;

    private TableLabels(Grid grid, List<Place> places, List<Row> lines, boolean hasTop, int side) {
        this.grid = grid;
        this.ids = places.stream().map(Place::id).toList();
        this.placeCalled = byIdOrName(places);
        this.top = hasTop ? lines.get(0) : new Row(lines.get(0).number() - 1, List.of());
        this.body = lines.subList(hasTop ? 1 : 0, lines.size());
        this.side = side;
    }

    /** The grid with the ids for labels, and a warning that says how they were matched. */
    static Optional<Grid> supplied(Grid grid, List<Place> places) {
        List<Row> lines = grid.rows().stream().dropWhile(row -> row.width() < 2).toList();
        if (lines.size() < 2) {
            return Optional.empty();
        }
        return Stream.of(true, false)
                .flatMap(hasTop -> Stream.of(1, 0).map(side -> new TableLabels(grid, places, lines, hasTop, side)))
                .filter(TableLabels::isSquare)
                .flatMap(labels -> labels.labelled().stream())
                .findFirst();
    }

    private static Function<String, Optional<String>> byIdOrName(List<Place> places) {
        var byId = SiteIds.finder(places.stream().map(Place::id).toList());
        Map<String, List<Place>> byName = places.stream()
                .filter(place -> !place.name().isEmpty())
                .collect(Collectors.groupingBy(place -> place.name().toLowerCase(Locale.ROOT)));
        return label -> byId.apply(label)
                .or(() -> Optional.ofNullable(byName.get(label.toLowerCase(Locale.ROOT)))
                        .filter(named -> named.size() == 1)
                        .map(named -> named.get(0).id()));
    }

    /** With nothing between each place and itself, which shows that rows and columns have one order. */
    private boolean isSquare() {
        int width = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        int filledWidth = body.stream().mapToInt(Row::width).max().orElse(0);
        boolean hasLabels = side > 0 || !top.isEmpty();
        return filledWidth <= side + body.size()
                && Math.max(width, top.width()) >= side + body.size() - 1
                && (hasLabels || !body.get(0).cell(0).isEmpty())
                && IntStream.range(0, body.size())
                        .mapToObj(i -> body.get(i).cell(side + i))
                        .allMatch(cell -> cell.text().matches("[0.,:]*|-|9{4,}"));
    }

    private Optional<Grid> labelled() {
        List<String> down = body.stream().map(row -> row.cell(side - 1).text()).toList();
        // Some programs write no corner above the rows' labels.
        int first = top.width() == body.size() && !top.cell(0).isEmpty() ? 0 : side;
        List<String> across = IntStream.range(0, body.size())
                .mapToObj(i -> top.cell(first + i).text())
                .toList();
        String corner = first > 0 ? top.cell(0).text() : "";
        if (namesAll(down) && namesAll(across) && agree(across, down)) {
            return Optional.of(labelledWith(corner, down));
        }
        if (namesAll(down) && agree(across, down)) {
            return Optional.of(with(
                    corner,
                    down,
                    "The table's columns are not labelled as its rows are, so they are taken in the rows' order."));
        }
        if (namesAll(across) && agree(down, across)) {
            return Optional.of(with(
                    corner,
                    across,
                    "The table's rows are not labelled as its columns are, so they are taken in the columns' order."));
        }
        if (body.size() == ids.size() && namesNone(down) && namesNone(across)) {
            return Optional.of(with(
                    corner,
                    ids,
                    "The table has none of the list's ids, so its rows and columns are taken in this order: "
                            + SiteIds.some(ids) + "."));
        }
        return Optional.empty();
    }

    private boolean namesAll(List<String> labels) {
        return labels.stream()
                        .flatMap(label -> placeCalled.apply(label).stream())
                        .distinct()
                        .count()
                == ids.size();
    }

    private boolean namesNone(List<String> labels) {
        return labels.stream().allMatch(label -> placeCalled.apply(label).isEmpty());
    }

    /** Whether no label names another place than the one in its position. */
    private boolean agree(List<String> labels, List<String> order) {
        return IntStream.range(0, labels.size()).allMatch(i -> {
            Optional<String> named = placeCalled.apply(labels.get(i));
            return named.isEmpty() || named.equals(placeCalled.apply(order.get(i)));
        });
    }

    private Grid with(String corner, List<String> labels, String how) {
        return labelledWith(corner, labels)
                .with(List.of(Finding.about(
                        grid.source(), Severity.WARNING, how + " If that is wrong, label both with the ids.")));
    }

    private Grid labelledWith(String corner, List<String> written) {
        List<String> labels = written.stream()
                .map(label -> placeCalled.apply(label).orElse(label))
                .toList();
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(
                top.number(),
                Stream.concat(Stream.of(corner), labels.stream()).map(Cell::of).toList()));
        for (int i = 0; i < body.size(); i++) {
            Row row = body.get(i);
            rows.add(new Row(
                    row.number(),
                    Stream.concat(
                                    Stream.of(Cell.of(labels.get(i))),
                                    row.cells().stream().skip(side))
                            .toList()));
        }
        return new Grid(grid.source(), grid.sheet(), grid.separator(), rows, grid.warnings());
    }
}
