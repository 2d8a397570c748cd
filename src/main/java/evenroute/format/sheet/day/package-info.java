/** Turns a day's lists into a problem, and a problem back into lists. */
@NullMarked
package evenroute.format.sheet.day;

import org.jspecify.annotations.NullMarked;
