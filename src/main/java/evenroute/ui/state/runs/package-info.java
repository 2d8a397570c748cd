/** Runs of a method behind the window. */
@NullMarked
package evenroute.ui.state.runs;

import org.jspecify.annotations.NullMarked;
