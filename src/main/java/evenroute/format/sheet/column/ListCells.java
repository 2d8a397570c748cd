package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.column.Meaning.Basis;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.DecimalMarks;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.Translation;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Hands out a list's cells as {@link CellRef}s, and reads the kinds of value that every list has. */
public final class ListCells {
    private static final Set<Field> POSITIONS = EnumSet.of(Field.LAT, Field.LON, Field.POSITION, Field.X, Field.Y);

    private final Listing listing;
    private final Optional<Listing> shown;
    private final List<Finding> findings;
    private final List<Row> rows;
    private final DecimalMarks marks;
    private final Map<Field, List<Integer>> columns = new EnumMap<>(Field.class);
    private final Map<Integer, DistanceUnit> distanceUnits = new HashMap<>();
    private final Map<String, Set<String>> skillsByText = new HashMap<>();
    private final Map<Integer, Optional<Basis>> bases = new HashMap<>();
    private final boolean geographic;
    private final boolean planar;
    private final int street;

    public ListCells(Listing listing, List<Finding> findings) {
        this(listing, Optional.empty(), findings);
    }

    /** With the same list before it was edited, if it shows part of an open problem. */
    public ListCells(Listing listing, Optional<Listing> shown, List<Finding> findings) {
        this.listing = listing;
        this.shown = shown;
        this.findings = findings;
        this.rows = listing.rows().stream().filter(row -> !row.isEmpty()).toList();
        this.marks = new DecimalMarks(listing.conventions().decimal(), listing.separator(), true, this::numbersIn);
        listing.kind().fields().forEach(field -> columns.put(field, listing.indexesOf(field)));
        this.geographic = Coordinates.areGeographic(listing);
        this.planar = Coordinates.arePlanar(listing);
        this.street = Stream.of("street", "address")
                .flatMap(word -> listing.indexesOf(Field.ADDRESS).stream()
                        .filter(column -> Translation.of(
                                        listing.columns().get(column).title())
                                .hasAny(word)))
                .findFirst()
                .orElse(listing.indexOf(Field.ADDRESS));
    }

    public boolean isGeographic() {
        return geographic;
    }

    public boolean isPlanar() {
        return planar;
    }

    public List<Integer> indexesOf(Field field) {
        return columns.getOrDefault(field, List.of());
    }

    /** The first column with this meaning, or -1. */
    public int indexOf(Field field) {
        return indexesOf(field).isEmpty() ? -1 : indexesOf(field).get(0);
    }

    public Cell cell(Row row, Field field) {
        return row.cell(indexOf(field));
    }

    /** The cells of all the columns with this meaning, between commas. */
    private String joined(Row row, Field field) {
        StringJoiner text = new StringJoiner(", ");
        for (int column : indexesOf(field)) {
            if (!row.cell(column).isEmpty()) {
                text.add(row.cell(column).text());
            }
        }
        return text.toString();
    }

    /** The one that the column's title names, or else the list's. */
    public DistanceUnit distanceUnitOf(int column) {
        return distanceUnits.computeIfAbsent(
                column,
                unused -> DistanceUnit.in(heading(column).heading())
                        .orElse(listing.conventions().distance()));
    }

    public Listing listing() {
        return listing;
    }

    /** Those that are not empty. */
    public List<Row> rows() {
        return rows;
    }

    /** The same, each with what it showed before it was edited. */
    public List<ListRow> listRows() {
        List<Row> before = shown.stream()
                .flatMap(list -> list.rows().stream())
                .filter(row -> !row.isEmpty())
                .toList();
        Map<Integer, Integer> indexes = new HashMap<>();
        before.forEach(row -> indexes.put(row.number(), indexes.size()));
        return rows.stream()
                .map(row -> {
                    int index = indexes.getOrDefault(row.number(), -1);
                    return new ListRow(this, row, index < 0 ? null : before.get(index), index);
                })
                .toList();
    }

    /** Whether it shows part of an open problem. Such a list says everything outright, so nothing is inferred. */
    public boolean showsAProblem() {
        return shown.isPresent();
    }

    /** The cells of the first column with this meaning that are not empty. */
    public List<CellRef> filled(Field field) {
        int column = indexOf(field);
        return rows.stream()
                .filter(row -> !row.cell(column).isEmpty())
                .map(row -> at(row, column))
                .toList();
    }

