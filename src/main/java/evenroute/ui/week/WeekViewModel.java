package evenroute.ui.week;

import evenroute.app.firm.CustomerChanges;
import evenroute.format.WeekWording;
import evenroute.format.Wording;
import evenroute.model.Problem;
import evenroute.ui.state.Loader;
import evenroute.ui.state.SharedFirm;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.workspace.firm.Customer;
import evenroute.workspace.firm.Customers;
import evenroute.workspace.firm.DayFigure;
import evenroute.workspace.firm.DrivenDay;
import evenroute.workspace.firm.Logbook;
import evenroute.workspace.firm.Period;
import evenroute.workspace.firm.Week;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The recorded week on show, and all that changes the record. */
public final class WeekViewModel {
    /** Any day of the week on show. */
    final ObjectProperty<LocalDate> day = new SimpleObjectProperty<>(LocalDate.now(ZoneId.systemDefault()));

    final ObjectProperty<DayFigure> figure = new SimpleObjectProperty<>(DayFigure.WORK);
    final SharedState state;
    final SharedFirm firm;

    private final Loader loader;

    public WeekViewModel(SharedState state, Loader loader, SharedFirm firm) {
        this.state = state;
        this.loader = loader;
        this.firm = firm;
        CarriedFollower.start(state, loader, firm);
        PositionFollower.start(state, firm);
        state.open().addListener((unused, before, after) -> {
            if (!dateOf(before).equals(dateOf(after))) {
                dateOf(after).ifPresent(day::set);
            }
        });
    }

    private static Optional<LocalDate> dateOf(Optional<OpenProblem> open) {
        return open.map(known -> known.problem().units().date());
    }

    List<ObservableValue<?>> inputs() {
        return List.of(day, figure, firm.contents(), firm.trouble(), firm.path(), state.open());
    }

    Logbook logbook() {
        return firm.contents().getValue().logbook();
    }

    WeekWording words() {
        return new WeekWording(Week.of(logbook(), day.get()), state.scale());
    }

    void turn(int weeks) {
        day.set(day.get().plusWeeks(weeks));
    }

    /** How the week stands, and whether the open day is in it yet. */
    String summary() {
        WeekWording words = words();
        return Wording.joined(
                dateOf(state.open().getValue())
                        .filter(date -> logbook().on(date).isEmpty())
                        .map(date -> WeekWording.of(date) + " is not recorded yet")
                        .orElse(""),
                words.week().days().isEmpty()
                        ? ""
                        : "Gap in work over " + words.week().period().inWords() + ": " + words.gap());
    }

    ObservableValue<Boolean> canRecord() {
        return state.selection()
                .plan()
                .map(plan -> plan.isPresent() && dateOf(state.open().getValue()).isPresent());
    }

    /** The selected plan as it stands now. A sample's vehicles and customers are not the firm's. */
    void record() {
        loader.whenSettled(() -> state.selection().judged().ifPresent(plan -> {
            OpenProblem open = state.open().getValue().orElseThrow();
            Problem problem = open.problem();
            boolean again = dateOf(Optional.of(open)).flatMap(logbook()::on).isPresent();
            firm.change(
                    "Could not record the plan",
                    known -> open.isOwnDay()
                            ? known.recording(problem, plan)
                            : known.withLogbook(days -> days.recording(DrivenDay.of(problem, plan))),
                    () -> {
                        day.set(DrivenDay.dateOf(problem));
                        state.status()
                                .set("Recorded this plan for " + WeekWording.of(day.get())
                                        + (again ? ", in place of the earlier one" : "") + " · " + words().verdict());
                    });
        }));
    }

    void takeBack(LocalDate date) {
        changeRecord(
                "Could not take the day back",
                days -> days.without(date),
                "Took back the record of " + WeekWording.of(date));
    }

    /** Only the drivers that differ are written, so that another window's corrections stay. */
    void correct(DrivenDay before, DrivenDay after) {
        changeRecord(
                "Could not correct the day",
                days -> days.recording(days.require(before.date()).merging(before, after)),
                "Corrected the record of " + WeekWording.of(before.date()));
    }

    void setPeriod(Period period) {
        changeRecord(
                "Could not set the period", days -> days.over(period), "Plans are now fair over " + period.inWords());
    }

    void keepFleet() {
        loader.whenSettled(() -> state.problem()
                .ifPresent(problem -> firm.change(
                        "Could not keep the fleet",
                        known -> known.keepingFleetOf(problem),
                        () -> state.status().set("This day's depots, vehicles and shifts are now the regular ones"))));
    }

    /** Those of the firm, and of the open day if it is the user's own. */
    Customers customers() {
        Customers known = firm.contents().getValue().customers();
        return state.open()
                .getValue()
                .filter(OpenProblem::isOwnDay)
                .map(open -> known.learning(open.problem()))
                .orElse(known);
    }

    Optional<Customer> selectedCustomer(Customers among) {
        return state.open()
                .getValue()
                .flatMap(open -> state.selection()
                        .stop()
                        .getValue()
                        .flatMap(open.judge()::stop)
                        .map(stop -> Customer.of(stop, open.problem().isGeographic()))
                        .map(order -> among.index().find(order).orElse(order))
                        .filter(customer -> open.isOwnDay() && !customer.label().isEmpty()));
    }

    /** For later days, and for their orders in the open one. */
    void correct(Customer before, Customer after) {
        firm.change(
                "Could not keep the customer",
                known -> known.withCustomers(all -> all.changing(before, same -> after)),
                () -> loader.whenSettled(() -> {
                    Runnable done = () -> state.status().set("Remembered " + after.label());
                    state.open()
                            .getValue()
                            .filter(open -> open.isOwnDay()
                                    && !CustomerChanges.following(open.problem(), before, after)
                                            .equals(open.problem()))
                            .ifPresentOrElse(
                                    open -> loader.edit(
                                            "correct " + after.label(),
                                            now -> now.withProblem(
                                                    CustomerChanges.following(now.problem(), before, after)),
                                            done),
                                    done);
                }));
    }

    void forget(Customer customer) {
        firm.change(
                "Could not forget the customer",
                known -> known.withCustomers(all -> all.without(customer)),
                () -> state.status().set("Forgot " + customer.label()));
    }

    private void changeRecord(String heading, UnaryOperator<Logbook> change, String report) {
        firm.change(
                heading,
                known -> known.withLogbook(change),
                () -> state.status().set(report));
    }
}
