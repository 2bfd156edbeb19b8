package harvestfit.fit;

import org.apache.commons.math3.linear.AbstractRealMatrix;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Slopes, kept a row for each coordinate, as the matrix that the optimiser expects. It negates and copies the matrix
 * at every step, which the general classes do one checked element at a time.
 */
final class Jacobian extends AbstractRealMatrix {
    private final double[][] slopes;
    private final double factor;

    Jacobian(double[][] slopes, double factor) {
        this.slopes = slopes;
        this.factor = factor;
    }

    @Override
    public int getRowDimension() {
        return slopes[0].length;
    }

    @Override
    public int getColumnDimension() {
        return slopes.length;
    }

    @Override
    public double getEntry(int row, int column) {
        return factor * slopes[column][row];
    }

    @Override
    public void setEntry(int row, int column, double value) {
        slopes[column][row] = value / factor;
    }

    @Override
    public RealMatrix scalarMultiply(double by) {
        return new Jacobian(slopes, factor * by);
    }

    @Override
    public RealMatrix createMatrix(int rows, int columns) {
        return new Array2DRowRealMatrix(rows, columns);
    }

    @Override
    public RealMatrix copy() {
        return new Array2DRowRealMatrix(getData(), false);
    }

    @Override
    public double[][] getData() {
        double[][] data = new double[slopes[0].length][];
        for (int i = 0; i < data.length; i++) {
            double[] row = new double[slopes.length];
            for (int j = 0; j < row.length; j++) {
                row[j] = factor * slopes[j][i];
            }
            data[i] = row;
        }
        return data;
    }
}
