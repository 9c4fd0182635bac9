package org.journalorbit.engine.internal;

import java.util.List;

/**
 * Where the cylinders, throws and mains stand. Angles run in the direction of rotation. Places along the shaft are in
 * spans between mains, from main 1.
 *
 * @param unbalances of each throw with its counterweights, in kg m, positive toward the pin
 */
public record Crankshaft(List<Cylinder> cylinders, double[] throwPlaces, double[] unbalances) {
    /**
     * One cylinder.
     *
     * @param bank the angle of its axis from cylinder 1's
     */
    public record Cylinder(double firingAngle, double bank, int crankThrow, double place) {
        /** The direction of its crankpin at crank angle 0. */
        double pinAngle() {
            return bank - firingAngle;
        }
    }

    public int mains() {
        return (int) throwPlaces[throwPlaces.length - 1] + 2;
    }

    /** The direction of a throw at crank angle 0: midway between its pins if they are split. */
    double throwAngle(int crankThrow) {
        double x = 0;
        double y = 0;
        for (Cylinder cylinder : cylinders) {
            x += cylinder.crankThrow == crankThrow ? Math.cos(cylinder.pinAngle()) : 0;
            y += cylinder.crankThrow == crankThrow ? Math.sin(cylinder.pinAngle()) : 0;
        }
        return Math.atan2(y, x);
    }
}
