/** Immutable descriptions of a day's work, of plans for it, and of what makes a plan good. */
@NullMarked
package evenroute.model;

import org.jspecify.annotations.NullMarked;
