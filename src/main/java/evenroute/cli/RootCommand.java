package evenroute.cli;

import evenroute.app.platform.Product;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** Holds the commands, and the help and version options that they inherit. */
@Command(
        name = "evenroute",
        description = "Plans delivery routes, from the shortest to the fairest between drivers.",
        customSynopsis = {
            "evenroute [FILE]                       the workbench",
            "       evenroute solve FILE [OPTION...]",
            "       evenroute check FILE [PLAN] [OPTION...]",
            "       evenroute export FILE [PLAN] [OPTION...]",
            "       evenroute record FILE [PLAN] --firm FIRM [OPTION...]",
            "       evenroute week FIRM [OPTION...]",
            "       evenroute firm FIRM [OPTION...]",
            "       evenroute experiment FILE... [OPTION...]"
        },
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = RootCommand.Version.class,
        sortOptions = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Every stop is served and every tolerance met.",
            "3:The plans fall short of that, or one breaks a rule. Files are still written.",
            "2:A file or an option cannot be used.",
            "1:Evenroute's own fault."
        })
final class RootCommand {
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Product.nameAndVersion()};
        }
    }
}
