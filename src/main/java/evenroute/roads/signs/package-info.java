/** What OpenStreetMap's tags allow a vehicle. Changing a rule here outdates prepared maps: raise their format. */
@NullMarked
package evenroute.roads.signs;

import org.jspecify.annotations.NullMarked;
