/** The selected plan in detail: workloads, routes, schedule, and what it leaves undone. */
@NullMarked
package evenroute.ui.plan;

import org.jspecify.annotations.NullMarked;