    /**
     * Whether the column's text goes into the exports as one of its stops' details. Scripts rely on that for every title
     * but the standard ones, so it still holds once a title is understood.
     */
    public boolean isPassedOn(int column) {
        Field field = listing.columns().get(column).field();
        // Exports have columns of their own with these two titles.
        boolean exported = (field == Field.FEE || field == Field.CUSTOMER)
                && heading(column).heading().equals(field.heading());
        return field == Field.UNUSED
                || field == Field.TYPE
                || (!isStandard(column) && !POSITIONS.contains(field) && !exported);
    }

    /** Whether its meaning was chosen, is our own list's, or is that of a standard title. */
    public boolean isStandard(int column) {
        return basisOf(column).equals(Optional.of(Basis.STANDARD));
    }

    /** Whether its meaning rests only on some of its title's words, or on its cells. */
    public boolean isGuessed(int column) {
        return listing.columns().get(column).field() != Field.UNUSED
                && basisOf(column).orElse(Basis.WORDS) == Basis.WORDS;
    }

    /** Whether it is guessed, and a plan can be made without it. */
    public boolean isDispensable(int column) {
        return column < listing.columns().size()
                && !POSITIONS.contains(listing.columns().get(column).field())
                && isGuessed(column);
    }

    private Optional<Basis> basisOf(int column) {
        Column titled = listing.columns().get(column);
        return bases.computeIfAbsent(
                column,
                unused -> titled.chosen()
                                || listing.source().equals(listing.kind().title())
                        ? Optional.of(Basis.STANDARD)
                        : Headings.basisOf(titled.title(), listing.kind(), titled.field()));
    }

    /** The columns of the address between commas, with a house number after its street. */
    public String address(Row row) {
        String house = cell(row, Field.HOUSE_NUMBER).text();
        house = house.endsWith(".0") || house.endsWith(",0") ? house.substring(0, house.length() - 2) : house;
        StringJoiner text = new StringJoiner(", ");
        for (int column : indexesOf(Field.ADDRESS)) {
            String part = column == street && !house.isEmpty()
                    ? (row.cell(column).text() + " " + house).strip()
                    : row.cell(column).text();
            if (!part.isEmpty()) {
                text.add(part);
            }
        }
        return text.toString();
    }

    public DecimalMarks marks() {
        return marks;
    }

    public CellRef whole() {
        return CellRef.whole(findings, listing.source());
    }

    /** Empty if the list has no such column. */
    public CellRef at(Row row, Field field) {
        return at(row, indexOf(field));
    }

    public CellRef at(Row row, int column) {
        String heading = column < 0 ? "" : listing.columns().get(column).title();
        return new CellRef(findings, listing.source(), row.number(), column, heading, row.cell(column), List.of());
    }

    public CellRef heading(int column) {
        return at(new Row(0, List.of()), column);
    }

    public String titleOf(Field field) {
        return heading(listing.indexOf(field)).heading();
    }

    /** In lower case, from every column of skills. */
    public Set<String> skills(Row row) {
        return skillsIn(joined(row, Field.SKILLS));
    }

    public Set<String> skillsIn(String cell) {
        return skillsByText.computeIfAbsent(
                cell,
                text -> Stream.of(Cell.of(text).folded().split("[,;|]", -1))
                        .map(skill -> skill.strip().replaceFirst("\\.$", ""))
                        .filter(skill -> !skill.isEmpty() && !skill.equals("-") && !skill.equals("none"))
                        .collect(Collectors.toSet()));
    }

    /** Reports what is amiss with the list's shape: columns that are not used, and rows that overflow the header. */
    public void checkShape() {
        findings.addAll(listing.warnings());
        ColumnDoubts.report(this);
        for (Row row : rows) {
            if (row.width() > listing.titled()) {
                CellRef last = at(row, row.width() - 1);
                last.error(BadValue.quoted(last.cell())
                        + " lies beyond the last title, so this row's cells may have slipped."
                        + " Put quotation marks around a value that holds \"" + listing.separator()
                        + "\", or give the column a title.");
            }
        }
    }

    boolean isFilled(int column) {
        return rows.stream().anyMatch(row -> !row.cell(column).isEmpty());
    }

    private Stream<Cell> numbersIn(int column) {
        return IntStream.range(0, listing.columns().size())
                .filter(i -> column < 0 ? listing.columns().get(i).field().holdsNumbers() : i == column)
                .boxed()
                .flatMap(i -> rows.stream().map(row -> row.cell(i)));
    }
}
