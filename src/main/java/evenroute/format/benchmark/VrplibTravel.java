package evenroute.format.benchmark;

import evenroute.evaluation.internal.Figures;
import evenroute.model.Rounding;
import evenroute.model.StraightLines;
import evenroute.model.Travel;
import evenroute.model.TravelTable;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads how a VRPLIB file measures legs. Time equals distance. */
final class VrplibTravel {
    private VrplibTravel() {}

    static Travel read(VrplibFile file, int nodes) {
        Line type = file.requiredKey("EDGE_WEIGHT_TYPE");
        String name = type.text().toUpperCase(Locale.ROOT);
        double scale =
                file.key("SCALE").map(line -> line.amount(line.text(), "SCALE")).orElse(1.0);
        if (name.equals("EXPLICIT") && scale == 1) {
            return table(file, nodes);
        }
        Rounding rounding;
        if (name.equals("EUC_2D") && scale == 1) {
            rounding = Rounding.WHOLE;
        } else if (name.equals("FLOOR_2D") && scale == 10) {
            rounding = Rounding.TENTHS;
        } else if (name.equals("EXACT_2D")) {
            rounding = Rounding.EXACT;
        } else {
            throw type.error("Evenroute does not support EDGE_WEIGHT_TYPE " + name
                    + (file.has("SCALE") ? " with SCALE " + Figures.number(scale, 3) : "")
                    + ". It reads EUC_2D, EXACT_2D, EXPLICIT, and FLOOR_2D with SCALE 10.");
        }
        Optional<Section> weights = file.section("EDGE_WEIGHT");
        if (weights.isPresent()) {
            throw weights.get()
                    .heading()
                    .error("EDGE_WEIGHT_SECTION needs EDGE_WEIGHT_TYPE EXPLICIT, not " + name + ".");
        }
        file.requiredSection("NODE_COORD");
        return new StraightLines(rounding, 1);
    }

    /** Which cells of each row a file lists. A triangle by columns is the opposite triangle by rows. */
    private record Layout(boolean below, boolean diagonal, boolean above) {
        static Layout of(Line format) {
            return switch (format.text().toUpperCase(Locale.ROOT)) {
                case "FULL_MATRIX" -> new Layout(true, true, true);
                case "LOWER_ROW", "UPPER_COL" -> new Layout(true, false, false);
                case "UPPER_ROW", "LOWER_COL" -> new Layout(false, false, true);
                case "LOWER_DIAG_ROW", "UPPER_DIAG_COL" -> new Layout(true, true, false);
                case "UPPER_DIAG_ROW", "LOWER_DIAG_COL" -> new Layout(false, true, true);
                default ->
                    throw format.error("Evenroute does not support EDGE_WEIGHT_FORMAT " + format.text()
                            + ". It reads FULL_MATRIX and the triangles, such as LOWER_ROW.");
            };
        }

        boolean lists(int row, int column) {
            if (row == column) {
                return diagonal;
            }
            return column < row ? below : above;
        }

        long cells(long nodes) {
            return (below && above ? 2 : 1) * nodes * (nodes - 1) / 2 + (diagonal ? nodes : 0);
        }
    }

    private static TravelTable table(VrplibFile file, int nodes) {
        Line format = file.requiredKey("EDGE_WEIGHT_FORMAT");
        Layout layout = Layout.of(format);
        Section section = file.requiredSection("EDGE_WEIGHT");
        double[] cells = section.rows().stream()
                .flatMapToDouble(row -> row.words().stream().mapToDouble(word -> row.amount(word, "a distance")))
                .toArray();
        if (cells.length != layout.cells(nodes)) {
            throw section.end()
                    .error("EDGE_WEIGHT_SECTION ends after " + cells.length + " numbers, but a " + format.text()
                            + " of " + nodes + " nodes has " + layout.cells(nodes) + ".");
        }
        double[][] legs = new double[nodes][nodes];
        int next = 0;
        for (int row = 0; row < nodes; row++) {
            for (int column = 0; column < nodes; column++) {
                if (layout.lists(row, column)) {
                    // Some files put a huge number on the diagonal, to forbid staying in place.
                    legs[row][column] = row == column ? 0 : cells[next];
                    next++;
                    if (!layout.lists(column, row)) {
                        legs[column][row] = legs[row][column];
                    }
                }
            }
        }
        return new TravelTable(
                IntStream.range(0, nodes).mapToObj(Integer::toString).toList(), legs, legs, false);
    }
}
