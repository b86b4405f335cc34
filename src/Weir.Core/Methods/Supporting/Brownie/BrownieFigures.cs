using Weir.Results;

namespace Weir.Methods.Supporting;

internal static class BrownieFigures
{
    public static void Show(Findings findings, Cohort[] observed, Cohort[] expected)
    {
        findings.Show(() => new Figure("f", QuantityText.F.Capitalized(), BrownieText.RateCaption, Charts.Yearly(findings, Quantities.F)));
        findings.Show(() => Recaptures("recaptures", BrownieText.RecapturesTitle, observed, expected, skipped: 0));
        findings.Show(() => Recaptures("later-recaptures", BrownieText.LaterRecapturesTitle, observed, expected, skipped: 1));
        findings.Show(() => new Figure("residuals", BrownieText.ResidualsTitle, BrownieText.ResidualsCaption, Charts.Bubbles(
            new(BrownieText.RecaptureYear) { WholeNumbers = true },
            new(BrownieText.ReleaseYear) { WholeNumbers = true },
            [
                .. observed.Zip(expected).SelectMany(pair => pair.First.Recaptured.Zip(pair.Second.Recaptured)
                    .Select((cell, lag) => ((double)pair.First.Year + lag, (double)pair.First.Year, (cell.First - cell.Second) / Math.Sqrt(cell.Second)))),
            ])));
    }

    private static Figure Recaptures(string name, Phrase title, Cohort[] observed, Cohort[] expected, int skipped)
    {
        Panel Draw(Cohort seen, Cohort fitted)
        {
            double[] years = [.. seen.Recaptured.Select((_, lag) => (double)seen.Year + lag).Skip(skipped)];
            return new(
                Axis.Years with { Min = observed[0].Year + skipped - 0.5, Max = years[^1] + 0.5 },
                new Axis(BrownieText.Recaptures) { FromZero = true },
                new Bars(years, seen.Recaptured[skipped..]) { Ink = Ink.Muted },
                new Line(years, fitted.Recaptured[skipped..]) { Ink = Ink.Blue },
                new Dots(years, fitted.Recaptured[skipped..]) { Ink = Ink.Blue })
            { Title = BrownieText.Released(seen.Year, seen.Released) };
        }

        return new(name, title, BrownieText.RecapturesCaption, [.. observed.Zip(expected).Where(pair => pair.First.Recaptured.Length > skipped).Select(pair => Draw(pair.First, pair.Second))]) { Columns = 4 };
    }
}
