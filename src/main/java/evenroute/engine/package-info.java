/** The default method: ruin and recreate under a sweep of balance limits, on primitive arrays. */
@NullMarked
package evenroute.engine;

import org.jspecify.annotations.NullMarked;
