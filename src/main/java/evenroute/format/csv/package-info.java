/** The CSV files that we export, and the reading back of a schedule. */
@NullMarked
package evenroute.format.csv;

import org.jspecify.annotations.NullMarked;
