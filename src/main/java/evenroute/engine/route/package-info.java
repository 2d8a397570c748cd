/** The routes and the plan that a search is changing, and the rules that they keep. */
@NullMarked
package evenroute.engine.route;

import org.jspecify.annotations.NullMarked;
