/** Which plans are worth having, which one to recommend, and why a plan stays unfair. */
@NullMarked
package evenroute.evaluation.internal.fairness;

import org.jspecify.annotations.NullMarked;
