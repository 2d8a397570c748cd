package evenroute.model;

/** A file or a setting cannot be used. The message is for the user: it names the place, the value and the remedy. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
