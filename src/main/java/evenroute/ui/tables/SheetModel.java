package evenroute.ui.tables;

import evenroute.format.field.Field;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.column.Captions;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.Workbook;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** One list under editing, with what was last found wrong in it. Rows and columns are counted from 0. */
public final class SheetModel {
    /** A cell's place. */
    public record At(int row, int column) {}

    private final ObjectProperty<Listing> listing;
    private final ObjectProperty<Map<Integer, List<Finding>>> findingsByRow = new SimpleObjectProperty<>(Map.of());
    private final Runnable edited;

    /** The action is run after each of the user's edits. */
    public SheetModel(Listing first, Runnable edited) {
        this.listing = new SimpleObjectProperty<>(first);
        this.edited = edited;
    }

    public ObservableValue<Listing> listing() {
        return listing;
    }

    ObservableValue<?> findings() {
        return findingsByRow;
    }

    /** Shows another list. This is no edit. */
    public void show(Listing other) {
        findingsByRow.set(Map.of());
        listing.set(other);
    }

    /** Takes those findings that are about this list. */
    public void mark(List<Finding> findings) {
        findingsByRow.set(findings.stream().filter(this::holds).collect(Collectors.groupingBy(Finding::row)));
    }

    public boolean holds(Finding finding) {
        return finding.source().equals(listing.get().source());
    }

    /** "Orders", or "Orders (2 to fix)". */
    public ObservableValue<String> title() {
        return findingsByRow.map(byRow -> {
            long errors = byRow.values().stream()
                    .flatMap(List::stream)
                    .filter(Finding::isError)
                    .count();
            return Captions.of(listing.get().kind()) + (errors == 0 ? "" : " (" + errors + " to fix)");
        });
    }

    /** A finding about a list of our own writing, in the words that the window has for it. */
    String captioned(Finding finding) {
        Listing list = listing.get();
        String caption =
                finding.column() < 0 || finding.column() >= list.columns().size()
                        ? finding.heading()
                        : Captions.of(list.columns().get(finding.column()), list.kind());
        return new Finding(
                        finding.severity(),
                        finding.source(),
                        finding.row(),
                        finding.column(),
                        caption,
                        finding.message(),
                        finding.options())
                .textIn(Captions.of(list.kind()));
    }

    /** The row is -1 if the finding is about none, or its row has gone. */
    At placeOf(Finding finding) {
        return new At(listing.get().rows().stream().map(Row::number).toList().indexOf(finding.row()), finding.column());
    }

    public String textAt(At at) {
        return has(at) ? rows().get(at.row()).cell(at.column()).text() : "";
    }

    /** The gravest. Column -1 stands for the whole row. */
    Optional<Finding> findingAt(At at) {
        List<Finding> inRow =
                has(at) ? findingsByRow.get().getOrDefault(rows().get(at.row()).number(), List.of()) : List.of();
        return inRow.stream()
                .filter(finding -> at.column() < 0 || finding.column() == at.column())
                .findFirst();
    }

    /** As in the file. */
    String numberOf(int row) {
        return has(new At(row, 0)) ? Integer.toString(rows().get(row).number()) : "";
    }

    public void edit(At at, String text) {
        if (!text.equals(textAt(at))) {
            change(listing.get().withCell(at.row(), at.column(), text));
        }
    }

    public void setField(int column, Field field) {
        if (listing.get().columns().get(column).field() != field) {
            change(listing.get().withField(column, field));
        }
    }

    /** Makes the meaning that a column has its chosen one. */
    public void confirmField(int column) {
        change(listing.get()
                .withField(column, listing.get().columns().get(column).field()));
    }

    /** Those of the finding's column that hold the same text as its cell. */
    public List<At> cellsLike(Finding finding) {
        At own = placeOf(finding);
        return IntStream.range(0, has(own) && own.column() >= 0 ? rows().size() : 0)
                .mapToObj(row -> new At(row, own.column()))
                .filter(at -> textAt(at).equalsIgnoreCase(textAt(own)))
                .toList();
    }

    public void fill(List<At> cells, String text) {
        change(filled(cells, Cell.of(text)));
    }

    /** A blank row changes nothing until it is filled in. Returns its index. */
    int addRow() {
        listing.set(listing.get().withCell(rows().size(), 0, ""));
        return rows().size() - 1;
    }

    void removeRows(Set<Integer> gone) {
        change(listing.get()
                .withRows(IntStream.range(0, rows().size())
                        .filter(row -> !gone.contains(row))
                        .mapToObj(rows()::get)
                        .toList()));
    }

    void clear(List<At> cells) {
        change(filled(cells, Cell.EMPTY));
    }

    /** One copied cell fills the whole selection. A block starts at its corner, or with none after the last row. */
    void paste(List<At> selection, String text) {
        List<List<Cell>> block = Workbook.block(text);
        if (block.size() == 1 && block.get(0).size() == 1 && !selection.isEmpty()) {
            change(filled(selection, block.get(0).get(0)));
        } else {
            int top = selection.stream().mapToInt(At::row).min().orElse(rows().size());
            int left = selection.stream().mapToInt(At::column).min().orElse(0);
            change(listing.get().withCells(top, left, block));
        }
    }

    /** The block around the selection, as a spreadsheet takes it. */
    String copy(List<At> selection) {
        var rows = selection.stream().mapToInt(At::row).summaryStatistics();
        var columns = selection.stream().mapToInt(At::column).summaryStatistics();
        return IntStream.rangeClosed(rows.getMin(), rows.getMax())
                .mapToObj(row -> IntStream.rangeClosed(columns.getMin(), columns.getMax())
                        .mapToObj(column -> forClipboard(Cell.of(textAt(new At(row, column)))))
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }

    /** As one of a line of cells between tabs, and as text even if it starts like a formula. */
    private static String forClipboard(Cell cell) {
        String text = cell.text();
        String safe = text.matches("[=+@-].*") && !Numbers.isNumber(cell) ? "'" + text : text;
        return safe.contains("\"") ? "\"" + safe.replace("\"", "\"\"") + "\"" : safe;
    }

    private Listing filled(List<At> cells, Cell cell) {
        List<Row> changed = new ArrayList<>(rows());
        cells.stream()
                .filter(this::has)
                .forEach(at -> changed.set(at.row(), changed.get(at.row()).withCell(at.column(), cell)));
        return listing.get().withRows(changed);
    }

    private void change(Listing changed) {
        if (!changed.equals(listing.get())) {
            listing.set(changed);
            edited.run();
        }
    }

    private boolean has(At at) {
        return at.row() >= 0 && at.row() < rows().size();
    }

    private List<Row> rows() {
        return listing.get().rows();
    }
}
