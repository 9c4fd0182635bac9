package org.journalorbit.analysis;

/** How an analysis ended, from best to worst. */
public enum Status {
    OK,
    /** Solved, but a limit is broken. */
    LIMIT,
    /** The film fell below 0.1% of the clearance. */
    CONTACT,
    /** No answer was found. The result holds no film thickness; its warnings say why. */
    NOT_CONVERGED
}
