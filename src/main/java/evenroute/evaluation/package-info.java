/** What the judge finds: plans with their timetables, figures and broken rules. Part of the public interface. */
@NullMarked
package evenroute.evaluation;

import org.jspecify.annotations.NullMarked;
