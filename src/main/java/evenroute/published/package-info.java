/** Five published methods: the operators that they share, and one short class a paper that assembles them. */
@NullMarked
package evenroute.published;

import org.jspecify.annotations.NullMarked;
