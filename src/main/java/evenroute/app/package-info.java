/** Use cases with no screen, which the command line and the window share. */
@NullMarked
package evenroute.app;

import org.jspecify.annotations.NullMarked;
