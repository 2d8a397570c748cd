/** Controls and helpers that several views share. */
@NullMarked
package evenroute.ui.widgets;

import org.jspecify.annotations.NullMarked;
