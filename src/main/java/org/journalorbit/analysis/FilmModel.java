package org.journalorbit.analysis;

/** How the film's pressure is found. */
public enum FilmModel {
    /** Mobility where its maps are exact for the case, otherwise finite. */
    AUTO,
    /** Ocvirk's short bearing: any circumferential shape, but it overstates the film on all but narrow lands. */
    SHORT,
    /** Booker's method on maps of the finite film: round, aligned lands of L/D from 0.05 to 2. */
    MOBILITY,
    /** The two-dimensional Reynolds equation: any shape, tilt and feed. */
    FINITE
}
