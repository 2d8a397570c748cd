package evenroute.engine.search;

import java.util.SplittableRandom;

/** A setting that each episode draws afresh, since no one value suits every problem. */
record LogUniform(double least, double most) {
    /** Each doubling is as likely as the next. */
    double draw(SplittableRandom random) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
