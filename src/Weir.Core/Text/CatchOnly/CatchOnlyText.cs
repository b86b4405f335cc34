using Weir.Methods.CatchOnly;

namespace Weir.Text;

/// <summary>The words that the catch-only methods share.</summary>
internal static class CatchOnlyText
{
    public static Phrase Initial => Say("initial B/B0", "B/B0 initial");
    public static Phrase Final => Say("final B/B0", "B/B0 final");
    public static Phrase RateOverMortality => Say("F_MSY/M", "F_RMD/M");
    public static Phrase RateOverMortalityHelp => Say("F_MSY as a multiple of M", "F_RMD en multiple de M");
    public static Phrase PeakShareHelp => Say("B_MSY as a share of B0", "B_RMD en proportion de B0");
    public static Phrase FinalYearHelp => Say(
        "the year that final_depletion is for, from the second to the one after the last",
        "l'année à laquelle s'applique final_depletion, de la deuxième à celle qui suit la dernière");
    public static Phrase ARange => Say("a range, such as { prior = \"uniform\", min = 0.2, max = 0.6 }", "un intervalle, comme { prior = \"uniform\", min = 0.2, max = 0.6 }");
    public static Phrase LastYear => Say("the last year", "la dernière année");
    public static Phrase FromResilience => Say("log-uniform on the range that resilience gives", "log-uniforme sur l'intervalle que donne resilience");
    public static Phrase Schaefer => Say(
        "The stock grows as Schaefer's model says, so that B_MSY is half of B0.",
        "Le stock croît selon le modèle de Schaefer, de sorte que B_RMD vaut la moitié de B0.");
    public static Phrase ConstantProductivity => Say(
        "The stock's productivity did not change over the years of catch.",
        "La productivité du stock n'a pas changé pendant les années de prises.");
    public static Phrase StatusIsAssumed => Say(
        "Catches alone say a good deal about MSY and little about status: a status that comes from them is mostly the depletion that was assumed.",
        "Les prises seules renseignent assez bien sur le RMD, mais peu sur l'état du stock : l'état qu'on en tire reflète surtout le niveau d'appauvrissement supposé.");
    public static Phrase Landings => Say(
        "Where landings stand for the catch, leaving out discards and unreported catch, B0 and MSY are too low.",
        "Si les débarquements tiennent lieu de prises, sans les rejets ni les prises non déclarées, B0 et le RMD sont sous-estimés.");
    public static Phrase NeedsRate => Say(
        "this method needs a range of r. Add resilience = \"very-low\", \"low\", \"medium\" or \"high\" to [biology], or r = { prior = \"loguniform\", min = 0.2, max = 0.8 } to the analysis.",
        "cette méthode a besoin d'un intervalle de r. Ajoutez resilience = \"very-low\", \"low\", \"medium\" ou \"high\" dans [biology], ou r = { prior = \"loguniform\", min = 0.2, max = 0.8 } à l'analyse.");
    public static Phrase YearOutside(string key, int first, int last) => Say(
        $"with these catches, {key} must be from {first} to {last}.",
        $"avec ces prises, {key} doit être de {first} à {last}.");
    public static Phrase MadeIntoRange(string key, double low, double high) => Say(
        $"This method takes ranges, so {key} of [assumptions] became uniform from {low} to {high}. Give the analysis its own {key} to choose the range.",
        $"Cette méthode demande des intervalles; {key} de [assumptions] est donc devenu uniforme de {low} à {high}. Donnez à l'analyse son propre {key} pour choisir l'intervalle.");
    public static Phrase LatePeak(int year) => Say(
        $"The highest catch, in {year}, is in the last three years: the fishery may still be developing, and its catches then say little of what the stock can bear.",
        $"Les prises les plus élevées, en {year}, datent des trois dernières années : la pêche est peut-être encore en développement, et ses prises disent alors peu de ce que le stock peut supporter.");
    public static Phrase DefaultDepletion(IEnumerable<string> keys) => Say(
        $"A default rule set {keys}, on which the status depends. Give what is known of the stock instead.",
        $"Une règle par défaut a fixé {keys}, dont dépend l'état du stock. Indiquez plutôt ce que l'on sait du stock.");
    public static Phrase PriorCutAway(string key, double median) => Say(
        $"min and max keep under 1% of the prior of {key}, so its draws pile up against a bound, near {median}, and intervals are falsely narrow. Check the prior: a median is a value, not its logarithm.",
        $"min et max retiennent moins de 1 % de la loi a priori de {key}; ses tirages s'accumulent donc contre une borne, près de {median}, et les intervalles sont faussement étroits. Vérifiez la loi : une médiane est une valeur, et non son logarithme.");
    public static Phrase FishedFromTheStart(int year, double share) => Say(
        $"The stock is taken as unfished in {year}, yet that year's catch is already {share:%} of the highest. Add the earlier catches, or lower initial_depletion.",
        $"Le stock est supposé non exploité en {year}, alors que les prises y atteignent déjà {share:%} des plus élevées. Ajoutez les prises antérieures, ou abaissez initial_depletion.");
    public static Phrase PeelsMoveDepletion => Say(
        "Each retrospective run takes final_depletion to hold in its own last year, so Mohn's rho shows what moving that assumption does.",
        "Chaque analyse rétrospective applique final_depletion à sa propre dernière année; le rho de Mohn montre donc l'effet du déplacement de cette hypothèse.");
    public static Phrase TooFewKept(int kept) => Say(
        $"Too few draws were kept to give a result ({kept}). Raise draws, or widen the priors.",
        $"Trop peu de tirages ont été retenus pour donner un résultat ({kept}). Augmentez draws, ou élargissez les lois a priori.");
    public static Phrase RejectedMost(double share, Phrase reason) => Say(
        $"The test that rejected most ({share:%} of the draws): {reason}",
        $"Le critère qui en a rejeté le plus ({share:%} des tirages) : {reason}");
    public static Phrase FewKept(int kept) => Say(
        $"Only {kept} draws were kept, so the estimates, and above all their intervals, are imprecise. Raise draws.",
        $"Seuls {kept} tirages ont été retenus; les estimations, et surtout leurs intervalles, sont donc imprécises. Augmentez draws.");
    public static Phrase ImpossibleDraws(double share) => Say(
        $"{share:%} of the draws were dropped for a value that cannot be, such as a negative rate. Give each prior a min and a max.",
        $"{share:%} des tirages ont été écartés à cause d'une valeur impossible, comme un taux négatif. Donnez un min et un max à chaque loi a priori.");
    public static Phrase Thinned(int count) => Say(
        $"The results summarise the first {count:N} draws that were kept, which bounds the memory used.",
        $"Les résultats résument les {count:N} premiers tirages retenus, ce qui limite la mémoire utilisée.");
    public static Phrase Collapses(double share) => Say(
        $"In {share:probability} of the draws the projected stock collapses, or cannot yield the catch; it then yields what it holds.",
        $"Dans {share:probability} des tirages, le stock projeté s'effondre ou ne peut fournir les prises; il fournit alors ce qu'il contient.");
    public static Phrase Skill(string method, int stocks, double right, double factor, double constantRight, double constantFactor, double lowFound) => Say(
        $"Tested with its default settings on {stocks} fully assessed stocks (RAM Legacy), {method} gave the right zone for {right:%}, and its B/B_MSY was typically off by a factor of {factor:F1}; guessing B_MSY for every stock scores {constantRight:%} and {constantFactor:F1}. It did flag {lowFound:%} of the stocks that were below the healthy zone.",
        $"Testée avec ses réglages par défaut sur {stocks} stocks ayant une évaluation complète (RAM Legacy), la méthode {method} a donné la bonne zone pour {right:%} d'entre eux, et son B/B_RMD s'écartait typiquement d'un facteur de {factor:F1}; supposer tous les stocks à B_RMD donne {constantRight:%} et {constantFactor:F1}. Elle a toutefois repéré {lowFound:%} des stocks situés sous la zone saine.");
    public static Phrase StatusCaption => Say(
        "The catch with MSY and its interval; B/B_MSY over the zones, with the assumed depletion in blue; F/F_MSY; and the biomass at the start of each year, with its reference points. Bands are 95% intervals.",
        "Les prises, avec le RMD et son intervalle; B/B_RMD, avec les zones et, en bleu, le niveau d'appauvrissement supposé; F/F_RMD; et la biomasse au début de chaque année, avec ses points de référence. Les bandes sont des intervalles à 95 %.");
    public static Phrase DrawsTitle => Say("Kept and rejected draws", "Tirages retenus et rejetés");
    public static Phrase DrawsCaption => Say(
        "A sample of the draws of productivity and unfished biomass, on log axes. The catches fit a small, productive stock as well as a large, slow one, so the kept draws lie along a ridge.",
        "Un échantillon des tirages de la productivité et de la biomasse non exploitée, sur des axes logarithmiques. Les prises conviennent aussi bien à un petit stock productif qu'à un grand stock peu productif; les tirages retenus suivent donc une crête.");
    public static Phrase Kept => Say("kept", "retenus");
    public static Phrase Rejected => Say("rejected", "rejetés");

