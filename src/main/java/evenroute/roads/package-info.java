/** Distances, times and shapes on the roads of an OpenStreetMap extract. */
@NullMarked
package evenroute.roads;

import org.jspecify.annotations.NullMarked;
