/**
 * Lists of stops, depots and vehicles, and tables of travel, as people keep them in spreadsheets. A file becomes a
 * {@code Workbook} of plain {@code Grid}s; a grid under its header is a {@code Listing}; and {@code DayReader} turns
 * listings into a problem, or into {@code Finding}s that say what to mend.
 */
@NullMarked
package evenroute.format.sheet;

import org.jspecify.annotations.NullMarked;
