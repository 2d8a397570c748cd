/** The firm's file, and what it adds to a day. */
@NullMarked
package evenroute.app.firm;

import org.jspecify.annotations.NullMarked;
