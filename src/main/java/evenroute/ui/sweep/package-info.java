/** One parameter of the chosen method, tried over several values and seeds on the open problem. */
@NullMarked
package evenroute.ui.sweep;

import org.jspecify.annotations.NullMarked;
