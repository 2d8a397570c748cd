/** Changes to a day that is open. */
@NullMarked
package evenroute.app.edit;

import org.jspecify.annotations.NullMarked;
