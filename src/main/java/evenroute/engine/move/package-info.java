/** The operators that change a plan: ruin and recreate, and the removal of detours. */
@NullMarked
package evenroute.engine.move;

import org.jspecify.annotations.NullMarked;
