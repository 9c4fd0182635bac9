package org.journalorbit.analysis;

/** What a finite film does where its pressure would fall below ambient. */
public enum Cavitation {
    /** The film ruptures with no pressure gradient, and is full again wherever pressure returns. */
    REYNOLDS,
    /** The full film is solved and its negative pressure dropped. */
    GUMBEL,
    /** The Jakobsson–Floberg–Olsson film, which holds only the oil that its feeds have given it. */
    MASS_CONSERVING
}
