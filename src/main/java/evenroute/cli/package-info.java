/** The command line: {@code solve} and {@code check}, as a thin front on {@code app}. */
@NullMarked
package evenroute.cli;

import org.jspecify.annotations.NullMarked;
