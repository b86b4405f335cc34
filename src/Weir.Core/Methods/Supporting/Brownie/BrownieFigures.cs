using Weir.Results;

namespace Weir.Methods.Supporting;

internal static class BrownieFigures
{
    public static void Show(Findings findings, Cohort[] observed, Cohort[] expected)
    {
        findings.Show(() => new Figure("f", QuantityText.F.Capitalized(), BrownieText.RateCaption, Charts.Yearly(findings, Quantities.F)));
        findings.Show(() => Recaptures("recaptures", BrownieText.RecapturesTitle, observed, expected, skipped: 0));
        findings.Show(() => Recaptures("later-recaptures", BrownieText.LaterRecapturesTitle, observed, expected, skipped: 1));
        findings.Show(() => AtLiberty(observed, expected));
        findings.Show(() => Residuals(observed, expected));
    }

    private static Panel Fit(Axis across, double[] x, double[] seen, double[] fitted) => new(
        across,
        new Axis(BrownieText.Recaptures) { FromZero = true },
        new Bars(x, seen) { Ink = Ink.Muted },
        new Line(x, fitted) { Ink = Ink.Blue },
        new Dots(x, fitted) { Ink = Ink.Blue });

    // The cohorts summed by years since release, which shows how long mixing takes (Huynh et al. 2024, figures A.2 and A.3).
    private static Figure AtLiberty(Cohort[] observed, Cohort[] expected)
    {
        Panel Draw(int skipped)
        {
            int[] lags = [.. Enumerable.Range(0, observed[0].Recaptured.Length).Skip(skipped)];
            double[] Sums(Cohort[] cohorts) => [.. lags.Select(lag => cohorts.Sum(cohort => cohort.Recaptured.ElementAtOrDefault(lag)))];
            return Fit(new(BrownieText.YearsAtLiberty) { WholeNumbers = true }, [.. lags.Select(lag => (double)lag)], Sums(observed), Sums(expected));
        }

        return new("at-liberty", BrownieText.AtLibertyTitle, BrownieText.AtLibertyCaption, Draw(0), Draw(1));
    }

    private static Figure Residuals(Cohort[] observed, Cohort[] expected)
    {
        (double X, double Y, double Value)[] cells =
        [
            .. observed.Zip(expected).SelectMany(pair => pair.First.Recaptured.Zip(pair.Second.Recaptured)
                .Select((cell, lag) => ((double)pair.First.Year + lag, (double)pair.First.Year, cell.Second > 0 ? (cell.First - cell.Second) / Math.Sqrt(cell.Second) : 0))),
        ];
        var bubbles = Charts.Bubbles(new(BrownieText.RecaptureYear) { WholeNumbers = true }, new(BrownieText.ReleaseYear) { WholeNumbers = true }, cells);
        return new("residuals", BrownieText.ResidualsTitle, BrownieText.ResidualsCaption(cells.Max(cell => Math.Abs(cell.Value))), bubbles);
    }

    private static Figure Recaptures(string name, Phrase title, Cohort[] observed, Cohort[] expected, int skipped)
    {
        Panel Draw(Cohort seen, Cohort fitted)
        {
            double[] years = [.. seen.Recaptured.Select((_, lag) => (double)seen.Year + lag).Skip(skipped)];
            var across = Axis.Years with { Min = observed[0].Year + skipped - 0.5, Max = years[^1] + 0.5 };
            return Fit(across, years, seen.Recaptured[skipped..], fitted.Recaptured[skipped..]) with { Title = BrownieText.Released(seen.Year, seen.Released) };
        }

        return new(name, title, BrownieText.RecapturesCaption, [.. observed.Zip(expected).Where(pair => pair.First.Recaptured.Length > skipped).Select(pair => Draw(pair.First, pair.Second))]) { Columns = 4 };
    }
}
