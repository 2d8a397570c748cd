/** CSV files and workbooks as rows of cells, with no meaning yet. */
@NullMarked
package evenroute.format.sheet.grid;

import org.jspecify.annotations.NullMarked;
