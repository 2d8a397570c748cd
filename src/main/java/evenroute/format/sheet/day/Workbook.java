package evenroute.format.sheet.day;

import evenroute.format.Input;
import evenroute.format.Spelling;
import evenroute.format.Text;
import evenroute.format.TextFiles;
import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Finding.Severity;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Coordinates;
import evenroute.format.sheet.column.Headings;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.column.LoadKind;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.CodePages;
import evenroute.format.sheet.grid.CsvGrid;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.grid.WorkbookKind;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.Translation;
import evenroute.model.BadInputException;
import evenroute.model.internal.SizeLimit;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheets of a workbook, or the one grid of a CSV file or of pasted cells, and which of them holds what. */
public record Workbook(String name, List<Grid> sheets) {
    private static final String PASTED = "Pasted cells";
    private static final CsvGrid CSV = new CsvGrid(Headings::knownIn);

    // Sheets' names, word by word in English.
    private static final Pattern VEHICLES = Pattern.compile("(?:table |of )*(?:vehicles?|driver) .*");
    private static final Pattern DEPOTS = Pattern.compile("(?:table |of )*depot (?:table )?");
    private static final Pattern DISTANCES = Pattern.compile("(?:table |of )*distance (?:table )?");
    private static final Pattern TIMES =
            Pattern.compile("(?:table |of |travel |driving )*(?:time|duration) (?:table |of |travel |driving )*");

    public Workbook {
        sheets = List.copyOf(sheets);
    }

    /** Whether the bytes are a spreadsheet's own file, of a kind that we read or not. */
    public static boolean isWorkbook(Input input) {
        return WorkbookKind.of(input).isPresent();
    }

    /** Whether it is text that is not Unicode, so that its code page can be chosen. */
    public static boolean isInCodePage(Input input) {
        return WorkbookKind.of(input).map(WorkbookKind::isText).orElse(true)
                && TextFiles.unicodeOf(input).isEmpty();
    }

    /** The code page is for a text that is not Unicode. Throws a {@link BadInputException} if there are no cells. */
    public static Workbook read(Input input, @Nullable Charset codePage) {
        String name = input.within(SizeLimit.FILE_MEGABYTES).name();
        Optional<WorkbookKind> kind = WorkbookKind.of(input);
        if (kind.isPresent()) {
            return of(name, kind.get().read(input, codePage, Workbook::isUnit));
        }
        // Any code page will do to count the cells.
        CSV.checkSize(TextFiles.decode(input, StandardCharsets.ISO_8859_1));
        List<Finding> warnings = new ArrayList<>();
        return of(name, List.of(CSV.read(name, CodePages.decode(input, codePage, warnings), warnings)));
    }

    /** Cells copied from a spreadsheet, or lines of CSV. */
    public static Workbook pasted(String text) {
        CSV.checkSize(new Text(PASTED, text));
        return of(PASTED, List.of(CSV.read(PASTED, text, List.of())));
    }

    /** Whether copied cells are a list with its titles, and not just some of its cells. */
    public static boolean startsWithTitles(String text) {
        return block(text).stream().limit(3).anyMatch(cells -> Headings.knownIn(new Row(1, cells), ListKind.STOPS) > 2);
    }

    /** Cells copied from a spreadsheet, as a block with its empty cells and rows in their places. */
    public static List<List<Cell>> block(String text) {
        return CsvGrid.block(new Text(PASTED, text));
    }

    private static Workbook of(String name, List<Grid> grids) {
        List<Grid> filled = grids.stream()
                .filter(grid -> !grid.rows().isEmpty() || grid.isRefused())
                .sorted(Comparator.comparing(Grid::hidden))
                .toList();
        if (!filled.isEmpty() && filled.stream().allMatch(Grid::isRefused)) {
            throw new BadInputException(filled.get(0).warnings().get(0).text());
        }
        if (filled.isEmpty()) {
            throw new BadInputException(name + ": every cell is empty.");
        }
        return new Workbook(name, filled);
    }

    private static boolean isUnit(String word) {
        return DurationUnit.named(word).isPresent() || DistanceUnit.named(word).isPresent() || LoadKind.isUnit(word);
    }

    /** Whether a text has a row with the titles of a list of stops. */
    public static boolean hasTitles(String text) {
        return CSV.mostKnownTitles(text) > 1;
    }

