using System.Runtime.InteropServices;
using System.Text;
using Weir.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var interrupt = new CancellationTokenSource();

// An interrupt ends the work at its next safe point, so that no result is left half written. A second one ends it at once.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
}

using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
var terminal = new Terminal(Console.Out, Console.Error, CommandLine.LanguageOf(args, Environment.GetEnvironmentVariable))
{
    Width = Console.IsOutputRedirected ? 120 : Math.Clamp(Console.WindowWidth, 60, 160),
    IsInteractive = !Console.IsErrorRedirected && !Console.IsOutputRedirected,
    Cancellation = interrupt.Token,
};
return CommandLine.Run(args, terminal);
