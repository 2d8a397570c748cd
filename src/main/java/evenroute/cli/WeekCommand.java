package evenroute.cli;

import evenroute.app.export.Exporting;
import evenroute.app.firm.FirmFile;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.format.WeekWording;
import evenroute.format.print.PaperSize;
import evenroute.model.BadInputException;
import evenroute.workspace.firm.DayFigure;
import evenroute.workspace.firm.Logbook;
import evenroute.workspace.firm.Week;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows a recorded week, corrects it, and writes it for a manager. */
@Command(
        name = "week",
        customSynopsis = "evenroute week FIRM [OPTION...]",
        description = "Print a recorded week by driver and day, correct it, or write it as XLSX or PDF.")
final class WeekCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "FIRM", description = "The firm's file.")
    private Path file = Path.of("");

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            description = "Any day of the week. Default: the last one recorded.")
    private @Nullable LocalDate date;

    @Option(names = "--xlsx", paramLabel = "FILE", description = "Write the week as a workbook.")
    private @Nullable Path xlsx;

    @Option(names = "--pdf", paramLabel = "FILE", description = "Write the week to print.")
    private @Nullable Path pdf;

    @Option(names = "--paper", paramLabel = "SIZE", description = "Of the PDF: a4 or letter. Default: a4.")
    private PaperSize paper = PaperSize.A4;

    @ArgGroup(validate = false, heading = "%nTo correct the record of --date:%n")
    private RecordCorrections corrections = new RecordCorrections();

    private final Terminal terminal;

    WeekCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Stream.of(xlsx, pdf).filter(Objects::nonNull).forEach(target -> Exporting.checkTarget(target, List.of(file)));
        if (xlsx != null && pdf != null && Exporting.isSameFile(xlsx, pdf)) {
            throw new BadInputException("--xlsx and --pdf both name " + pdf + ". Give each its own file.");
        }
        FirmFile firm = FirmFile.at(file);
        Logbook logbook = firm.readExisting().logbook();
        if (corrections.areAsked()) {
            LocalDate day = Optional.ofNullable(date)
                    .orElseThrow(() -> new BadInputException("Say which day to correct, with --date."));
            logbook = firm.change(known -> known.withLogbook(days -> corrections.applyTo(days, day)))
                    .logbook();
            terminal.say((logbook.on(day).isPresent() ? "Corrected" : "Took back") + " the record of " + day + ".");
        }
        LocalDate shown = date != null ? date : logbook.lastDate().orElse(LocalDate.now(ZoneId.systemDefault()));
        WeekWording week = new WeekWording(Week.of(logbook, shown), DistanceScale.KM);
        terminal.say(week.title() + ". " + week.verdict());
        if (!week.week().days().isEmpty()) {
            week.week().figures().forEach(figure -> terminal.paragraph(tableOf(week, figure)));
        }
        write(week);
        return ExitStatus.DONE;
    }

    private static List<String> tableOf(WeekWording words, DayFigure figure) {
        TextTable table = new TextTable();
        List<List<String>> rows = words.table(figure);
        for (int i = 0; i < rows.size(); i++) {
            List<String> row = rows.get(i);
            table.add(i == 0 ? figure.title() : row.get(0), row.subList(1, row.size()), "");
        }
        return table.lines();
    }

    private void write(WeekWording week) {
        ExportBatch batch = new ExportBatch();
        Optional.ofNullable(xlsx)
                .ifPresent(target -> batch.attempt("--xlsx", target, () -> {
                    Exporting.weekAsXlsx(target, week);
                    terminal.paragraph(List.of("Wrote the week to " + target + "."));
                }));
        Optional.ofNullable(pdf)
                .ifPresent(target -> batch.attempt("--pdf", target, () -> {
                    Exporting.weekAsPdf(target, week, paper).forEach(terminal::warn);
                    terminal.paragraph(List.of("Wrote the week to " + target + "."));
                }));
        batch.finish();
    }
}
