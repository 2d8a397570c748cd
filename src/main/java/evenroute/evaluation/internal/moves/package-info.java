/** Changes by hand to a plan, each with what it costs and breaks. */
@NullMarked
package evenroute.evaluation.internal.moves;

import org.jspecify.annotations.NullMarked;
