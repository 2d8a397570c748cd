/** The open work: its problem, its plans, its file and its history. */
@NullMarked
package evenroute.ui.state.work;

import org.jspecify.annotations.NullMarked;
