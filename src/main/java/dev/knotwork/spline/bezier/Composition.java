package dev.knotwork.spline.bezier;

/** Puts a polynomial f in the place of one variable of Bézier functions. Each Bernstein polynomial of f is worked out once. */
public final class Composition {
    private final BernsteinPolynomial[] basis;

    /** For functions that have so many coefficients along the variable. */
    public Composition(BernsteinPolynomial f, int count) {
        BernsteinPolynomial rest = BernsteinPolynomial.one(f.rows, 1).plus(f, -1);
        basis = new BernsteinPolynomial[count];
        basis[0] = BernsteinPolynomial.of(1);
        for (int degree = 1; degree < count; degree++) {
            basis[degree] = basis[degree - 1].times(f);
            for (int i = degree - 1; i > 0; i--) {
                basis[i] = basis[i].times(rest).plus(basis[i - 1].times(f), 1);
            }
            basis[0] = basis[0].times(rest);
        }
    }

    public BernsteinPolynomial into(BernsteinPolynomial function, int axis) {
        if (axis == 1) {
            return into(function.transposed(), 0).transposed();
        }
        int columns = function.columns;
        double[] sum = new double[basis[0].rows * columns];
        for (int i = 0; i < basis.length; i++) {
            for (int row = 0; row < basis[i].rows; row++) {
                for (int column = 0; column < columns; column++) {
                    sum[row * columns + column] += basis[i].values[row] * function.values[i * columns + column];
                }
            }
        }
        return new BernsteinPolynomial(basis[0].rows, columns, sum);
    }
}
