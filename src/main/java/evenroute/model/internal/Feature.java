package evenroute.model.internal;

/** Something that a problem or a goal may ask of a method. */
public interface Feature {
    /** As it follows "cannot handle", such as "several depots". */
    String phrase();
}
