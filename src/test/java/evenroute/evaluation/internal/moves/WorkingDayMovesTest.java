package evenroute.evaluation.internal.moves;

import static evenroute.testing.DayToAdjust.TODAY;
import static evenroute.testing.DayToAdjust.plan;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Break;
import evenroute.model.Objective;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Vehicle;
import evenroute.testing.DayToAdjust;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkingDayMovesTest {
    private final Moves moves = movesIn(DayToAdjust.with(DayToAdjust.VAN), TODAY);

    private static Moves movesIn(Problem day, Plan plan) {
        Judge judge = new Judge(day);
        return new Moves(judge, judge.judge(plan), Objective.COST);
    }

    private Plan after(Move move) {
        return moves.judge(move).after().plan();
    }

    @Test
    void eachSideOfAReloadIsAPlaceOfItsOwn() {
        assertThat(after(Move.to("h1", "1", 1))).isEqualTo(plan("a h1 h2 0 b", "p q"));
        assertThat(after(Move.to("h1", "1", 2))).isEqualTo(plan("a 0 h1 h2 b", "p q"));
    }

    @Test
    void aVisitMovesWholeAndItsCostIsInMoney() {
        JudgedMove moved = moves.judge(Move.to("h2", "3", 0));

        // Van 3 drives 60 km, and van 2 falls from 140 to 50 + 30 + 40.
        assertThat(moved.after().plan()).isEqualTo(plan("a 0 b", "p q", "h1 h2"));
        assertThat(moved.extra(Objective.COST)).isEqualTo(20);
    }

    @Test
    void aStopDroppedInsideAVisitLandsBesideIt() {
        assertThat(after(Move.to("a", "2", 1))).isEqualTo(plan("b", "a h1 h2 p q"));
    }

    @Test
    void aShipmentsOtherEndFollowsToItsBestPlace() {
        // From p, 30 + 30 + 50 by q and b is shorter than 60 + 30 + 40 by b and q.
        assertThat(after(Move.to("p", "1", 2))).isEqualTo(plan("a 0 p q b", "h1 h2"));
        assertThat(after(Move.toUnserved("q"))).isEqualTo(plan("a 0 b", "h1 h2"));
    }

    @Test
    void aDeliveryMovedBeforeItsPickupTakesThePickupAlong() {
        assertThat(after(Move.to("q", "2", 0))).isEqualTo(plan("a 0 b", "p q h1 h2"));
    }

    @Test
    void oneEndOfAShipmentMovesAloneWhileTheOrderHolds() {
        assertThat(after(Move.to("p", "2", 0))).isEqualTo(plan("a 0 b", "p h1 h2 q"));
    }

    @Test
    void aTripThatIsEmptiedTakesItsReloadAlong() {
        assertThat(after(Move.toUnserved("a"))).isEqualTo(plan("b", "h1 h2 p q"));
    }

    @Test
    void aStepPassesAVisitAsOne() {
        assertThat(moves.shifted("p", -1).orElseThrow().after().plan()).isEqualTo(plan("a 0 b", "p h1 h2 q"));
        assertThat(moves.shifted("h1", 1).orElseThrow().after().plan()).isEqualTo(plan("a 0 b", "p h1 h2 q"));
    }

    @Test
    void aFullVanOffersANewTrip() {
        Moves tight = movesIn(DayToAdjust.with(DayToAdjust.VAN.withCapacity(2)), plan("a b", "p q"));

        JudgedMove best = tight.bestOn("1", "h1").orElseThrow();

        assertThat(best.after().plan()).isEqualTo(plan("a b 0 h1 h2", "p q"));
        assertThat(best.extra(Objective.COST)).isEqualTo(30);
    }

    @Test
    void aMovePlacesBreaksAnew() {
        // Only a day of over 180 minutes needs the break. With the hotel, van 1 drives 220 and reloads for 10.
        Vehicle van = DayToAdjust.VAN.withBreaks(List.of(new Break.AfterWork(30, 180)));
        Moves resting = movesIn(DayToAdjust.with(van), TODAY);

        JudgedRoute longer = resting.judge(Move.to("h1", "1", 1)).route().orElseThrow();

        assertThat(resting.plan().routes().get(0).rest()).isZero();
        assertThat(longer.rest()).isEqualTo(30);
        assertThat(longer.duration()).isEqualTo(260);
        assertThat(longer.isValid()).isTrue();
    }

    @Test
    void aReloadIsRemovedAndAddedAgain() {
        JudgedMove removed = moves.reloadsBeside("b").orElseThrow().remove().orElseThrow();
        Reloads joined = movesIn(
                        DayToAdjust.with(DayToAdjust.VAN), removed.after().plan())
                .reloadsBeside("b")
                .orElseThrow();

        // 160 km become 120.
        assertThat(removed.extra(Objective.COST)).isEqualTo(-20);
        assertThat(joined.canRemove()).isFalse();
        assertThat(joined.add(Reloads.Side.AFTER)).isEmpty();
        assertThat(joined.add(Reloads.Side.BEFORE).orElseThrow().after().plan()).isEqualTo(TODAY);
    }

    @Test
    void aReloadNeverSplitsAVisit() {
        Reloads reloads = moves.reloadsBeside("h1").orElseThrow();

        assertThat(reloads.add(Reloads.Side.AFTER).orElseThrow().after().plan())
                .isEqualTo(plan("a 0 b", "h1 h2 0 p q"));
    }

    @Test
    void noPlaceOnOfferPartsARequestOrLosesAStop() {
        for (String stop : TODAY.vehicleByStop().keySet()) {
            assertThat(moves.bestPlaces(stop)).isNotEmpty().allSatisfy(place -> {
                assertThat(place.after().violations()).isEmpty();
                assertThat(place.after().unserved()).isEmpty();
                assertThat(place.changesNothing()).isFalse();
            });
        }
    }
}
