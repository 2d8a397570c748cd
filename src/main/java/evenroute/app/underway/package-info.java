/** A day under way: what has happened, what will if nothing is done, and what a new plan changes. */
@NullMarked
package evenroute.app.underway;

import org.jspecify.annotations.NullMarked;
