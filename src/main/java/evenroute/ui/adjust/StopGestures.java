package evenroute.ui.adjust;

import evenroute.drawing.Point;
import evenroute.evaluation.internal.moves.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/**
 * Lets a view start the drag of a stop, take its drop, and show the menu for it. It follows the pointer itself: the
 * system's drag and drop would be slower to answer, and is meant for other programs.
 */
public final class StopGestures {
    /** Within this of a view's top or bottom, it scrolls. */
    private static final double EDGE = 14;

    private static final double PIXELS_A_SECOND = 260;

    private record Zone(Node node, BiFunction<String, Point, List<Move>> places, DoubleConsumer scroll) {}

    private final DragViewModel drag;
    private final AdjustCommands commands;
    private final DragCard card;
    private final List<Zone> zones = new ArrayList<>();
    private final EdgeScroll edgeScroll = new EdgeScroll();
    private final EventHandler<KeyEvent> escape = this::keyPressed;
    private Optional<String> pressed = Optional.empty();
    private boolean begun;
    private Point2D pointer = Point2D.ZERO;

    StopGestures(AdjustViewModels adjusting, AdjustCommands commands) {
        this.commands = commands;
        drag = adjusting.drag();
        card = new DragCard(drag);
    }

    /** The function tells the stop under a press, if there is one. */
    public void dragFrom(Node view, Function<MouseEvent, Optional<String>> stopAt) {
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            end(view);
            pressed = event.getButton() == MouseButton.PRIMARY ? stopAt.apply(event) : Optional.empty();
        });
        view.addEventFilter(
                MouseEvent.MOUSE_DRAGGED,
                event -> pressed.ifPresent(stop -> {
                    event.consume();
                    if (!begun && !event.isStillSincePress()) {
                        begun = true;
                        drag.begin(stop);
                        view.getScene().addEventFilter(KeyEvent.KEY_PRESSED, escape);
                        edgeScroll.start();
                    }
                    pointer = new Point2D(event.getSceneX(), event.getSceneY());
                    follow();
                    card.showAt(view.getScene(), pointer);
                }));
        view.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (begun) {
                pointer = new Point2D(event.getSceneX(), event.getSceneY());
                follow();
                drag.drop();
            }
            end(view);
        });
    }

    /**
     * Makes the view take drops.
     *
     * @param places what a point of the view stands for, for the given stop
     * @param scroll moves the view's contents up by so many pixels
     */
    public void dropOn(Node view, BiFunction<String, Point, List<Move>> places, DoubleConsumer scroll) {
        zones.add(new Zone(view, places, scroll));
    }

    /**
     * Gives the view the menu for the selected stop and route.
     *
     * @param select selects what is at a point of the view
     * @param own the view's own ways to add and move places, at the point unless the keyboard asked
     */
    public void menuOn(Node view, Consumer<Point> select, Function<Optional<Point>, List<MenuItem>> own) {
        view.setOnContextMenuRequested(event -> {
            Point point = new Point(event.getX(), event.getY());
            if (!event.isKeyboardTrigger()) {
                select.accept(point);
            }
            commands.contextMenu(own.apply(event.isKeyboardTrigger() ? Optional.empty() : Optional.of(point)))
                    .show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
    }

    private void follow() {
        drag.stop()
                .getValue()
                .ifPresent(stop -> drag.over(zoneUnderPointer()
                        .map(zone -> {
                            Point2D local = zone.node().sceneToLocal(pointer);
                            return zone.places().apply(stop, new Point(local.getX(), local.getY()));
                        })
                        .orElse(List.of())));
    }

    private Optional<Zone> zoneUnderPointer() {
        return zones.stream()
                .filter(zone -> isOnShow(zone.node())
                        && zone.node().getLayoutBounds().contains(zone.node().sceneToLocal(pointer)))
                .findFirst();
    }

    private static boolean isOnShow(Node node) {
        return node.getScene() != null
                && Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    private void keyPressed(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE) {
            drag.cancel();
            key.consume();
        }
    }

    private void end(Node view) {
        drag.cancel();
        edgeScroll.stop();
        if (view.getScene() != null) {
            view.getScene().removeEventFilter(KeyEvent.KEY_PRESSED, escape);
        }
        pressed = Optional.empty();
        begun = false;
    }

    /** Scrolls once the pointer has stayed at an edge for a moment, so that passing over one does nothing. */
    private final class EdgeScroll extends AnimationTimer {
        private static final double WAIT_SECONDS = 0.3;
        private static final double LONGEST_FRAME = 0.1;

        private long last;
        private double secondsAtEdge;

        @Override
        public void handle(long now) {
            double seconds = Math.min(LONGEST_FRAME, (now - last) / 1e9);
            last = now;
            Optional<Zone> zone =
                    zoneUnderPointer().filter(unused -> drag.stop().getValue().isPresent());
            int direction = zone.map(this::directionIn).orElse(0);
            secondsAtEdge = direction == 0 ? 0 : secondsAtEdge + seconds;
            if (secondsAtEdge > WAIT_SECONDS) {
                zone.orElseThrow().scroll().accept(direction * PIXELS_A_SECOND * seconds);
                follow();
            }
        }

        private int directionIn(Zone zone) {
            double y = zone.node().sceneToLocal(pointer).getY();
            return y < 2 * EDGE ? -1 : y > zone.node().getLayoutBounds().getHeight() - EDGE ? 1 : 0;
        }
    }
}
