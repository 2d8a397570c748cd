package evenroute.ui;

/** No window can open on this computer. The message is for the user: it says why, and how to fix it. */
public final class NoWindowException extends Exception {
    private static final long serialVersionUID = 1;

    NoWindowException(String message) {
        super(message);
    }
}
