/** Maps of places, routes and roads. */
@NullMarked
package evenroute.drawing.map;

import org.jspecify.annotations.NullMarked;
