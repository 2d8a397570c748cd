/** Shows how sure each looked-up address is, and has the doubtful ones confirmed. */
@NullMarked
package evenroute.ui.address;

import org.jspecify.annotations.NullMarked;
