/** Opens problems, plans and samples, whatever their format. */
@NullMarked
package evenroute.app.open;

import org.jspecify.annotations.NullMarked;
