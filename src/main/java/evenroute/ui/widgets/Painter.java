package evenroute.ui.widgets;

import evenroute.drawing.Colour;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;

/** Paints the shapes of {@code drawing} on a JavaFX canvas. */
final class Painter {

    private final GraphicsContext canvas;

    Painter(GraphicsContext canvas) {
        this.canvas = canvas;
    }

    void paint(List<Shape> shapes) {
        canvas.save();
        canvas.setLineJoin(StrokeLineJoin.BEVEL);
        canvas.setLineCap(StrokeLineCap.BUTT);
        canvas.setTextBaseline(VPos.CENTER);
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Line line) {
                paintLine(line);
            } else if (shape instanceof Shape.Polygon polygon) {
                trace(polygon.corners());
                canvas.closePath();
                fill(polygon.fill(), canvas::fill);
                outline(polygon.outline(), canvas::stroke);
            } else if (shape instanceof Shape.Box box) {
                Point corner = box.topLeft();
                fill(box.fill(), () -> canvas.fillRect(corner.x(), corner.y(), box.width(), box.height()));
            } else if (shape instanceof Shape.Dot dot) {
                Point corner = dot.centre().plus(-dot.radius(), -dot.radius());
                double size = 2 * dot.radius();
                fill(dot.fill(), () -> canvas.fillOval(corner.x(), corner.y(), size, size));
                outline(dot.outline(), () -> canvas.strokeOval(corner.x(), corner.y(), size, size));
            } else if (shape instanceof Shape.Text text) {
                paintText(text);
            }
        }
        canvas.restore();
    }

    private void paintLine(Shape.Line line) {
        canvas.setStroke(Controls.colorOf(line.colour()));
        canvas.setLineWidth(line.width());
        if (line.dashed()) {
            canvas.setLineDashes(Shape.DASH, Shape.DASH);
        }
        trace(line.points());
        canvas.stroke();
        canvas.setLineDashes();
    }

    private void paintText(Shape.Text text) {
        canvas.setFont(Font.font(null, text.bold() ? FontWeight.BOLD : FontWeight.NORMAL, text.size()));
        canvas.setTextAlign(
                switch (text.anchor()) {
                    case START -> TextAlignment.LEFT;
                    case MIDDLE -> TextAlignment.CENTER;
                    case END -> TextAlignment.RIGHT;
                });
        canvas.save();
        canvas.translate(text.at().x(), text.at().y());
        canvas.rotate(Math.toDegrees(text.angle()));
        fill(text.colour(), () -> canvas.fillText(text.text(), 0, 0));
        canvas.restore();
    }

    private void trace(List<Point> points) {
        canvas.beginPath();
        points.stream().findFirst().ifPresent(first -> canvas.moveTo(first.x(), first.y()));
        points.stream().skip(1).forEach(point -> canvas.lineTo(point.x(), point.y()));
    }

    private void fill(Colour colour, Runnable fill) {
        if (colour.opacity() > 0) {
            canvas.setFill(Controls.colorOf(colour));
            fill.run();
        }
    }

    private void outline(Colour colour, Runnable stroke) {
        if (colour.opacity() > 0) {
            canvas.setStroke(Controls.colorOf(colour));
            canvas.setLineWidth(Shape.OUTLINE);
            stroke.run();
        }
    }
}
