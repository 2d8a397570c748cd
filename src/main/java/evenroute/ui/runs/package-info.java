/** Runs side by side, and how a method got to its front. */
@NullMarked
package evenroute.ui.runs;

import org.jspecify.annotations.NullMarked;
