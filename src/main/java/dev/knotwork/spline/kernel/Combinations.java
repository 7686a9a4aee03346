package dev.knotwork.spline.kernel;

/**
 * Sums of control points, with weights that add up to one or, as a derivative's do, to zero. Each sum is taken about the
 * heaviest point, so constant coordinates stay exact, and the distance from the origin costs no digits.
 */
final class Combinations {
    private Combinations() {}

    static int heaviest(double[] weights) {
        int heaviest = 0;
        for (int i = 1; i < weights.length; i++) {
            heaviest = weights[i] > weights[heaviest] ? i : heaviest;
        }
        return heaviest;
    }

    /** Writes the sum over the points from {@code first} on into {@code target}. Each point has {@code width} numbers. */
    static void of(
            double[] values,
            int width,
            int first,
            double[] weights,
            int heaviest,
            boolean addUpToOne,
            double[] target,
            int offset) {
        int start = first * width;
        int origin = start + heaviest * width;
        int c = 0;
        // Four sums at once do not wait for each other. Where only three are left, the last is taken twice.
        for (; c + 3 <= width; c += 4) {
            int last = c + 3 < width ? 3 : 2;
            double x = values[origin + c];
            double y = values[origin + c + 1];
            double z = values[origin + c + 2];
            double w = values[origin + c + last];
            double dx = 0;
            double dy = 0;
            double dz = 0;
            double dw = 0;
            for (int i = 0, at = start + c; i < weights.length; i++, at += width) {
                double weight = weights[i];
                dx += weight * (values[at] - x);
                dy += weight * (values[at + 1] - y);
                dz += weight * (values[at + 2] - z);
                dw += weight * (values[at + last] - w);
            }
            target[offset + c] = addUpToOne ? x + dx : dx;
            target[offset + c + 1] = addUpToOne ? y + dy : dy;
            target[offset + c + 2] = addUpToOne ? z + dz : dz;
            target[offset + c + last] = addUpToOne ? w + dw : dw;
        }
        for (; c < width; c++) {
            double base = values[origin + c];
            double sum = 0;
            for (int i = 0, at = start + c; i < weights.length; i++, at += width) {
                sum += weights[i] * (values[at] - base);
            }
            target[offset + c] = addUpToOne ? base + sum : sum;
        }
    }

    /**
     * A sum and its first derivative in one pass, for points in space with or without a weight.
     *
     * @param basis the weights of the sum, and those of its derivative
     * @param stride how far after the sum its derivative goes
     */
    static void withSlope(
            double[] values,
            int width,
            int first,
            double[][] basis,
            int heaviest,
            double[] target,
            int offset,
            int stride) {
        double[] weights = basis[0];
        double[] slopes = basis[1];
        int last = width - 1;
        int origin = (first + heaviest) * width;
        double x = values[origin];
        double y = values[origin + 1];
        double z = values[origin + 2];
        double w = values[origin + last];
        double sumX = 0;
        double sumY = 0;
        double sumZ = 0;
        double sumW = 0;
        double slopeX = 0;
        double slopeY = 0;
        double slopeZ = 0;
        double slopeW = 0;
        for (int i = 0, at = first * width; i < weights.length; i++, at += width) {
            double dx = values[at] - x;
            double dy = values[at + 1] - y;
            double dz = values[at + 2] - z;
            double dw = values[at + last] - w;
            double weight = weights[i];
            double slope = slopes[i];
            sumX += weight * dx;
            sumY += weight * dy;
            sumZ += weight * dz;
            sumW += weight * dw;
            slopeX += slope * dx;
            slopeY += slope * dy;
            slopeZ += slope * dz;
            slopeW += slope * dw;
        }
        target[offset] = x + sumX;
        target[offset + 1] = y + sumY;
        target[offset + 2] = z + sumZ;
        target[offset + last] = w + sumW;
        target[offset + stride] = slopeX;
        target[offset + stride + 1] = slopeY;
        target[offset + stride + 2] = slopeZ;
        target[offset + stride + last] = slopeW;
    }
}
