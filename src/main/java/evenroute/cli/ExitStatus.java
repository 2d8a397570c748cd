package evenroute.cli;

/** What the process tells the script that ran it. */
final class ExitStatus {
    static final int DONE = 0;
    static final int OUR_FAULT = 1;
    static final int BAD_INPUT = 2;

    /** A stop is unserved, a tolerance is missed or a rule is broken. */
    static final int FALLS_SHORT = 3;

    private ExitStatus() {}
}
