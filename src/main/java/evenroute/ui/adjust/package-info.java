/** Adjusting a plan by hand: moves, pins and locks, changes to the day, and solving again. */
@NullMarked
package evenroute.ui.adjust;

import org.jspecify.annotations.NullMarked;
