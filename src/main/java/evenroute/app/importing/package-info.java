/** An import that the user takes part in. */
@NullMarked
package evenroute.app.importing;

import org.jspecify.annotations.NullMarked;
