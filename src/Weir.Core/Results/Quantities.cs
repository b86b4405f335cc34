namespace Weir.Results;

/// <summary>The quantities that more than one family reports: one thing has one name in every method.</summary>
internal static class Quantities
{
    public static readonly Quantity Msy = new("msy", QuantityText.Msy, Unit.Catch);
    public static readonly Quantity BMsy = new("b_msy", QuantityText.BMsy, Unit.Catch);
    public static readonly Quantity FMsy = new("f_msy", QuantityText.FMsy, Unit.PerYear);
    public static readonly Quantity UMsy = new("u_msy", QuantityText.UMsy);
    public static readonly Quantity B0 = new("b0", QuantityText.B0, Unit.Catch);
    public static readonly Quantity R0 = new("r0", QuantityText.R0, Unit.Fish);
    public static readonly Quantity R = new("r", QuantityText.R, Unit.PerYear);
    public static readonly Quantity Catch = new("catch", QuantityText.Catch, Unit.Catch);
    public static readonly Quantity Index = new("index", QuantityText.Index, Unit.Index) { Subject = QuantityText.TheIndex };
    public static readonly Quantity Biomass = new("biomass", QuantityText.Biomass, Unit.Catch) { Subject = QuantityText.TheBiomass };
    public static readonly Quantity Ssb = new("ssb", QuantityText.Ssb, Unit.Catch) { Subject = QuantityText.TheSsb };
    public static readonly Quantity Recruits = new("recruits", QuantityText.Recruits, Unit.Fish);
    public static readonly Quantity F = new("f", QuantityText.F, Unit.PerYear) { Subject = QuantityText.TheF };
    public static readonly Quantity U = new("u", QuantityText.U) { Subject = QuantityText.TheU };
    public static readonly Quantity Z = new("z", QuantityText.Z, Unit.PerYear) { Subject = QuantityText.TheZ };
    public static readonly Quantity BOverBMsy = new("b_over_b_msy", QuantityText.BOverBMsy) { Subject = QuantityText.TheBOverBMsy };
    public static readonly Quantity FOverFMsy = new("f_over_f_msy", QuantityText.FOverFMsy) { Subject = QuantityText.TheFOverFMsy };
    public static readonly Quantity FOverM = new("f_over_m", QuantityText.FOverM) { Subject = QuantityText.TheFOverM };
    public static readonly Quantity Depletion = new("depletion", QuantityText.Depletion) { Subject = QuantityText.TheDepletion };
    public static readonly Quantity Spr = new("spr", QuantityText.Spr) { Subject = QuantityText.TheSpr };
    public static readonly Quantity UnfishedPerRecruit = new("unfished_ssb_per_recruit", QuantityText.UnfishedPerRecruit, Unit.Weight);
    public static readonly Quantity FSpr = new("f_spr<percent>", QuantityText.FSpr, Unit.PerYear);
    public static readonly Quantity F01 = new("f_01", QuantityText.F01, Unit.PerYear);
    public static readonly Quantity FMax = new("f_max", QuantityText.FMax, Unit.PerYear);
    public static readonly Quantity NaturalMortality = new("natural_mortality", QuantityText.NaturalMortality, Unit.PerYear);
    public static readonly Quantity Steepness = new("steepness", QuantityText.Steepness);
    public static readonly Quantity Selectivity50 = new("selectivity_50", QuantityText.Selectivity50, Unit.Length);
    public static readonly Quantity Selectivity95 = new("selectivity_95", QuantityText.Selectivity95, Unit.Length);
    public static readonly Quantity GenerationTime = new("generation_time", QuantityText.GenerationTime, Unit.Years);
    public static readonly Quantity SustainableCatch = new("sustainable_catch", QuantityText.SustainableCatch, Unit.Catch);
    public static readonly Quantity AverageCatch = new("average_catch", QuantityText.AverageCatch, Unit.Catch);
    public static readonly Quantity AcceptedShare = new("accepted_share", QuantityText.AcceptedShare);
    public static readonly Quantity Limit = new("limit", QuantityText.Limit);
    public static readonly Quantity Upper = new("upper", QuantityText.Upper);
    public static readonly Quantity Target = new("target", QuantityText.Target);
    public static readonly Quantity Removal = new("removal", QuantityText.Removal);
    public static readonly Quantity RemovalLower = new("removal_lower", QuantityText.RemovalLower);
    public static readonly Quantity LowerControlPoint = new("lower_control_point", QuantityText.LowerControlPoint);
    public static readonly Quantity UpperControlPoint = new("upper_control_point", QuantityText.UpperControlPoint);
    public static readonly Quantity RuleRate = new("rule_rate", QuantityText.RuleRate);
    public static readonly Quantity RuleCatch = new("rule_catch", QuantityText.RuleCatch, Unit.Catch);
    public static readonly Quantity Q = new("q", QuantityText.Q);
    public static readonly Quantity SigmaObs = new("sigma_obs", QuantityText.SigmaObs);
    public static readonly Quantity SigmaProcess = new("sigma_process", QuantityText.SigmaProcess);
    public static readonly Quantity SigmaRecruitment = new("sigma_recruitment", QuantityText.SigmaRecruitment);
    public static readonly Quantity Dispersion = new("dispersion", QuantityText.Dispersion);
    public static readonly Quantity Nll = new("nll", QuantityText.Nll);
    public static readonly Quantity Aic = new("aic", QuantityText.Aic);
    public static readonly Quantity MaxGradient = new("max_gradient", QuantityText.MaxGradient);
    public static readonly Quantity Rhat = new("rhat", QuantityText.Rhat);
    public static readonly Quantity Ess = new("ess", QuantityText.Ess);
    public static readonly Quantity Divergences = new("divergences", QuantityText.Divergences);
    public static readonly Quantity Residual = new("residual", QuantityText.Residual);
    public static readonly Quantity Mase = new("mase", QuantityText.Mase);
    public static readonly Quantity PKobe = new("p_kobe", QuantityText.PKobe);
    public static readonly Quantity SelfTestBias = new("self_test_bias", QuantityText.SelfTestBias);
    public static readonly Quantity SelfTestCoverage = new("self_test_coverage", QuantityText.SelfTestCoverage);
    public static readonly Quantity SelfTestConverged = new("self_test_converged", QuantityText.SelfTestConverged);
    public static readonly Quantity SelfTestZone = new("self_test_zone", SelfTestText.Zone);
    public static readonly Quantity MohnRho = new("mohn_rho", QuantityText.MohnRho);
    public static readonly Quantity ProfileNll = new("profile_nll", QuantityText.ProfileNll);

    public static Quantity FAtSpr(double percent) => FSpr.For(percent.ToString(System.Globalization.CultureInfo.InvariantCulture), QuantityText.FAtSpr(percent));
}
