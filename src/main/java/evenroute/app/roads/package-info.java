/** Puts a day on roads, and finds its addresses. */
@NullMarked
package evenroute.app.roads;

import org.jspecify.annotations.NullMarked;
