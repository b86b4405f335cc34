using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Predation;

/// <summary>How firm a link is. The values are those of the quantity <c>evidence</c>.</summary>
internal enum Evidence
{
    None,
    Conflicting,
    Consistent,
}

/// <summary>One response at one lag: its pairs, on the scales that are fitted, and its lines.</summary>
internal sealed record Pairing(Track Response, int Lag, int[] Years, Summary[] X, Summary[] Y)
{
    public string Group => $"{Response.Name} lag {Lag}";

    public Phrase Label => AssociationText.AtLag(Response.Title, Lag);

    public LineFit Line => field ??= new(Estimates(X), Estimates(Y));

    /// <summary>With year as a second covariate.</summary>
    public PartialSlope? Detrended => field ??= Years.Length < Association.LeastPairsToDetrend ? null : PartialSlope.Of(Estimates(X), Estimates(Y), [.. Years.Select(year => (double)year)]);

    public static double[] Estimates(Summary[] values) => Array.ConvertAll(values, value => value.Estimate);
}

/// <summary>Lines of responses on a predator's abundance (Chaput 2022, figures 8, 15 and 16), and a grade of their evidence.</summary>
internal sealed class Association : IAnalysis
{
    public const int LeastPairsToDetrend = 5;
    public static readonly Quantity Slope = new("slope", SharedText.Slope);
    public static readonly Quantity Pairs = new("pairs", AssociationText.Pairs);
    public static readonly Quantity PValue = new("p_value", SharedText.PValue);
    public static readonly Quantity PAdjusted = new("p_adjusted", AssociationText.PAdjusted);
    public static readonly Quantity PDetrended = new("p_detrended", AssociationText.PDetrended);
    private const int LeastPairs = 3, FewPairs = 10;
    private static readonly Quantity Intercept = new("intercept", AssociationText.Intercept);
    private static readonly Quantity RSquared = new("r_squared", AssociationText.RSquared);
    private static readonly Quantity SlopeDetrended = new("slope_detrended", AssociationText.SlopeDetrended);
    private static readonly Quantity Grade = new("evidence", AssociationText.Grade);
    private static readonly Option<string> Predator = new("predator", Kinds.Text, AssociationText.Predator) { Required = true };
    private static readonly Option<bool> LogPredator = new("log_predator", Kinds.Flag, AssociationText.LogPredator) { Default = true };
    private static readonly Option<bool> LogResponse = new("log_response", Kinds.Flag, AssociationText.LogResponse) { Default = false };
    private static readonly Option<int[]> Lags = new("lags", Kinds.List(Kinds.Whole(-100, 100), least: 1), AssociationText.Lags) { Default = [0] };
    private static readonly Option<double> Significance = new("significance", Kinds.Number(Limits.OpenShare), AssociationText.Significance) { Default = 0.05 };

    private readonly Inputs inputs;
    private readonly Track predator;
    private readonly bool logPredator, logResponse;
    private readonly double significance;
    private readonly Pairing[] pairings;

    private Association(Inputs inputs)
    {
        this.inputs = inputs;
        var options = inputs.Options;
        var indices = Track.Of(inputs, Tables.Index, Columns.Series, Quantities.Index);
        predator = Track.Named(options.Get(Predator), indices, inputs, Predator);
        (logPredator, logResponse, significance) = (options.Get(LogPredator), options.Get(LogResponse), options.Get(Significance));
        var earlier = Track.OfEarlier(inputs);
        var responses = Track.Pick(earlier ?? indices, inputs, except: predator);
        if (responses.Length == 0 || (earlier is null && responses.Any(response => response.Name == predator.Name)))
        {
            throw options.Refusal(AnalysisKeys.Series, AssociationText.NoResponse);
        }

        int[] lags = [.. options.Get(Lags).Distinct()];
        pairings = [.. responses.SelectMany(response => lags.Select(lag => Pair(response, lag)))];
    }

    public static Method Declaration { get; } = new("association", inputs => new Association(inputs))
    {
        Title = AssociationText.Title,
        Summary = AssociationText.Summary,
        Assumptions = [AssociationText.Assumption],
        Limits = [AssociationText.NoCause, AssociationText.FlattenedSlope, AssociationText.ChangesOfMethod],
        Citation = PredationFamily.Citation,
        RequiredTables = [Tables.Index],
        Options = [Predator, Track.QuantityName, LogPredator, LogResponse, Lags, Significance],
        Quantities = [Slope, Intercept, Pairs, RSquared, PValue, PAdjusted, SlopeDetrended, PDetrended, Grade],
        TakesFrom = Method.AnyMethod,
        Abilities = Abilities.Series,
        Basis = Basis.Observed,
    };

