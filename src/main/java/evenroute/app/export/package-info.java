/** Hands plans out as files. */
@NullMarked
package evenroute.app.export;

import org.jspecify.annotations.NullMarked;
