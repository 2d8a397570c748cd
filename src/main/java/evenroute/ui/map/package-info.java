/** The map of the selected plan. */
@NullMarked
package evenroute.ui.map;

import org.jspecify.annotations.NullMarked;
