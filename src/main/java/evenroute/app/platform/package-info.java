/** The program on this computer: its version, settings, log and failures. */
@NullMarked
package evenroute.app.platform;

import org.jspecify.annotations.NullMarked;
