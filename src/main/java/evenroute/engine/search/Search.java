package evenroute.engine.search;

/** One strand of the work. A thread takes turns between several, and they meet in its archive. */
interface Search {
    /** How much of the thread it deserves now, against the others; 0 if it has nothing to do. */
    double weight(double progress);

    /** One iteration. Progress is the share of the run that is over, from 0 to 1. */
    void step(double progress);
}
