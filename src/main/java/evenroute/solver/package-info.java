/** What every method shares: how it is asked, how it describes its parameters, and how it reports. */
@NullMarked
package evenroute.solver;

import org.jspecify.annotations.NullMarked;
