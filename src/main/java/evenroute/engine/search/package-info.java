/** The searches, and how a run shares its time and threads between them. */
@NullMarked
package evenroute.engine.search;

import org.jspecify.annotations.NullMarked;
