/** What a dispatcher keeps of a day's work, as immutable records. */
@NullMarked
package evenroute.workspace;

import org.jspecify.annotations.NullMarked;
