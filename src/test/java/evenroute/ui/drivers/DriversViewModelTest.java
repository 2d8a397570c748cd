package evenroute.ui.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.internal.moves.Move;
import evenroute.model.Scenario;
import evenroute.testing.NamedDrivers;
import evenroute.testing.TwoTripDay;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.adjust.AdjustViewModels;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DriversViewModelTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final DriversViewModel model =
            new DriversViewModel(fixture.state, new AdjustViewModels(fixture.state, fixture.loader, fixture.runner));
    private final UnplannedViewModel unplanned = new UnplannedViewModel(fixture.state);

    private List<String> lines() {
        return model.rows().stream().map(DriverRow::spoken).toList();
    }

    private List<DriverRow.Driver> drivers() {
        return model.rows().stream()
                .filter(DriverRow.Driver.class::isInstance)
                .map(DriverRow.Driver.class::cast)
                .toList();
    }

    private List<String> coloursByName() {
        return drivers().stream().map(driver -> driver.name() + driver.colour()).toList();
    }

    @Test
    void aDriverOpensToTheStepsOfTheDayNumberedAsOnTheSheet() {
        fixture.open(Scenario.of(TwoTripDay.problem()));
        fixture.solve(TwoTripDay.PLAN);

        model.setOpen("van", true);

        assertThat(lines().get(0)).startsWith("Marta · van · 2 h 40 · 5 stops · 2 trips · 35 km");
        assertThat(lines().subList(1, 7))
                .containsExactly(
                        "08:00 · Leaves the depot",
                        "1 · 08:10 · Hotel (2)",
                        "2 · 08:35 · Mill",
                        "08:50 · Reload for trip 2",
                        "09:15 · Break, 30 min",
                        "3 · 09:50 · Shop");
        assertThat(unplanned.title()).isEqualTo("1 by courier");
        assertThat(unplanned.isWarning()).isFalse();
    }

    @Test
    void namedDriversKeepTheirPlaceAndColourFromPlanToPlanAndOnReopening() {
        fixture.open(NamedDrivers.DAY);
        fixture.pick(NamedDrivers.plan("a", "b c d"));
        List<String> first = coloursByName();

        fixture.pick(NamedDrivers.plan("", "a", "b c d"));
        assertThat(coloursByName()).isEqualTo(first);

        fixture.open(NamedDrivers.DAY);
        fixture.pick(NamedDrivers.plan("", "", "a b c d"));
        assertThat(coloursByName()).isEqualTo(first);
        assertThat(drivers()).extracting(DriverRow.Driver::colour).hasSize(3).doesNotHaveDuplicates();
    }

    @Test
    void aDriverWhoIsOffKeepsTheirRowAndTheirOrdersAreCountedAsNotPlanned() {
        fixture.open(NamedDrivers.DAY);
        assertThat(unplanned.title()).isEqualTo("4 not planned");
        fixture.pick(NamedDrivers.plan("a b", "c d"));
        String bernat = coloursByName().get(1);

        model.toggleDuty(drivers().get(0));

        assertThat(lines())
                .containsExactly(
                        "Anna Roig · A1 · off today",
                        "Bernat Sol · B2 · 3 h 20 · 2 stops · 200 km · 50% full",
                        "Carla Pons · C3 · no route");
        assertThat(coloursByName().get(1)).isEqualTo(bernat);
        assertThat(unplanned.title()).isEqualTo("2 not planned");
        assertThat(model.placesAt(drivers().get(0), false, "a")).isEmpty();

        model.toggleDuty(drivers().get(0));

        assertThat(lines().get(0)).isEqualTo("Anna Roig · A1 · no route");
    }

    @Test
    void aStopSelectedElsewhereOpensItsDriverAndClosesTheLastOneOpenedSo() {
        fixture.pick(WorkbenchFixture.MIDDLE);

        fixture.state.selection().pickStop("a");
        fixture.state.selection().pickStop("d");

        assertThat(drivers())
                .filteredOn(DriverRow.Driver::isOpen)
                .extracting(DriverRow::vehicle)
                .containsExactly("2");
        assertThat(model.rows())
                .filteredOn(model::isSelected)
                .extracting(DriversViewModel::stopOf)
                .containsExactly(Optional.of("d"));
    }

    @Test
    void aDropOnAStepIsThePlaceBesideItAndOnADriverEveryPlace() {
        fixture.pick(WorkbenchFixture.MIDDLE);
        model.setOpen("1", true);
        DriverRow stopB = model.rows().get(3);

        assertThat(model.placesAt(stopB, false, "c")).containsExactly(Move.to("c", "1", 1));
        assertThat(model.placesAt(stopB, true, "a")).containsExactly(Move.to("a", "1", 1));
        assertThat(model.placesAt(drivers().get(0), false, "c"))
                .extracting(Move::position)
                .containsExactly(0, 1, 2);
    }
}
