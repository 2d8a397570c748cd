package evenroute.cli;

import evenroute.app.firm.FirmFile;
import evenroute.app.firm.TypedFacts;
import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.remembered.FirmContents;
import evenroute.model.BadInputException;
import evenroute.workspace.firm.Customer;
import evenroute.workspace.firm.Customers;
import evenroute.workspace.firm.Logbook;
import evenroute.workspace.firm.Period;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says what the firm's file holds, and changes its period and its customers. */
@Command(
        name = "firm",
        customSynopsis = "evenroute firm FIRM [OPTION...]",
        description = "Say what a firm's file holds, set its period, or correct a customer.")
final class FirmCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "FIRM", description = "The firm's file.")
    private Path file = Path.of("");

    @Option(
            names = "--period",
            paramLabel = "PERIOD",
            description = "Be fair over this from now on: " + Period.CHOICES + ".")
    private @Nullable Period period;

    @Option(
            names = "--customer",
            paramLabel = "NAME",
            description = "A customer's name or number. The options below are for it; an empty text takes one back.")
    private @Nullable String customer;

    @Option(names = "--at", paramLabel = "LAT,LON", description = "Where it really is.")
    private @Nullable String position;

    @Option(
            names = "--hours",
            paramLabel = "HOURS",
            description = "When it is open, such as \"09:00-13:00, 16:00-19:00\".")
    private @Nullable String hours;

    @Option(names = "--notes", paramLabel = "TEXT", description = "For the driver's sheet.")
    private @Nullable String notes;

    @Option(names = "--forget", description = "Remove it, with its corrections.")
    private boolean forgets;

    private final Terminal terminal;

    FirmCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        boolean corrects = position != null || hours != null || notes != null || forgets;
        if (corrects && customer == null) {
            throw new BadInputException("Say which customer to correct, with --customer.");
        }
        FirmFile firm = FirmFile.at(file);
        FirmContents contents = firm.readExisting();
        if (corrects || period != null) {
            contents = firm.change(known -> known.withLogbook(days -> period == null ? days : days.over(period))
                    .withCustomers(this::corrected));
        }
        Logbook logbook = contents.logbook();
        terminal.say(
                file + ": " + Figures.count(contents.regular().depots().rows().size(), "depot") + ", "
                        + Figures.count(contents.regular().vehicles().rows().size(), "row") + " of vehicles, "
                        + Figures.count(contents.customers().all().size(), "customer") + ", "
                        + Figures.count(logbook.days().size(), "recorded day")
                        + logbook.lastDate().map(last -> " up to " + last).orElse("") + ".");
        terminal.say("Plans are fair over " + logbook.period().inWords() + ".");
        if (customer != null && !forgets) {
            describe(TypedFacts.customer(customer, contents.customers()));
        }
        return ExitStatus.DONE;
    }

    private Customers corrected(Customers customers) {
        if (customer == null) {
            return customers;
        }
        Customer known = TypedFacts.customer(customer, customers);
        Customer moved = position == null ? known : known.movedTo(TypedFacts.position(position, known.geographic()));
        Customer opened = hours == null ? moved : moved.openAt(TypedFacts.hours(hours));
        return forgets
                ? customers.without(known)
                : customers.changing(known, same -> notes == null ? opened : opened.noting(notes));
    }

    private void describe(Customer known) {
        terminal.paragraph(List.of(
                known.label(),
                "Position: " + known.position().map(known::spelled).orElse("none")
                        + (known.corrected().position().isPresent() ? " (corrected)" : ""),
                "Hours: " + (known.hours().isEmpty() ? "any" : known.spelledHours())
                        + (known.corrected().hours().isEmpty() ? "" : " (corrected)"),
                "Notes: " + (known.notes().isEmpty() ? "none" : known.notes())));
    }
}
