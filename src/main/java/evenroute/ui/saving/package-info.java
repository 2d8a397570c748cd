/** Saving the work, asking before any is lost, and offering it back after a crash. */
@NullMarked
package evenroute.ui.saving;

import org.jspecify.annotations.NullMarked;
