/** Compares plans with each other, and fronts with each other. */
@NullMarked
package evenroute.evaluation.internal.compare;

import org.jspecify.annotations.NullMarked;
