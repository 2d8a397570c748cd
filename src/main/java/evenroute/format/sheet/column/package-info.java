/** What columns mean, and how that is known from their titles. */
@NullMarked
package evenroute.format.sheet.column;

import org.jspecify.annotations.NullMarked;
