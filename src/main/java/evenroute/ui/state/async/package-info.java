/** Work off the window's thread, and the way back to it. */
@NullMarked
package evenroute.ui.state.async;

import org.jspecify.annotations.NullMarked;
