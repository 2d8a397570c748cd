package evenroute.app.importing;

import evenroute.app.open.StopLists;
import evenroute.format.Input;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.column.Template;
import evenroute.format.sheet.day.Workbook;
import evenroute.format.sheet.grid.CodePages;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.remembered.RememberedColumns;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.BadInputException;
import evenroute.model.internal.SizeLimit;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file of stops, or pasted cells, as an import first sees it. Making one is slow.
 *
 * @param path absent for pasted cells and for a list made from nothing
 * @param book absent for a list made from nothing
 * @param layout the sheet, encoding and conventions that it was read with
 * @param inCodePage whether the choice of an encoding makes a difference
 */
public record ListFile(
        Optional<Path> path, Optional<Workbook> book, RememberedColumns layout, boolean inCodePage, Listing stops) {
    private static final RememberedColumns UNCHOSEN =
            new RememberedColumns(List.of(), "", "", Conventions.USUAL, Map.of());

    /** With a column for each of these kinds of load. */
    public static ListFile blank(List<String> loads) {
        return new ListFile(Optional.empty(), Optional.empty(), UNCHOSEN, false, Template.stops(loads));
    }

    /** Reads it as the last file with the same titles was read. */
    public static ListFile open(Path path, List<RememberedColumns> layouts) {
        Input input = Input.of(path).within(SizeLimit.FILE_MEGABYTES);
        boolean inCodePage = Workbook.isInCodePage(input);
        Map<String, Workbook> byEncoding = new HashMap<>();
        return recognise(
                Optional.of(path),
                inCodePage,
                layouts,
                encoding -> byEncoding.computeIfAbsent(
                        inCodePage ? encoding : "", chosen -> Workbook.read(input, charsetOf(chosen))));
    }

    public static ListFile pasted(String text, List<RememberedColumns> layouts) {
        Workbook workbook = Workbook.pasted(text);
        if (!workbook.hasColumns()) {
            throw new BadInputException(
                    "What is on the clipboard has no rows and columns. In the spreadsheet, select the stops with their titles, and copy them.");
        }
        return recognise(Optional.empty(), false, layouts, encoding -> workbook);
    }

    private static ListFile recognise(
            Optional<Path> path,
            boolean inCodePage,
            List<RememberedColumns> layouts,
            Function<String, Workbook> inEncoding) {
        Workbook likeliest = inEncoding.apply("");
        return layouts.stream()
                .flatMap(layout ->
                        tryEncoding(inEncoding, layout.encoding())
                                .map(workbook -> of(path, workbook, layout, inCodePage))
                                .stream())
                .filter(file -> file.layout.fits(file.stops.titles()))
                .findFirst()
                .orElseGet(() -> of(path, likeliest, UNCHOSEN, inCodePage));
    }

    private static Optional<Workbook> tryEncoding(Function<String, Workbook> inEncoding, String encoding) {
        try {
            return Optional.of(inEncoding.apply(encoding));
        } catch (BadInputException anotherKindOfFile) {
            return Optional.empty();
        }
    }

    private static ListFile of(Optional<Path> path, Workbook workbook, RememberedColumns layout, boolean inCodePage) {
        Grid sheet = workbook.sheets().stream()
                .filter(grid -> grid.sheet().equals(layout.sheet()))
                .findFirst()
                .orElseGet(workbook::stopSheet);
        return new ListFile(
                path,
                Optional.of(workbook),
                layout,
                inCodePage,
                Listing.of(sheet, ListKind.STOPS).withFields(layout.fields()));
    }

    /** The same file with another sheet or encoding. */
    public ListFile readAs(RememberedColumns other) {
        Workbook again = path.isPresent() && !other.encoding().equals(layout.encoding())
                ? StopLists.read(path.get(), charsetOf(other.encoding()))
                : book.orElseThrow();
        return of(path, again, other, inCodePage);
    }

    /** What the problem will be called. */
    public String name() {
        return book.map(StopLists::nameOf).orElse("New day");
    }

    /** The name of the sheet that the stops are on; empty unless it is a workbook. */
    public String sheet() {
        return sheets().filter(grid -> grid.source().equals(stops.source()))
                .map(Grid::sheet)
                .findFirst()
                .orElse("");
    }

    public List<String> sheetNames() {
        return sheets().map(Grid::sheet).toList();
    }

    /** Another sheet of the same workbook. */
    public Optional<Grid> beside(Function<Workbook, Optional<Grid>> finder) {
        return book.flatMap(finder).filter(grid -> !grid.source().equals(stops.source()));
    }

    private Stream<Grid> sheets() {
        return book.stream().flatMap(known -> known.sheets().stream());
    }

    private static @Nullable Charset charsetOf(String encoding) {
        return encoding.isEmpty() ? null : CodePages.named(encoding);
    }
}
