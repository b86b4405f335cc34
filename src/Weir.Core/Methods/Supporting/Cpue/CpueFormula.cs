using System.Text.RegularExpressions;

namespace Weir.Methods.Supporting;

/// <summary>A covariate's term: logged if asked, then standardised, then squared if asked.</summary>
internal sealed record CovariateTerm(string Written, string Column, bool Logged, bool Squared);

/// <summary>A model, read from text such as <c>year * month + log(flow)</c>.</summary>
internal sealed partial record CpueFormula(string Written, string[] Factors, (string First, string Second)[] Interactions, CovariateTerm[] Covariates)
{
    public bool HasYear => Factors.Contains(LogbookColumn.Year.Name);

    public IEnumerable<string> Columns => Factors.Concat(Covariates.Select(term => term.Column));

    public static CpueFormula Parse(string written, Func<string, LogbookColumn> columnOf, Func<Phrase, InputException> refuse)
    {
        var factors = new List<string>();
        var interactions = new List<(string, string)>();
        var covariates = new List<CovariateTerm>();
        foreach (string term in written.Split('+', StringSplitOptions.TrimEntries).Where(term => term != "1"))
        {
            string[] sides = term.Split('*', StringSplitOptions.TrimEntries);
            var matches = Array.ConvertAll(sides, side => Term().Match(side));
            if (sides.Length > 2 || !Array.TrueForAll(matches, match => match.Success))
            {
                throw refuse(CpueText.NotATerm(term, written));
            }

            var columns = Array.ConvertAll(matches, match => columnOf(match.Groups["column"].Value));
            bool transformed = matches.Any(match => match.Groups["log"].Success || match.Groups["square"].Success);
            if (columns is [{ IsFactor: false } covariate])
            {
                covariates.Add(new(term, covariate.Name, matches[0].Groups["log"].Success, matches[0].Groups["square"].Success));
            }
            else if (transformed || columns.Any(column => !column.IsFactor))
            {
                throw refuse(sides.Length == 2 ? CpueText.InteractionNeedsFactors(term) : CpueText.TransformNeedsCovariate(term));
            }
            else
            {
                factors.AddRange(columns.Select(column => column.Name));
                interactions.AddRange(columns is [var first, var second] && first != second && !interactions.Contains((second.Name, first.Name)) ? [(first.Name, second.Name)] : []);
            }
        }

        return new(written, [.. factors.Distinct()], [.. interactions.Distinct()], [.. covariates.DistinctBy(term => term with { Written = "" })]);
    }

    [GeneratedRegex(@"\A(?:(?<log>log)\s*\(\s*(?<column>[^^]+?)\s*\)|(?<column>[^^]+?))\s*(?<square>\^\s*2)?\z")]
    private static partial Regex Term();
}
