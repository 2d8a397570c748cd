package evenroute.cli;

import evenroute.app.platform.Failures;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command, and turns whatever goes wrong into a message and an exit status. */
public final class Cli {
    private static final Set<String> COMMANDS =
            Set.of("solve", "experiment", "check", "export", "record", "week", "firm", "help");

    private Cli() {}

    /** Whether the arguments are for the command line. The window takes none, or one file. */
    public static boolean handles(List<String> args) {
        return args.size() > 1 || args.stream().anyMatch(arg -> COMMANDS.contains(arg) || arg.startsWith("-"));
    }

    /** Returns the exit status. */
    public static int run(List<String> args) {
        return run(args, Terminal.ofThisProcess());
    }

    static int run(List<String> args, Terminal terminal) {
        try {
            return commandLine(terminal).execute(args.toArray(String[]::new));
        } catch (Error failure) {
            return explainFailure(failure, terminal);
        } finally {
            terminal.out().flush();
        }
    }

    private static CommandLine commandLine(Terminal terminal) {
        CommandLine solve = new CommandLine(new SolveCommand(terminal));
        CommandLine experiment = new CommandLine(new ExperimentCommand(terminal));
        CommandLine root = new CommandLine(new RootCommand())
                .addSubcommand(solve)
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new ExportCommand(terminal))
                .addSubcommand(new RecordCommand(terminal))
                .addSubcommand(new WeekCommand(terminal))
                .addSubcommand(new FirmCommand(terminal))
                .addSubcommand(experiment)
                .addSubcommand(new CommandLine.HelpCommand())
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(Terminal.WIDTH)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setParameterExceptionHandler((mistake, args) -> explain(mistake, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> explainFailure(failure, terminal));
        OptionValues.register(root);
        for (CommandLine command : List.of(root, solve, experiment)) {
            command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, help -> HelpCatalogue.text());
        }
        return root;
    }

    private static int explain(ParameterException mistake, Terminal terminal) {
        terminal.error(String.valueOf(mistake.getMessage()));
        UnmatchedArgumentException.printSuggestions(mistake, terminal.err());
        terminal.error("See " + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return ExitStatus.BAD_INPUT;
    }

    private static int explainFailure(Throwable failure, Terminal terminal) {
        Optional<String> advice = Failures.adviceOn(failure);
        if (advice.isPresent()) {
            advice.get().lines().forEach(terminal::error);
            return ExitStatus.BAD_INPUT;
        }
        terminal.error("Evenroute has failed, through no fault of yours. Please report it with these lines:");
        failure.printStackTrace(terminal.err());
        return ExitStatus.OUR_FAULT;
    }
}