    /** Whether it looks like a list at all: two titles are known, or its rows have several cells. */
    public boolean hasColumns() {
        return sheets.stream()
                .anyMatch(sheet -> sheet.rows().stream()
                                        .limit(30)
                                        .filter(row -> row.width() > 1)
                                        .count()
                                > 1
                        || known(sheet, ListKind.STOPS) > 1);
    }

    public Grid sheet(String name) {
        List<String> names = sheets.stream().map(Grid::sheet).toList();
        if (names.equals(List.of(""))) {
            throw new BadInputException(this.name + " is not a workbook, so it has no sheet \"" + name + "\".");
        }
        return sheets.stream()
                .filter(sheet -> sheet.sheet().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        this.name + " has no sheet \"" + name + "\" with cells. " + Spelling.advice(name, names)));
    }

    /** The sheet with the most known titles. If others have as many, it carries a warning that names them. */
    public Grid stopSheet() {
        List<Grid> others = Stream.of(vehicleSheet(), depotSheet(), distanceSheet(), timeSheet())
                .flatMap(Optional::stream)
                .toList();
        List<Grid> open =
                sheets.stream().filter(sheet -> !others.contains(sheet)).toList();
        List<Grid> shown = open.stream().filter(sheet -> !sheet.hidden()).toList();
        boolean showsAList = shown.stream().anyMatch(sheet -> known(sheet, ListKind.STOPS) > 1);
        List<Grid> candidates = showsAList ? shown : open.isEmpty() ? sheets : open;
        Grid best = Collections.max(candidates, Comparator.comparingInt((Grid sheet) -> known(sheet, ListKind.STOPS)));
        List<String> rivals = candidates.stream()
                .filter(sheet -> !sheet.sheet().equals(best.sheet())
                        && known(sheet, ListKind.STOPS) >= known(best, ListKind.STOPS) - 1)
                .map(Grid::sheet)
                .toList();
        if (rivals.isEmpty()) {
            return best;
        }
        return best.with(List.of(Finding.about(
                best.source(),
                Severity.WARNING,
                "Only this sheet is read, though others look like lists of stops too: " + SiteIds.some(rivals)
                        + ". Choose the one to plan.",
                Option.SHEET)));
    }

    /** A sheet beside the stops that is named or laid out as a list of vehicles, and has some. */
    public Optional<Grid> vehicleSheet() {
        return beside().filter(sheet -> {
                    Listing list = Listing.of(sheet, ListKind.VEHICLES);
                    boolean named = isNamed(sheet, VEHICLES) && known(sheet, ListKind.VEHICLES) > 1;
                    boolean laidOut =
                            known(sheet, ListKind.VEHICLES) > known(sheet, ListKind.STOPS) && list.has(Field.CAPACITY);
                    return (named || laidOut) && !list.rows().isEmpty() && !hasPositions(sheet);
                })
                .findFirst();
    }

    public Optional<Grid> depotSheet() {
        return beside().filter(sheet -> isNamed(sheet, DEPOTS) && (!sheet.hidden() || known(sheet, ListKind.STOPS) > 1))
                .findFirst();
    }

    public Optional<Grid> distanceSheet() {
        return beside().filter(sheet -> isNamed(sheet, DISTANCES) && mayBeATable(sheet))
                .findFirst();
    }

    public Optional<Grid> timeSheet() {
        return beside().filter(sheet -> isNamed(sheet, TIMES) && mayBeATable(sheet))
                .findFirst();
    }

    /** A hidden sheet of that name may just hold the choices for a column. */
    private static boolean mayBeATable(Grid sheet) {
        return !sheet.hidden() || sheet.rows().stream().anyMatch(row -> row.width() > 2);
    }

    private Stream<Grid> beside() {
        return sheets.size() > 1 ? sheets.stream() : Stream.empty();
    }

    private static boolean hasPositions(Grid sheet) {
        Listing list = Listing.of(sheet, ListKind.STOPS);
        return Coordinates.areGeographic(list) || Coordinates.arePlanar(list);
    }

    private static boolean isNamed(Grid sheet, Pattern names) {
        String english = Translation.of(sheet.sheet().replaceAll("\\(.*", "")).words().stream()
                .map(word -> word.meanings().stream().findFirst().orElse(Translation.UNKNOWN) + " ")
                .collect(Collectors.joining());
        return names.matcher(english).matches();
    }

    private static int known(Grid sheet, ListKind kind) {
        return sheet.rows().stream()
                .limit(30)
                .mapToInt(row -> Headings.knownIn(row, kind))
                .max()
                .orElse(0);
    }
}
