package evenroute.ui;

import atlantafx.base.theme.Styles;
import evenroute.app.platform.Credit;
import evenroute.app.platform.Product;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.ReadOnlyTable;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The version, and the libraries with their licences. It does not block, so a run goes on behind it. */
final class AboutBox {
    private AboutBox() {}

    static void show(Stage owner) {
        TabPane tabs = new TabPane(new Tab("Libraries and data", credits()), new Tab("Their notices", notices()));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        VBox.setVgrow(tabs, Priority.ALWAYS);
        VBox content = new VBox(12, heading(), tabs);
        content.setPrefSize(780, 560);
        content.setStyle("-fx-padding: 1em 1em 0 1em;");
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle("About Evenroute");
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().add(new ButtonType("Close", ButtonType.CLOSE.getButtonData()));
        dialog.show();
    }

    private static Node heading() {
        Label version = Controls.styled(new Label(Product.nameAndVersion()), Styles.TITLE_3);
        version.setId("version");
        Label purpose = Controls.text();
        purpose.setText("Plans delivery routes, and shows what fairness between drivers costs.");
        ImageView logo = new ImageView(Logo.large());
        logo.setFitWidth(64);
        logo.setFitHeight(64);
        return new HBox(16, logo, new VBox(4, version, purpose));
    }

    private static Node credits() {
        List<Credit> credits = Credit.all();
        TextArea terms = page("terms", credits.get(0).terms());
        ReadOnlyTable<Credit> table =
                new ReadOnlyTable<>("credits", "Libraries and data", "", credit -> terms.setText(credit.terms()));
        table.text("Name", 180, Credit::name);
        table.text("Used for", 270, Credit::use);
        table.text("Licence", 270, Credit::licence);
        table.show(credits, credits.get(0)::equals);
        table.setPrefHeight(220);
        VBox.setVgrow(terms, Priority.ALWAYS);
        return new VBox(8, table, Controls.unseenLabel("Its licence", terms), terms);
    }

    private static Node notices() {
        TextArea notices = page("library-notices", Credit.notices());
        return new StackPane(Controls.unseenLabel("The libraries' notices", notices), notices);
    }

    private static TextArea page(String id, String text) {
        TextArea page = new TextArea(text);
        page.setId(id);
        page.setEditable(false);
        page.setWrapText(true);
        return page;
    }
}
