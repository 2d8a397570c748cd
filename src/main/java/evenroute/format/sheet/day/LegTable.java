package evenroute.format.sheet.day;

import evenroute.format.sheet.value.CellRef;
import java.util.List;

/** A table of distances or of times, however it is laid out. */
interface LegTable {
    /** The places that it has, which may be more than the day's. */
    List<String> ids();

    /** The title that may name its unit, as in "Distance (miles)". */
    String title();

    /** The table as a whole, for what is said of it. */
    CellRef whole();

    /** A row is an origin. Infinite where there is no way through. */
    double[][] legs(List<String> ids, LegCells cells);
}
