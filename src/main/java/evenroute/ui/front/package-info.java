/** The chart of trade-offs, and what the selected plan costs. */
@NullMarked
package evenroute.ui.front;

import org.jspecify.annotations.NullMarked;
