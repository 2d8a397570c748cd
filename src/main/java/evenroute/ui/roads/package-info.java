/** Choosing and preparing the map whose roads are driven. */
@NullMarked
package evenroute.ui.roads;

import org.jspecify.annotations.NullMarked;
