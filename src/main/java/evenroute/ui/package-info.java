/** The window. View models hold its logic and need no screen; views only bind to them. */
@NullMarked
package evenroute.ui;

import org.jspecify.annotations.NullMarked;
