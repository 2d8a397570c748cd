/** The local searches that improve single plans. */
@NullMarked
package evenroute.published.localsearch;

import org.jspecify.annotations.NullMarked;
