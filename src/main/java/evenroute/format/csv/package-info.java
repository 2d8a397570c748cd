/** The CSV files that we export. */
@NullMarked
package evenroute.format.csv;

import org.jspecify.annotations.NullMarked;
