/** Set partitioning, which builds a plan from routes that were never met together. */
@NullMarked
package evenroute.engine.partition;

import org.jspecify.annotations.NullMarked;
