/** Reads what an OpenStreetMap extract holds beside its road network. */
@NullMarked
package evenroute.roads.osm;

import org.jspecify.annotations.NullMarked;
