/** The three phases of Liu's savings method. */
@NullMarked
package evenroute.published.savings;

import org.jspecify.annotations.NullMarked;
