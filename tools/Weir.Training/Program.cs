using Weir.Training;

const string Usage = """
    usage: Weir.Training COMMAND RAM_FOLDER [OUT_FOLDER]

      train   trains zbrt's trees, and reports their cross-validated skill; writes them to OUT_FOLDER if they meet the bar
      skill   measures zbrt, ocom, cmsy and catch-msy on the test stocks; writes the table to OUT_FOLDER
      stocks  writes a stock file and a catch table for every training stock, each in its own folder of OUT_FOLDER

    RAM_FOLDER holds stocks.csv, series.csv, test-stocks.csv and test-catch.csv. The library embeds what train and skill
    write to src/Weir.Core/Methods/CatchOnly/Resources.
    """;

try
{
    return args switch
    {
        ["train", var ram, .. { Length: <= 1 } rest] => TrainCommand.Run(new(ram), rest.FirstOrDefault()),
        ["skill", var ram, .. { Length: <= 1 } rest] => SkillCommand.Run(new(ram), rest.FirstOrDefault()),
        ["stocks", var ram, var folder] => StocksCommand.Run(new(ram), folder),
        _ => Refuse(Usage),
    };
}
catch (IOException fault)
{
    return Refuse(fault.Message);
}

static int Refuse(string message)
{
    Console.Error.WriteLine(message);
    return 2;
}
