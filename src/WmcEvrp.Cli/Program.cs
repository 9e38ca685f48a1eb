using System.CommandLine;
using WmcEvrp.Cli.Commands;

RootCommand root = new("Plans routes for electric vehicles and the trucks that charge them on the move.")
{
    ExactCommand.Create(),
    ConvertCommand.Create(),
};
return await root.Parse(args).InvokeAsync();
