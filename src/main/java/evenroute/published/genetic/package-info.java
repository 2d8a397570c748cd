/** The loop of a genetic algorithm, with its fitness, selection and replacement. */
@NullMarked
package evenroute.published.genetic;

import org.jspecify.annotations.NullMarked;
