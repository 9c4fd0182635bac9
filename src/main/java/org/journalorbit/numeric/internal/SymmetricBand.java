package org.journalorbit.numeric.internal;

import java.util.Arrays;

/**
 * L·D·Lᵀ of a symmetric positive definite band matrix, in a workspace that is reused.
 *
 * <p>Rows and vectors start at index {@link #first()}. The rows before it are zero, so no loop needs a special start.
 */
public final class SymmetricBand {
    /** Bands up to this wide run through unrolled loops; the JIT does poorly on loops of so few turns. */
    private static final int NARROW = 4;

    private final int width;
    private final int stride;
    /** Row i holds A(i, i − k) at i·stride + k; once factorised, 1/D(i) and then L(i, i − k). */
    private final double[] band;

    private final double[] scaled;
    private int end;

    public SymmetricBand(int capacity, int halfWidth) {
        width = Math.max(NARROW, halfWidth);
        stride = width + 1;
        band = new double[(capacity + 2 * width) * stride];
        scaled = new double[stride];
    }

    public int first() {
        return width;
    }

    /** A vector of the length that the solves need. */
    public double[] newVector() {
        return new double[band.length / stride];
    }

    /** Starts a new, zero matrix of so many rows. */
    public void reset(int rows) {
        end = width + rows;
        Arrays.fill(band, width * stride, (end + width) * stride, 0);
    }

    /** Sets A(row, row − back). */
    public void set(int row, int back, double value) {
        band[row * stride + back] = value;
    }

    public void factorise() {
        if (width == NARROW) {
            factoriseNarrow();
            return;
        }
        double[] a = band;
        for (int row = width * stride; row < end * stride; row += stride) {
            double pivot = a[row];
            for (int back = width; back > 0; back--) {
                int earlier = row - back * stride;
                double sum = a[row + back];
                for (int k = back + 1; k <= width; k++) {
                    sum -= scaled[k] * a[earlier + k - back];
                }
                scaled[back] = sum;
                double multiplier = sum * a[earlier];
                a[row + back] = multiplier;
                pivot -= sum * multiplier;
            }
            a[row] = 1 / pivot;
        }
    }

    private void factoriseNarrow() {
        double[] a = band;
        double inverse1 = 0;
        for (int row = NARROW * 5; row < end * 5; row += 5) {
            double u4 = a[row + 4];
            double u3 = a[row + 3] - u4 * a[row - 14];
            double u2 = a[row + 2] - u4 * a[row - 8] - u3 * a[row - 9];
            double u1 = a[row + 1] - u4 * a[row - 2] - u3 * a[row - 3] - u2 * a[row - 4];
            double l4 = u4 * a[row - 20];
            double l3 = u3 * a[row - 15];
            double l2 = u2 * a[row - 10];
            double l1 = u1 * inverse1;
            inverse1 = 1 / (a[row] - u4 * l4 - u3 * l3 - u2 * l2 - u1 * l1);
            a[row] = inverse1;
            a[row + 1] = l1;
            a[row + 2] = l2;
            a[row + 3] = l3;
            a[row + 4] = l4;
        }
    }

    /** Replaces {@code vector} by L⁻¹·vector. */
    public void forward(double[] vector) {
        double[] a = band;
        if (width == NARROW) {
            double y1 = 0;
            double y2 = 0;
            double y3 = 0;
            double y4 = 0;
            for (int i = NARROW; i < end; i++) {
                int row = 5 * i;
                double y = vector[i] - a[row + 4] * y4 - a[row + 3] * y3 - a[row + 2] * y2 - a[row + 1] * y1;
                vector[i] = y;
                y4 = y3;
                y3 = y2;
                y2 = y1;
                y1 = y;
            }
            return;
        }
        for (int i = width; i < end; i++) {
            double sum = vector[i];
            for (int back = width; back > 0; back--) {
                sum -= a[i * stride + back] * vector[i - back];
            }
            vector[i] = sum;
        }
    }

    /** Replaces {@code vector} by (D·Lᵀ)⁻¹·vector. */
    public void backward(double[] vector) {
        double[] a = band;
        if (width == NARROW) {
            double x1 = 0;
            double x2 = 0;
            double x3 = 0;
            double x4 = 0;
            for (int i = end - 1; i >= NARROW; i--) {
                int row = 5 * i;
                double x =
                        vector[i] * a[row] - a[row + 24] * x4 - a[row + 18] * x3 - a[row + 12] * x2 - a[row + 6] * x1;
                vector[i] = x;
                x4 = x3;
                x3 = x2;
                x2 = x1;
                x1 = x;
            }
            return;
        }
        for (int i = end - 1; i >= width; i--) {
            double sum = vector[i] * a[i * stride];
            for (int ahead = Math.min(width, end - 1 - i); ahead > 0; ahead--) {
                sum -= a[(i + ahead) * stride + ahead] * vector[i + ahead];
            }
            vector[i] = sum;
        }
    }

    /** 1/D(row): with it, uᵀ·A⁻¹·v is a sum over two forward solves. */
    public double inversePivot(int row) {
        return band[row * stride];
    }
}
