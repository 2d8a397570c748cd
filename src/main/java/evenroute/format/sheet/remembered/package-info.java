/** What one import keeps for the next. */
@NullMarked
package evenroute.format.sheet.remembered;

import org.jspecify.annotations.NullMarked;
