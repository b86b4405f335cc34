using Weir.Inference;
using Weir.Population;
using Weir.Stocks;

namespace Weir.Methods.Supporting;

/// <summary>One sex's values by age, for sums per recruit.</summary>
internal sealed record LifeSchedule(double[] Ages, double[] Mortality, double[] Maturity, double[] Selectivity, double[] CaughtWeight, double[] SpawningWeight)
{
    public Sex? Sex { get; init; }

    /// <summary>The plus group's length as a share of L∞, where the schedule comes from growth.</summary>
    public double? FinalLengthShare { get; init; }

    public AgeSchedule ForSums => new(Mortality, Selectivity, (Expr)Selectivity * CaughtWeight, SpawningWeight);

    /// <summary>1/M + a50 (COSEWIC's rule), with the M of the first age from a50 on; NaN if half never mature.</summary>
    public double GenerationTime => Array.FindIndex(Maturity, mature => mature >= 0.5) switch
    {
        < 0 => double.NaN,
        0 => Ages[0] + (1 / Mortality[0]),
        var first => Ages[first] - ((Maturity[first] - 0.5) / (Maturity[first] - Maturity[first - 1])) + (1 / Mortality[first]),
    };

    /// <summary>The table <c>at_age</c>: one schedule, or the females' and then the males'.</summary>
    public static LifeSchedule[] FromTable(Inputs inputs)
    {
        var table = inputs.Table(Tables.AtAge);
        string[] sexes = [.. table.Levels(Columns.Sex).Order(StringComparer.Ordinal)];
        return sexes is ["", _, ..]
            ? throw table.Rows.First(row => row.Text(Columns.Sex).Length == 0).Refusal(Columns.Sex, PerRecruitText.SomeWithoutSex)
            : sexes is [""] && Enum.GetValues<Sex>().Any(sex => inputs.BiologyOf(sex, Biology.NaturalMortality) != inputs.Biology) && !table.Has(Columns.NaturalMortality)
                ? [.. Enum.GetValues<Sex>().Select(sex => Read(inputs, [.. table.Rows], sex))]
                : [.. sexes.Select(name => Read(inputs, [.. table.Rows.Where(row => row.Text(Columns.Sex) == name)], name.Length == 0 ? null : Enum.Parse<Sex>(name, ignoreCase: true)))];
    }

    private static LifeSchedule Read(Inputs inputs, Row[] rows, Sex? sex)
    {
        foreach (var (position, row) in rows.Index())
        {
            var (column, fault) = position > 0 && Math.Abs(row[Columns.Age] - rows[position - 1][Columns.Age] - 1) > 1e-9 ? (Columns.Age, PerRecruitText.AgeGap(rows[position - 1][Columns.Age], row[Columns.Age]))
                : rows.Length < 2 ? (Columns.Age, PerRecruitText.OneAge)
                : row[Columns.Maturity] > 1 ? (Columns.Maturity, PerRecruitText.MaturityAboveOne)
                : row[Columns.NaturalMortality] == 0 ? (Columns.NaturalMortality, PerRecruitText.NoMortality)
                : (null, null);
            if (fault is not null)
            {
                throw row.Refusal(column, fault);
            }
        }

        double[] Values(Column column) => Array.ConvertAll(rows, row => row[column]);
        double[] mortality = Array.ConvertAll(rows, row => row.Find(Columns.NaturalMortality) ?? inputs.BiologyOf(sex, Biology.NaturalMortality).Number(Biology.NaturalMortality));
        double[] maturity = Values(Columns.Maturity), weight = Values(Columns.Weight);
        return new(Values(Columns.Age), mortality, maturity, Values(Columns.Selectivity), weight, ((Expr)maturity * weight).Values) { Sex = sex };
    }
}
