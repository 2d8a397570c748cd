/** Finds the shortest timetable for a route, among all windows and all places for its breaks. It knows only numbers, so
 * the judge and the engine both ask it. */
@NullMarked
package evenroute.evaluation.internal.timetable;

import org.jspecify.annotations.NullMarked;
