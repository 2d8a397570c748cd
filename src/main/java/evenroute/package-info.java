/** The entry point, which chooses between the workbench and the command line. */
@NullMarked
package evenroute;

import org.jspecify.annotations.NullMarked;
