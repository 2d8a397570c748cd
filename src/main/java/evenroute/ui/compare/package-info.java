/** The shortlist, today's schedule, and plans side by side. */
@NullMarked
package evenroute.ui.compare;

import org.jspecify.annotations.NullMarked;
