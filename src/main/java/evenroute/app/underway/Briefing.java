package evenroute.app.underway;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Roster;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.AtomicFile;
import evenroute.format.print.PaperSize;
import evenroute.format.print.PdfPages;
import evenroute.format.print.PdfWriter;
import evenroute.model.BadInputException;
import java.awt.print.PrinterException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.print.PrintService;

/** Who must be told of a plan, and in what words: each driver whose route changes, and then the customers. */
public record Briefing(String day, List<Note> notes) {
    /**
     * One message.
     *
     * @param summary such as "3 changes"
     * @param vehicle absent for the list of customers
     */
    public record Note(String to, String summary, String text, Optional<String> vehicle) {}

    /** Against the plan that the drivers hold, so it must be made before the new one is sent out. */
    public static Briefing of(Judge judge, JudgedPlan plan) {
        ChangeMessages words = new ChangeMessages(judge);
        List<Note> notes = new ArrayList<>();
        for (DriverChanges driver : DriverChanges.of(judge, plan)) {
            notes.add(new Note(
                    Roster.labelOf(driver.vehicle()),
                    Figures.count(driver.changes().size(), "change"),
                    words.to(driver),
                    Optional.of(driver.vehicle().id())));
        }
        List<MovedTime> moved = MovedTime.of(judge, plan, MovedTime.WORTH_A_CALL);
        if (!moved.isEmpty()) {
            notes.add(new Note("Customers", moved.size() + " to call", words.about(moved), Optional.empty()));
        }
        return new Briefing(judge.problem().name(), notes);
    }

    public Briefing only(Note note) {
        return new Briefing(day, List.of(note));
    }

    public String text() {
        return notes.stream().map(Note::text).collect(Collectors.joining("\n\n"));
    }

    /** As a PDF with a page for each note, written whole or not at all. Returns warnings of what it could not hold. */
    public List<String> write(Path file, PaperSize paper) {
        List<String> warnings = new ArrayList<>();
        AtomicFile.write(file, out -> warnings.addAll(PdfWriter.writeNotes(day, titled(), paper, out)));
        return warnings;
    }

    /** Throws a {@link BadInputException} if the printer refuses. */
    public void printOn(PrintService printer, PaperSize paper) {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try {
            List<String> warnings = PdfWriter.writeNotes(day, titled(), paper, pdf);
            new PdfPages(pdf.toByteArray(), warnings).printOn(printer, "Changes", paper);
        } catch (PrinterException | IOException refusal) {
            throw new BadInputException(
                    printer.getName()
                            + " did not take the changes. Check that it is on and takes jobs, or save them as PDF.",
                    refusal);
        }
    }

    private List<Map.Entry<String, String>> titled() {
        return notes.stream().map(note -> Map.entry(note.to(), note.text())).toList();
    }
}
