/** The way from a dispatcher's own spreadsheet to an open problem. */
@NullMarked
package evenroute.ui.importing;

import org.jspecify.annotations.NullMarked;
