package org.journalorbit.film.internal.finite;

/**
 * Where a film is solved.
 *
 * @param ring the nodes' angles, rising and within one turn
 * @param along the number of nodes across a land, which is odd so that one stands at its middle
 */
public record Mesh(double[] ring, int along) {}
