namespace Endemic.Numerics;

/// <summary>A square matrix, factored once to solve for many right sides. The units of its rows and columns do not matter.</summary>
internal sealed class LinearSystem
{
    private const double Roundoff = 2.3e-16;
    private const int Small = 20;
    private readonly int size;
    private readonly double[][] factors;
    private readonly int[] rowOrder;
    private readonly double[] rowScales, columnScales;

    private LinearSystem(double[,] matrix)
    {
        size = matrix.GetLength(0);
        factors = new double[size][];
        rowOrder = new int[size];
        rowScales = new double[size];
        columnScales = new double[size];
        for (int i = 0; i < size; i++)
        {
            factors[i] = new double[size];
            Buffer.BlockCopy(matrix, i * size * sizeof(double), factors[i], 0, size * sizeof(double));
            rowOrder[i] = i;
            rowScales[i] = columnScales[i] = 1;
        }
    }

    /// <summary>Null when the matrix is singular to working precision or not finite.</summary>
    public static LinearSystem? Factor(double[,] matrix)
    {
        LinearSystem system = new(matrix);
        return double.IsFinite(Matrices.Largest(matrix)) && system.Equilibrate() && system.Eliminate() ? system : null;
    }

    /// <summary>The x with a·x = b; null when there is no single finite one.</summary>
    public static double[]? Solve(double[,] a, double[] b) => Factor(a)?.Solve(b);

    /// <inheritdoc cref="Solve(double[,], double[])"/>
    public static double[,]? Solve(double[,] a, double[,] b) => Factor(a)?.Solve(b);

    /// <summary>Null when the solution is not finite.</summary>
    public double[]? Solve(double[] right)
    {
        var x = new double[size];
        for (int i = 0; i < size; i++)
        {
            x[i] = right[rowOrder[i]] * rowScales[rowOrder[i]];
            for (int j = 0; j < i; j++)
            {
                x[i] -= factors[i][j] * x[j];
            }
        }

        for (int i = size - 1; i >= 0; i--)
        {
            for (int j = i + 1; j < size; j++)
            {
                x[i] -= factors[i][j] * x[j];
            }

            x[i] /= factors[i][i];
        }

        bool finite = true;
        for (int i = 0; i < size; i++)
        {
            finite &= double.IsFinite(x[i] *= columnScales[i]);
        }

        return finite ? x : null;
    }

    /// <inheritdoc cref="Solve(double[])"/>
    public double[,]? Solve(double[,] right)
    {
        var solution = new double[size, right.GetLength(1)];
        var column = new double[size];
        for (int j = 0; j < right.GetLength(1); j++)
        {
            for (int i = 0; i < size; i++)
            {
                column[i] = right[i, j];
            }

            if (Solve(column) is not double[] x)
            {
                return null;
            }

            for (int i = 0; i < size; i++)
            {
                solution[i, j] = x[i];
            }
        }

        return solution;
    }

    /// <summary>
    /// Ruiz (2001): scales each row and column by the root of its largest entry, here in powers of two, until all are near 1.
    /// </summary>
    private bool Equilibrate()
    {
        const int MostSweeps = 40;
        bool changed = true;
        for (int sweep = 0; changed && sweep < MostSweeps; sweep++)
        {
            changed = false;
            for (int i = 0; i < size; i++)
            {
                double row = 0, column = 0;
                for (int j = 0; j < size; j++)
                {
                    row = Math.Max(row, Math.Abs(factors[i][j]));
                    column = Math.Max(column, Math.Abs(factors[j][i]));
                }

                if (row == 0 || column == 0)
                {
                    return false;
                }

                double rowScale = Math.ScaleB(1, -Math.ILogB(row) / 2), columnScale = Math.ScaleB(1, -Math.ILogB(column) / 2);
                changed |= rowScale != 1 || columnScale != 1;
                rowScales[i] *= rowScale;
                columnScales[i] *= columnScale;
                for (int j = 0; j < size; j++)
                {
                    factors[i][j] *= rowScale;
                    factors[j][i] *= columnScale;
                }
            }
        }

        return true;
    }

    /// <summary>Gaussian elimination in which an entry is no pivot if it is within the rounding of the terms that formed it.</summary>
    private bool Eliminate()
    {
        double[][] terms = Array.ConvertAll(factors, row => Array.ConvertAll(row, Math.Abs));
        for (int k = 0; k < size; k++)
        {
            int pivot = -1;
            for (int i = k; i < size; i++)
            {
                double entry = Math.Abs(factors[i][k]);
                if (entry > 2 * size * Roundoff * terms[i][k] && (pivot < 0 || entry > Math.Abs(factors[pivot][k])))
                {
                    pivot = i;
                }
            }

            if (pivot < 0)
            {
                return false;
            }

            (rowOrder[k], rowOrder[pivot]) = (rowOrder[pivot], rowOrder[k]);
            (factors[k], factors[pivot], terms[k], terms[pivot]) = (factors[pivot], factors[k], terms[pivot], terms[k]);
            Algebra.Work.Spend(0);

            // Passing rounding on from row to row overstates it exponentially, so a large matrix counts only |L||U|.
            terms[k] = size > Small ? Array.ConvertAll(factors[k], Math.Abs) : terms[k];
            for (int i = k + 1; i < size; i++)
            {
                double multiplier = factors[i][k] /= factors[k][k];
                Vectors.AddTo(factors[i].AsSpan(k + 1), -multiplier, factors[k].AsSpan(k + 1));
                Vectors.AddTo(terms[i].AsSpan(k + 1), Math.Abs(multiplier), terms[k].AsSpan(k + 1));
            }
        }

        return true;
    }
}
