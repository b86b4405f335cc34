using Weir.Population;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Supporting;

internal static class PerRecruitFigures
{
    public static void Show(Findings findings, PerRecruit sums, LifeSchedule[] schedules, IReadOnlyList<(Phrase Label, double Rate)> points)
    {
        findings.Show(() =>
        {
            Panel Against(Quantity quantity, Func<double, double> of) => new(
                Charts.AxisOf(Quantities.F, findings.Units),
                Charts.AxisOf(quantity, findings.Units),
                [
                    Charts.Curve(of, 0, 1.3 * points.Select(point => point.Rate).Append(schedules[0].Mortality[^1]).Max(), 301),
                    .. points.Select((point, position) => new Dots([point.Rate], [of(point.Rate)]) { Label = point.Label, Ink = Mark.InkOf(position), Shape = (Shape)(position % 4), Radii = [4] }),
                ])
            { HasKey = true };
            return new Figure(
                "curves",
                PerRecruitText.CurvesTitle,
                PerRecruitText.CurvesCaption,
                Against(PerRecruitAnalysis.Yield, f => sums.Yield(f).Value),
                Against(Quantities.Spr, f => sums.Spr(f).Value));
        });
        findings.Show(() =>
        {
            Panel ByAge(Phrase label, Func<LifeSchedule, double[]> of) => new(
                Charts.AgeAxis(),
                new Axis(label) { FromZero = true },
                [
                    .. schedules.Where(schedule => of(schedule).Any(value => value > 0)).Select(schedule => new Line(schedule.Ages, of(schedule))
                    {
                        Ink = schedule.Sex == Sex.Female ? Ink.Red : Ink.Blue,
                        Stroke = schedule.Sex == Sex.Male ? Stroke.Dashed : Stroke.Solid,
                        Label = schedule.Sex is null ? null : AgeReportText.Name(schedule.Sex),
                    }),
                ])
            { HasKey = schedules.Length > 1 };
            return new Figure(
                "schedules",
                PerRecruitText.SchedulesTitle,
                PerRecruitText.SchedulesCaption,
                ByAge(PerRecruitText.Maturity, schedule => schedule.Maturity),
                ByAge(SharedText.Selectivity, schedule => schedule.Selectivity),
                ByAge(
                    QuantityText.WithUnit(PerRecruitText.CaughtWeight, Phrase.Verbatim(findings.Units.Weight)),
                    schedule => [.. schedule.CaughtWeight.Zip(schedule.Selectivity, (weight, selected) => selected > 0.001 ? weight : double.NaN)]))
            { Columns = 3 };
        });
    }
}
