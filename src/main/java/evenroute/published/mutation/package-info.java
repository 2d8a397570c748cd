/** The mutation operators. */
@NullMarked
package evenroute.published.mutation;

import org.jspecify.annotations.NullMarked;
