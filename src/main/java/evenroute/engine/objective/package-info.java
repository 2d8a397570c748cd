/** What one episode of the search minimises. */
@NullMarked
package evenroute.engine.objective;

import org.jspecify.annotations.NullMarked;
