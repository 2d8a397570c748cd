/** The crossover operators. */
@NullMarked
package evenroute.published.crossover;

import org.jspecify.annotations.NullMarked;
