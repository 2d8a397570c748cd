package evenroute.release;

import evenroute.app.Methods;
import evenroute.app.open.Samples;
import evenroute.cli.Cli;
import evenroute.cli.Outcome;
import evenroute.model.Resource;
import evenroute.model.internal.Keywords;
import evenroute.solver.Parameter;
import evenroute.solver.Solver;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What a script can rely on: commands, options, the keywords that they accept, and exit codes. */
final class CommandListing {
    private static final List<String> SWITCH_WORDS = List.of("true", "false", "on", "off", "yes", "no");

    private final SortedSet<String> lines = new TreeSet<>();

    private CommandListing() {}

    static SortedSet<String> ofEvenroute(Path scratch) throws Exception {
        CommandLine root = evenroute();
        CommandListing listing = new CommandListing();
        listing.addCommand(root);
        Methods.all().forEach(listing::addMethod);
        Samples.all().forEach(sample -> listing.lines.add("sample " + sample.name()));
        listing.addMeaningsOfColumns(scratch);
        listing.addExitCodes(root, scratch);
        return listing.lines;
    }

    static SortedSet<String> of(CommandLine command) {
        CommandListing listing = new CommandListing();
        listing.addCommand(command);
        return listing.lines;
    }

    /** By reflection, so that a released jar can be listed as it is. */
    private static CommandLine evenroute() throws ReflectiveOperationException {
        Class<?> terminal = Class.forName(Cli.class.getPackageName() + ".Terminal");
        Constructor<?> silent = terminal.getDeclaredConstructor(PrintWriter.class, PrintWriter.class, boolean.class);
        Method build = Cli.class.getDeclaredMethod("commandLine", terminal);
        silent.setAccessible(true);
        build.setAccessible(true);
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return (CommandLine) build.invoke(null, silent.newInstance(nowhere, nowhere, false));
    }

    private void addCommand(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        String name = spec.qualifiedName();
        // One line for all, because a new required argument breaks a script.
        lines.add(name + " requires "
                + spec.args().stream()
                        .filter(ArgSpec::required)
                        .map(arg -> arg instanceof OptionSpec option ? option.longestName() : "an argument")
                        .sorted()
                        .toList());
        spec.positionalParameters().forEach(argument -> lines.add(name + " takes argument " + argument.index()));
        for (OptionSpec option : spec.options()) {
            for (String flag : option.names()) {
                factsOf(option, command).forEach(fact -> lines.add(name + " " + flag + " " + fact));
            }
        }
        command.getSubcommands().values().forEach(this::addCommand);
    }

    private static Stream<String> factsOf(OptionSpec option, CommandLine command) {
        return Stream.concat(
                Stream.of(
                                "has arity " + option.arity(),
                                option.negatable() ? "can be negated" : "",
                                option.isMultiValue() ? "can be repeated" : "",
                                option.splitRegex().isEmpty() ? "" : "takes a list")
                        .filter(fact -> !fact.isEmpty()),
                candidatesFor(option.auxiliaryTypes()[0])
                        .filter(word -> accepts(command, option.longestName() + "=" + word))
                        .map(word -> "accepts " + word));
    }

    /** The words worth trying for a value of this type. The parser decides which of them count. */
    private static Stream<String> candidatesFor(Class<?> type) {
        Stream<String> own = Stream.concat(Stream.of(type), Stream.of(type.getDeclaredClasses()))
                .filter(Class::isEnum)
                .flatMap(words -> Stream.of(words.getEnumConstants()))
                .map(word -> Keywords.of((Enum<?>) word));
        if (type == Resource.class) {
            return Stream.concat(own, Stream.of("time"));
        }
        boolean namesResource = type.isRecord() && type.getRecordComponents()[0].getType() == Resource.class;
        return namesResource
                ? candidatesFor(Resource.class).flatMap(word -> Stream.of(word + "=1", word + "=none"))
                : own;
    }

    private static boolean accepts(CommandLine command, String option) {
        try {
            if (command.getParent() == null) {
                command.parseArgs("FILE", option);
            } else {
                command.getParent().parseArgs(command.getCommandName(), "FILE", option);
            }
            return true;
        } catch (CommandLine.ParameterException refusal) {
            return false;
        }
    }

    private void addMethod(Solver method) {
        String name = "--method " + method.name();
        lines.add(name);
        for (Parameter<?> parameter : method.parameters()) {
            String setting = name + " --set " + parameter.name();
            lines.add(setting);
            (parameter instanceof Parameter.Choice<?> choice ? choice.options() : SWITCH_WORDS)
                    .stream()
                            .filter(word -> parameter.tryParse(word).isPresent())
                            .forEach(word -> lines.add(setting + " accepts " + word));
        }
    }

    /** These are read only with the list, and the refusal of a wrong one names them all. */
    private void addMeaningsOfColumns(Path scratch) throws IOException {
        Path list = Files.writeString(scratch.resolve("list.csv"), "id,x,y,note\n0,0,0,\n1,1,1,\n");
        String refusal =
                Outcome.of("solve", list, "--depot=0", "--column=note=?").err();
        Stream.of(refusal.substring(refusal.lastIndexOf(':') + 1).split("\\W+"))
                .filter(word -> !word.isEmpty())
                .forEach(word -> lines.add("--column accepts " + word));
    }

    private void addExitCodes(CommandLine root, Path scratch) throws Exception {
        Path day = ReleasedFiles.path("problem.json");
        Path result = ReleasedFiles.path("result.json");
        String csv = "--csv=" + scratch.resolve("exit.csv");
        addExit("help is asked for", "--help");
        addExit("solve serves every stop", "solve", day, "--iterations=20");
        addExit("solve leaves a stop unserved", "solve", day, "--iterations=20", "--capacity=1,1");
        addExit("check finds nothing wrong", "check", day, result);
        addExit("check finds a broken rule", "check", day, result, "--capacity=1,1");
        addExit("export writes a good plan", "export", day, result, csv);
        addExit("export finds no plan that keeps the rules", "export", day, result, csv, "--capacity=1,1");
        addExit("a file is missing", "solve", scratch.resolve("missing.json"));
        addExit("an option is unknown", "solve", day, "--no-such-option");
        int ownFault =
                root.getExecutionExceptionHandler().handleExecutionException(new IllegalStateException(), root, null);
        lines.add("exit " + ownFault + " when Evenroute itself fails");
    }

    private void addExit(String when, Object... arguments) {
        lines.add("exit " + Outcome.of(arguments).status() + " when " + when);
    }
}
