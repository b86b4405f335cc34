using MathNet.Numerics;

namespace Weir.Inference;

/// <summary>A distribution of the response, with its link to the linear predictor η.</summary>
internal abstract record GlmFamily
{
    public abstract double Mean(double predictor);

    /// <summary>A finite η near that of one observation.</summary>
    public abstract double Start(double response);

    /// <summary>The part of the log density that depends on η.</summary>
    public abstract double Kernel(double response, double predictor, double mean);

    /// <summary>The rest of the log density.</summary>
    public virtual double Constant(double response) => 0;

    /// <summary>The kernel where the mean is the response.</summary>
    public virtual double Saturated(double response) => 0;

    /// <summary>The first derivative of the log density in η.</summary>
    public virtual double Score(double response, double mean) => response - mean;

    /// <summary>Minus the second derivative. It is linear in the response, so its expectation is its value at the mean.</summary>
    public abstract double Curvature(double response, double mean);
}

/// <summary>The log link.</summary>
internal record PoissonFamily : GlmFamily
{
    public override double Mean(double predictor) => Math.Exp(predictor);

    public override double Start(double response) => Math.Log(response + 0.5);

    public override double Kernel(double response, double predictor, double mean) => (response * predictor) - mean;

    public override double Constant(double response) => -SpecialFunctions.GammaLn(response + 1);

    public override double Saturated(double response) => response > 0 ? Kernel(response, Math.Log(response), response) : 0;

    public override double Curvature(double response, double mean) => mean;
}

/// <summary>The log link, and the variance μ + μ²/θ.</summary>
internal sealed record NegativeBinomialFamily(double Theta) : PoissonFamily
{
    public override double Kernel(double response, double predictor, double mean) => (response * predictor) - ((response + Theta) * Math.Log(1 + (mean / Theta)));

    public override double Constant(double response) =>
        response == 0 ? 0 : SpecialFunctions.GammaLn(response + Theta) - SpecialFunctions.GammaLn(Theta) - (response * Math.Log(Theta)) + base.Constant(response);

    public override double Score(double response, double mean) => (response - mean) / (1 + (mean / Theta));

    public override double Curvature(double response, double mean) => mean * Theta * (Theta + response) / ((Theta + mean) * (Theta + mean));
}

/// <summary>Responses of 0 or 1, and the logit link.</summary>
internal sealed record BernoulliFamily : GlmFamily
{
    public override double Mean(double predictor) => SpecialFunctions.Logistic(predictor);

    public override double Start(double response) => (2 * response) - 1;

    public override double Kernel(double response, double predictor, double mean) => (response * predictor) - Math.Max(predictor, 0) - Math.Log(1 + Math.Exp(-Math.Abs(predictor)));

    public override double Curvature(double response, double mean) => mean * (1 - mean);
}

/// <summary>Least squares: the identity link and a variance of 1.</summary>
internal sealed record NormalFamily : GlmFamily
{
    public override double Mean(double predictor) => predictor;

    public override double Start(double response) => response;

    public override double Kernel(double response, double predictor, double mean) => -0.5 * (response - mean) * (response - mean);

    public override double Curvature(double response, double mean) => 1;
}
