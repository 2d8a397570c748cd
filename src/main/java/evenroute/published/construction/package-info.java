/** The ways to build a first generation. */
@NullMarked
package evenroute.published.construction;

import org.jspecify.annotations.NullMarked;
