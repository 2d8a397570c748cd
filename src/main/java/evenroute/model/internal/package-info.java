/** The part of the model that is not promised to other programs: what is kept of roads, limits and checks. */
@NullMarked
package evenroute.model.internal;

import org.jspecify.annotations.NullMarked;
