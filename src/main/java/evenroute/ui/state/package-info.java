/** What the whole window shares: the open problem, the settings, the runs and the selection. No screen is needed. */
@NullMarked
package evenroute.ui.state;

import org.jspecify.annotations.NullMarked;
