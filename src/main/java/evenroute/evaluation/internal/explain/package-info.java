/** Why a plan leaves a stop out, and what would serve it. */
@NullMarked
package evenroute.evaluation.internal.explain;

import org.jspecify.annotations.NullMarked;
