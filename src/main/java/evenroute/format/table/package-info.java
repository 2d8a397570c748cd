/** Schedules as tables of typed cells, and the workbook that holds them. */
@NullMarked
package evenroute.format.table;

import org.jspecify.annotations.NullMarked;
