using Weir.Results;

namespace Weir.Advice;

internal static class TrafficLight
{
    public static Light Of(Zone zone) => zone switch { Zone.Healthy => Light.Green, Zone.Cautious => Light.Amber, Zone.Critical => Light.Red, _ => Light.None };
}
