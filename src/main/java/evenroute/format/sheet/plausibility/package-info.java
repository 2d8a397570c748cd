/** Figures that are each possible, but not together: a unit mistaken, a stand-in taken at its word, half a table. */
@NullMarked
package evenroute.format.sheet.plausibility;

import org.jspecify.annotations.NullMarked;
