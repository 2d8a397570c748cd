/** Saved work, and the copy that survives a crash. */
@NullMarked
package evenroute.app.saving;

import org.jspecify.annotations.NullMarked;
