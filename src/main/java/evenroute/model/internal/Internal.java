package evenroute.model.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Public only so that Evenroute's other packages can reach it. It may change in any version. */
@Target({ElementType.CONSTRUCTOR, ElementType.METHOD})
public @interface Internal {}
