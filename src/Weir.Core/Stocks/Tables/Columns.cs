namespace Weir.Stocks;

/// <summary>The columns of every table.</summary>
internal static class Columns
{
    public static readonly Column Year = new("year", ColumnType.Year, "years yr yrs annee annees an season saison fishingyear anneedepeche yearclass cohort cohorte");
    public static readonly Column Month = new("month", ColumnType.Amount, "mois");
    public static readonly Column Catch = new("catch", ColumnType.Amount, "catches landings landing landed harvest prise prises capture captures debarquement debarquements");
    public static readonly Column Fleet = new("fleet", ColumnType.Text, "fleets gear fishery flotte flottille engin peche pecherie");
    public static readonly Column Index = new("index", ColumnType.Amount, "indices indice cpue pue nue lpue abundance abondance biomass biomasse survey releve abundanceindex indicedabondance");
    public static readonly Column Series = new("series", ColumnType.Text, "serie indicator indicateur");
    public static readonly Column LogSe = new("log_se", ColumnType.Amount, "selog logsd sdlog etlog erreurtypelog");
    public static readonly Column Length = new("length", ColumnType.Amount, "lengths len longueur longueurs long taille lengthclass classedelongueur classlong forklength meanlength longueurmoyenne");
    public static readonly Column Count = new("count", ColumnType.Amount, "counts n number numbers freq frequency nombre nb effectif effectifs frequence ntot");
    public static readonly Column Sex = new("sex", ColumnType.Sex, "sexe");
    public static readonly Column Weight = new("weight", ColumnType.Amount, "weights wt poids masse meanweight poidsmoyen");
    public static readonly Column Age = new("age", ColumnType.Amount, "ages");
    public static readonly Column PreviousSpawnings = new("previous_spawnings", ColumnType.Amount, "previousspawning spawningmarks fraiesanterieures fraisanterieurs fraiesprecedentes");
    public static readonly Column FirstSpawningAge = new("age_first_spawning", ColumnType.Amount, "ageatfirstspawning firstspawningage firstspawning afs agealapremierefraie agepremierefraie ageaupremierfrai agepremierfrai");
    public static readonly Column Group = new("group", ColumnType.Text, "groupe river riviere stratum strate");
    public static readonly Column Sample = new("sample", ColumnType.Text, "echantillon");
    public static readonly Column SampleSize = new("sample_size", ColumnType.Amount, "nsamp tailledelechantillon tailleechantillon");
    public static readonly Column Size = new("size", ColumnType.Text, "sizegroup groupedetaille taille");
    public static readonly Column Spawners = new("spawners", ColumnType.Amount, "ssb geniteurs reproducteurs bsr");
    public static readonly Column Recruits = new("recruits", ColumnType.Amount, "recruitment recrues recrutement");
    public static readonly Column Value = new("value", ColumnType.Signed, "values valeur valeurs");
    public static readonly Column Tac = new("tac", ColumnType.Amount, "quota totalallowablecatch totalautorisedescaptures");
    public static readonly Column TotalMortality = new("z", ColumnType.Signed, "totalmortality mortalitetotale");
    public static readonly Column StandardError = new("se", ColumnType.Amount, "standarderror erreurtype");
    public static readonly Column ReleaseYear = new("release_year", ColumnType.Year, "year annee yearreleased yeartagged taggingyear cohort cohorte anneedemarquage anneederemisealeau anneedelaremisealeau anneedeliberation");
    public static readonly Column Released = new("released", ColumnType.Amount, "releases tagged marques liberes remisalleau remisaleau remisesaleau");
    public static readonly Column RecaptureYear = new("recapture_year", ColumnType.Year, "yearrecaptured anneederecapture");
    public static readonly Column Recaptured = new("recaptured", ColumnType.Amount, "recaptures recapturees");
    public static readonly Column Effort = new("effort", ColumnType.Amount);
    public static readonly Column Maturity = new("maturity", ColumnType.Amount, "maturite");
    public static readonly Column Selectivity = new("selectivity", ColumnType.Amount, "selectivite");
    public static readonly Column NaturalMortality = new("natural_mortality", ColumnType.Amount, "m mortalitenaturelle");
    public static readonly Column WettedArea = new("wetted_area", ColumnType.Amount, "superficiemouillee surfacemouillee airemouillee");
    public static readonly Column EggDensity = new("egg_density", ColumnType.Amount, "densitedoeufs");
    public static readonly Column Limit = new("limit", ColumnType.Amount, "lrp limite prl");
    public static readonly Column Returns = new("returns", ColumnType.Amount, "retours montaisons");
    public static readonly Column WildShare = new("wild_share", ColumnType.Amount, "proportionsauvage partsauvage");
    public static readonly Column EggsPerFish = new("eggs_per_fish", ColumnType.Amount, "oeufsparpoisson");
    public static readonly Column Kept = new("kept", ColumnType.Amount, "retained conserves gardes");
    public static readonly Column Stage = new("stage", ColumnType.Text, "stade");
    public static readonly Column Abundance = new("abundance", ColumnType.Amount, "abondance");
    public static readonly Column Stomach = new("stomach", ColumnType.Text, "estomac");
    public static readonly Column Prey = new("prey", ColumnType.Text, "proie proies");
}
