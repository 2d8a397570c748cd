/**
 * Immutable descriptions of a day's work, of plans for it, and of what makes a plan good. Part of the public interface.
 * Distances are km and times are minutes, unless a problem's {@link evenroute.model.Units} say that they are bare.
 */
@NullMarked
package evenroute.model;

import org.jspecify.annotations.NullMarked;
