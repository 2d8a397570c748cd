package evenroute.format.sheet.column;

import evenroute.evaluation.internal.Figures;
import evenroute.format.field.Field;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.Numbers;
import evenroute.format.sheet.value.Translation;
import evenroute.model.Position;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads positions: latitude and longitude in one cell or two, in degrees or with minutes and seconds; or x and y. */
public final class Coordinates {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern DEGREES = Pattern.compile(
            "([nsew+-]?) ?" + PART + " ?(?:°(?: ?" + PART + " ?['′](?: ?" + PART + " ?(?:\"|′′|''))?)?)? ?([nsew]?)");

    /** The ways to part two numbers, the surest first: a comma may also be a decimal mark. */
    private static final List<Pattern> PARTINGS = Stream.of(" ?[;/] ?", ", ", "(?<=[ns]),? ?(?=\\d)", " ", ",")
            .map(Pattern::compile)
            .toList();

    private static final Pattern BRACKETS = Pattern.compile("^(?:point ?)?[(\\[] ?| ?[)\\]]$");

    private Coordinates() {}

    public static boolean areGeographic(Listing list) {
        return (list.has(Field.LAT) && list.has(Field.LON)) || list.has(Field.POSITION);
    }

    public static boolean arePlanar(Listing list) {
        return !areGeographic(list) && list.has(Field.X) && list.has(Field.Y);
    }

    /** The cell to point at for the position as a whole. */
    public static CellRef spotOf(ListCells list, Row row) {
        if (list.isPlanar()) {
            return list.at(row, Field.X);
        }
        boolean inOne = list.indexOf(Field.LAT) < 0
                || (list.cell(row, Field.LAT).isEmpty()
                        && !list.cell(row, Field.POSITION).isEmpty());
        return list.at(row, inOne ? Field.POSITION : Field.LAT);
    }

    /**
     * Absent if there is none, or if it is bad and has been reported.
     *
     * @param who what messages call the place
     */
    public static Optional<Position> read(ListCells list, Row row, String who) {
        CellRef first = spotOf(list, row);
        boolean planar = list.isPlanar();
        if (!planar && !list.isGeographic()) {
            return Optional.empty();
        }
        if (first.column() == list.indexOf(Field.POSITION)) {
            return pair(first, true, who);
        }
        CellRef second = list.at(row, planar ? Field.Y : Field.LON);
        if (first.isEmpty() != second.isEmpty()) {
            (first.isEmpty() ? first : second).error(who + " has only half a position. Fill in this cell too.");
        }
        Optional<Double> a = first.read(cell -> planar ? km(list, first) : degrees(cell, "ns"));
        Optional<Double> b = second.read(cell -> planar ? km(list, second) : degrees(cell, "ew"));
        if (a.isEmpty() || b.isEmpty()) {
            return Optional.empty();
        }
        return planar ? Optional.of(new Position(a.get(), b.get())) : onEarth(a.get(), b.get(), first, second, who);
    }

    /** Two numbers in one cell, as a map copies them: latitude first, or x first. */
    public static Optional<Position> pair(CellRef ref, boolean geographic, String who) {
        return ref.read(cell -> halves(ref, geographic))
                .flatMap(halves -> ref.attempt(() -> geographic
                                ? onEarth(degrees(halves.get(0), "ns"), degrees(halves.get(1), "ew"), ref, ref, who)
                                : Optional.of(
                                        new Position(Numbers.decimal(halves.get(0)), Numbers.decimal(halves.get(1)))))
                        .flatMap(position -> position));
    }

    static boolean isPair(Cell cell) {
        return !Numbers.isBare(cell) && halvesOf(cell).isPresent();
    }

    /** The latitude first, though the title or a POINT has it last. */
    private static List<Cell> halves(CellRef ref, boolean geographic) {
        List<Cell> halves = halvesOf(ref.cell())
                .orElseThrow(() -> new BadValue(
                        ref.cell(), "is not a position. Write its two numbers, such as 51.5072, -0.1276."));
        List<String> named = Translation.of(ref.heading())
                .meanings()
                .filter(word -> word.matches("lat|lon"))
                .toList();
        boolean lonFirst = ref.cell().folded().startsWith("point") || named.equals(List.of("lon", "lat"));
        // Chinese names the longitude first, whichever way round the numbers are.
        boolean belied = ref.column() >= 0 && isBeyondThePole(halves.get(1));
        return geographic && lonFirst && !belied ? List.of(halves.get(1), halves.get(0)) : halves;
    }

    private static boolean isBeyondThePole(Cell cell) {
        return Numbers.isBare(cell) && Math.abs(Double.parseDouble(cell.text().replace(',', '.'))) > 90;
    }

    private static Optional<List<Cell>> halvesOf(Cell cell) {
        String text = BRACKETS.matcher(cell.folded()).replaceAll("");
        return PARTINGS.stream()
                .map(parting -> parting.splitAsStream(text).map(Cell::of).toList())
                .filter(parts -> parts.size() == 2
                        && parts.stream()
                                .allMatch(part -> Numbers.isNumber(part)
                                        || DEGREES.matcher(part.text()).matches()))
                .findFirst();
    }

    private static double km(ListCells list, CellRef ref) {
        DistanceUnit unit = list.distanceUnitOf(ref.column());
        return Amounts.km(ref, unit, list.marks());
    }

    private static double degrees(Cell cell, String compass) {
        if (Numbers.isBare(cell)) {
            return Numbers.decimal(cell);
        }
        Matcher angle = DEGREES.matcher(cell.folded().replace(',', '.'));
        if (!angle.matches()) {
            return Numbers.withoutUnit(cell, Numbers.decimal(cell));
        }
        String side = angle.group(1) + angle.group(5);
        if (side.length() > 1
                || !("+-" + compass).contains(side)
                || Amounts.part(angle, 3) >= 60
                || Amounts.part(angle, 4) >= 60) {
            throw new BadValue(
                    cell,
                    "is not a " + (compass.equals("ns") ? "latitude" : "longitude")
                            + ". Write it in degrees, such as 51.5072 or -0.1276.");
        }
        double degrees = Amounts.part(angle, 2) + Amounts.part(angle, 3) / 60 + Amounts.part(angle, 4) / 3600;
        return side.matches("[-sw]") ? 0 - degrees : degrees;
    }

    private static Optional<Position> onEarth(double lat, double lon, CellRef latSpot, CellRef lonSpot, String who) {
        if (Math.abs(lat) > 90) {
            boolean swapped = Math.abs(lat) <= 180 && Math.abs(lon) <= 90;
            latSpot.error(who + " has the latitude " + Figures.number(lat, 6) + ", but latitudes run from -90 to 90. "
                    + (swapped ? "Latitude and longitude look swapped: swap them back." : "Check its decimal mark."));
        }
        if (Math.abs(lon) > 180) {
            lonSpot.error(who + " has the longitude " + Figures.number(lon, 6)
                    + ", but longitudes run from -180 to 180. Check its decimal mark.");
        }
        return Math.abs(lat) > 90 || Math.abs(lon) > 180 ? Optional.empty() : Optional.of(new Position(lon, lat));
    }
}
