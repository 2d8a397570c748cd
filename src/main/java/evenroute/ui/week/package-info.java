/** The Week tab, and all else that the window does with the firm's file. */
@NullMarked
package evenroute.ui.week;

import org.jspecify.annotations.NullMarked;
