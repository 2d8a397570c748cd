/** A day under way: sending a plan out, the news since, and what drivers and customers must be told. */
@NullMarked
package evenroute.ui.underway;

import org.jspecify.annotations.NullMarked;
