/** What outlasts a day: the firm's customers, and the days that were driven. */
@NullMarked
package evenroute.workspace.firm;

import org.jspecify.annotations.NullMarked;