    public static Phrase Reason(Rejection rejection) => rejection switch
    {
        Rejection.Impossible => Say(
            "a prior gave a value that cannot be. Give it a min and a max.",
            "une loi a priori a donné une valeur impossible. Donnez-lui un min et un max."),
        Rejection.GrewTooMuch => Say(
            "the stock grew by more than it could produce in these years. Check initial_depletion and final_depletion.",
            "le stock a augmenté plus que sa production ne le permettait pendant ces années. Vérifiez initial_depletion et final_depletion."),
        Rejection.Collapsed => Say(
            "the catches made the stock collapse. Allow a larger or more productive stock, and check the unit of b0.",
            "les prises ont fait s'effondrer le stock. Admettez un stock plus grand ou plus productif, et vérifiez l'unité de b0."),
        Rejection.AboveCapacity => Say(
            "the stock rose above B0. Lower its productivity, its initial depletion, or any delay or process error.",
            "le stock a dépassé B0. Abaissez sa productivité, son niveau initial, ou encore le délai ou l'erreur de processus."),
        Rejection.IntermediateTooLow => Say("the stock was below intermediate_depletion.", "le stock était sous intermediate_depletion."),
        Rejection.IntermediateTooHigh => Say("the stock was above intermediate_depletion.", "le stock était au-dessus de intermediate_depletion."),
        Rejection.FinalTooLow => Say(
            "the stock could not be as high as final_depletion.",
            "le stock ne pouvait pas être aussi haut que final_depletion."),
        Rejection.FinalTooHigh => Say(
            "the catches could not bring the stock as low as final_depletion.",
            "les prises ne pouvaient pas abaisser le stock jusqu'à final_depletion."),
        _ => Say(
            "B0 was at an end of its search, from 1 to 200 times the highest catch.",
            "B0 était à une borne de sa recherche, de 1 à 200 fois les prises les plus élevées."),
    };
}
