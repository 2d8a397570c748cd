/** The best plans met so far, and their way to and from the judge. */
@NullMarked
package evenroute.engine.archive;

import org.jspecify.annotations.NullMarked;
