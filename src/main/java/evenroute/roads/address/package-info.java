/** Finds written addresses among an extract's own houses and streets, and says how sure each match is. */
@NullMarked
package evenroute.roads.address;

import org.jspecify.annotations.NullMarked;
