/** A problem as primitive arrays, which all threads share and none changes. */
@NullMarked
package evenroute.engine.instance;

import org.jspecify.annotations.NullMarked;
