/** The selected plan along the hours of the day, a row for each vehicle. */
@NullMarked
package evenroute.ui.timeline;

import org.jspecify.annotations.NullMarked;
