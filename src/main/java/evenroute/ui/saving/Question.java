package evenroute.ui.saving;

/**
 * Something that only the user can decide. Exactly one answer's action is run.
 *
 * @param safe the answer that Enter gives
 * @param drastic the answer that loses something
 * @param cancel the answer that Escape gives, which changes nothing
 */
public record Question(String heading, String message, Answer safe, Answer drastic, Answer cancel) {
    /** A button. */
    public record Answer(String text, Runnable action) {}
}