    public void Run(Findings findings)
    {
        findings.LastYear = pairings.Max(pairing => pairing.Years[^1]);
        double[] adjusted = Holm.Adjust([.. pairings.Select(pairing => pairing.Line.PValue)]);
        foreach (var (pairing, adjustedP) in pairings.Zip(adjusted))
        {
            Report(findings, pairing, adjustedP);
        }

        var evidence = Weigh(adjusted);
        var conclusion = evidence switch
        {
            Evidence.None => AssociationText.NoLink.Then(AssociationText.NoFirmEvidence),
            Evidence.Conflicting => AssociationText.Conflicting.Then(AssociationText.NoFirmEvidence),
            _ => AssociationText.Consistent,
        };
        findings.Add(Grade, (int)evidence);
        findings.Remark(new(evidence == Evidence.Consistent ? Severity.Note : Severity.Alert, conclusion));
        findings.Show(() => AssociationFigures.Table(findings, pairings, conclusion));
        findings.Show(() => AssociationFigures.Lines(pairings, predator, logPredator, logResponse, findings.Units));
        findings.Show(() => AssociationFigures.ByYear(pairings, predator, findings.Units));
    }

    private static void Report(Findings findings, Pairing pairing, double adjustedP)
    {
        var (line, group) = (pairing.Line, pairing.Group);
        findings.LabelGroup(group, pairing.Label);
        findings.Add(Slope, line.SlopeSummary, group);
        findings.Add(Intercept, line.SummaryAt(0), group);
        findings.Add(Pairs, line.Count, group);
        findings.Add(RSquared, line.RSquared, group);
        findings.Add(PValue, line.PValue, group);
        findings.Add(PAdjusted, adjustedP, group);
        if (pairing.Detrended is { } detrended)
        {
            findings.Add(SlopeDetrended, detrended.Slope, group);
            findings.Add(PDetrended, detrended.PValue, group);
        }
        else
        {
            findings.Warn(AssociationText.NotDetrended(pairing.Label, LeastPairsToDetrend));
        }

        if (line.Count < FewPairs)
        {
            findings.Warn(AssociationText.FewPairs(pairing.Label, line.Count));
        }

        if (Sample.Autocorrelation(line.Residuals) is var correlation && correlation > ResidualTests.CorrelationLimit(line.Count))
        {
            findings.Warn(AssociationText.CorrelatedResiduals(pairing.Label, correlation));
        }
    }

    private Evidence Weigh(double[] adjusted)
    {
        // The sign of a link that passes both tests with one sign, and 0 for any other.
        int FirmSign(Pairing pairing, double adjustedP) =>
            adjustedP < significance && pairing.Detrended is { } detrended && detrended.PValue < significance && Math.Sign(detrended.Slope.Estimate) == Math.Sign(pairing.Line.Slope)
                ? Math.Sign(pairing.Line.Slope)
                : 0;

        var byLag = pairings.Zip(adjusted).GroupBy(entry => entry.First.Lag, entry => FirmSign(entry.First, entry.Second));
        return !adjusted.Any(p => p < significance) ? Evidence.None
            : byLag.Any(signs => signs.Distinct().ToArray() is [not 0]) ? Evidence.Consistent
            : Evidence.Conflicting;
    }

    private Pairing Pair(Track response, int lag)
    {
        int[] years = [.. response.Years.Where(year => predator.Values.ContainsKey(year - lag))];
        if (years.Length < LeastPairs)
        {
            throw inputs.Refusal(AssociationText.TooFewPairs(response.Name, lag, years.Length, LeastPairs));
        }

        Summary Value(Track track, int year, bool log, Option key) => (track.Values[year], log) switch
        {
            (var value, false) => value,
            ({ Estimate: > 0 } value, _) => new(Math.Log(value.Estimate), double.NaN, Math.Log(value.Lower), Math.Log(value.Upper)),
            _ => throw inputs.Options.Refusal(key, AssociationText.NoLogarithm(track.Name, year, key.Name)),
        };

        Summary[] across = [.. years.Select(year => Value(predator, year - lag, logPredator, LogPredator))];
        return across.All(value => value.Estimate == across[0].Estimate)
            ? throw inputs.Options.Refusal(Predator, AssociationText.ConstantPredator(predator.Name, response.Name))
            : new(response, lag, years, across, [.. years.Select(year => Value(response, year, logResponse, LogResponse))]);
    }
}
