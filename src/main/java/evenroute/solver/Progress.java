package evenroute.solver;

import evenroute.evaluation.Front;

/**
 * An immutable snapshot of a run. The last one is its result.
 *
 * @param fractionDone of the budget, from 0 to 1
 */
public record Progress(Front front, long iterations, double seconds, double fractionDone, Trace trace) {}
