/** The list of drivers with their stops, and the orders that are not planned. */
@NullMarked
package evenroute.ui.drivers;

import org.jspecify.annotations.NullMarked;
