namespace Weir.Inference;

/// <summary>Columns of a design, of which each row has a value in exactly one.</summary>
/// <param name="Width">The number of columns.</param>
/// <param name="Levels">Each row's column, for a factor.</param>
/// <param name="Values">Each row's value, for a covariate; else 1.</param>
internal sealed record DesignTerm(int Width, int[]? Levels, double[]? Values)
{
    public static DesignTerm Intercept { get; } = new(1, null, null);

    public static DesignTerm Factor(int[] levels, int count) => new(count, levels, null);

    public static DesignTerm Covariate(double[] values) => new(1, null, values);
}

/// <summary>A sparse design matrix X. A factor has a column for every level: those that are aliased are left to <see cref="NormalEquations"/>.</summary>
internal sealed class Design
{
    private readonly int[] columns;
    private readonly double[] values;

    public Design(int rows, params DesignTerm[] terms)
    {
        (Rows, Terms, Width) = (rows, terms, terms.Sum(term => term.Width));
        Offsets = [.. terms.Select((_, position) => terms.Take(position).Sum(term => term.Width))];
        (columns, values) = (new int[rows * terms.Length], new double[rows * terms.Length]);
        for (int row = 0, entry = 0; row < rows; row++)
        {
            for (int term = 0; term < terms.Length; term++, entry++)
            {
                (columns[entry], values[entry]) = (Offsets[term] + (terms[term].Levels?[row] ?? 0), terms[term].Values?[row] ?? 1);
            }
        }
    }

    public int Rows { get; }

    public int Width { get; }

    public DesignTerm[] Terms { get; }

    /// <summary>Each term's first column.</summary>
    public int[] Offsets { get; }

    /// <summary>XᵀX, which knows the rank and what can be estimated.</summary>
    public NormalEquations Unweighted => field ??= new(CrossProducts(null));

    /// <summary>Some of the rows, with the same columns.</summary>
    public Design Take(int[] rows)
    {
        T[]? Pick<T>(T[]? all) => all is null ? null : Array.ConvertAll(rows, row => all[row]);
        return rows.Length == Rows ? this : new(rows.Length, [.. Terms.Select(term => new DesignTerm(term.Width, Pick(term.Levels), Pick(term.Values)))]);
    }

    /// <summary>X b.</summary>
    public double[] Times(double[] coefficients)
    {
        double[] products = new double[Rows];
        for (int row = 0, entry = 0; row < Rows; row++)
        {
            for (int end = entry + Terms.Length; entry < end; entry++)
            {
                products[row] += values[entry] * coefficients[columns[entry]];
            }
        }

        return products;
    }

    /// <summary>Xᵀ v.</summary>
    public double[] TransposeTimes(double[] byRow)
    {
        double[] sums = new double[Width];
        for (int row = 0, entry = 0; row < Rows; row++)
        {
            for (int end = entry + Terms.Length; entry < end; entry++)
            {
                sums[columns[entry]] += values[entry] * byRow[row];
            }
        }

        return sums;
    }

    /// <summary>The lower triangle of XᵀWX.</summary>
    public double[][] CrossProducts(double[]? weights)
    {
        double[][] triangle = [.. Enumerable.Range(1, Width).Select(length => new double[length])];
        for (int row = 0; row < Rows; row++)
        {
            for (int first = row * Terms.Length, entry = first; entry < first + Terms.Length; entry++)
            {
                double weighted = values[entry] * (weights?[row] ?? 1);
                double[] sums = triangle[columns[entry]];
                for (int other = first; other <= entry; other++)
                {
                    sums[columns[other]] += weighted * values[other];
                }
            }
        }

        return triangle;
    }
}
