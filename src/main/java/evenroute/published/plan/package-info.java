/** The problem, routes and plans as the operators of the papers see them. */
@NullMarked
package evenroute.published.plan;

import org.jspecify.annotations.NullMarked;
