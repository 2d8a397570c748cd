/** The settings form, and the commands that start and stop runs. */
@NullMarked
package evenroute.ui.settings;

import org.jspecify.annotations.NullMarked;
