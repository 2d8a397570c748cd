package evenroute.ui.week;

import atlantafx.base.theme.Styles;
import evenroute.app.firm.TypedFacts;
import evenroute.format.sheet.value.LooseText;
import evenroute.model.BadInputException;
import evenroute.ui.widgets.Controls;
import evenroute.workspace.firm.Customer;
import evenroute.workspace.firm.Customers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The firm's customers, each with a position, hours and notes to correct. It opens on the selected stop's. */
final class CustomersDialog extends Dialog<ButtonType> {
    private final WeekViewModel model;
    private final ObservableList<Customer> all = FXCollections.observableArrayList();
    private final ListView<Customer> list = new ListView<>();
    private final TextField position = field("customer-position", "As its orders have it");
    private final TextField hours = field("customer-hours", "Such as 09:00-13:00, 16:00-19:00");
    private final TextField notes = field("customer-notes", "For the driver's sheet");
    private final Label message = Controls.text();

    CustomersDialog(WeekViewModel model) {
        this.model = model;
        Customers known = model.customers();
        Optional<Customer> selected = model.selectedCustomer(known);
        all.setAll(Stream.concat(known.all().stream(), selected.stream())
                .distinct()
                .sorted(Comparator.comparing(Customer::label, String.CASE_INSENSITIVE_ORDER))
                .toList());
        FilteredList<Customer> found = new FilteredList<>(all);
        TextField search = field("customer-search", "Find by name, address or number");
        search.textProperty()
                .addListener((unused, before, text) -> found.setPredicate(
                        customer -> LooseText.key(customer.label()).contains(LooseText.key(text))));
        list.setId("customer-list");
        list.setItems(found);
        list.setPrefSize(470, 320);
        list.getStyleClass().add(Styles.DENSE);
        list.setPlaceholder(Controls.hint(
                all.isEmpty()
                        ? "Customers are remembered as their orders are imported."
                        : "No customer is called that."));
        list.setCellFactory(TextFieldListCell.forListView(
                Controls.converter(customer -> customer.label() + (customer.isCorrected() ? " · corrected" : ""))));
        list.getSelectionModel()
                .selectedItemProperty()
                .addListener((unused, before, customer) -> show(Optional.ofNullable(customer)));
        selected.ifPresent(customer -> {
            list.getSelectionModel().select(customer);
            list.scrollTo(customer);
        });

        getDialogPane().setStyle("-fx-max-width: 900"); // The theme stops dialogs at 600.
        setTitle("Customers");
        setHeaderText(
                "A correction holds until the orders themselves say something new. Empty a field to take it back.");
        getDialogPane()
                .setContent(new HBox(
                        16, new VBox(8, search, list, Controls.unseenLabel("Find a customer", search)), form()));
        getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    }

    private static TextField field(String id, String prompt) {
        TextField field = new TextField();
        field.setId(id);
        field.setPromptText(prompt);
        return field;
    }

    private Node form() {
        VBox form = new VBox(6);
        form.setPrefWidth(300);
        List.of(Map.entry("Position", position), Map.entry("Delivery hours", hours), Map.entry("Notes", notes))
                .forEach(row -> {
                    Label label = new Label(row.getKey());
                    label.setLabelFor(row.getValue());
                    form.getChildren().addAll(label, row.getValue());
                });
        Button keep = Controls.button("customer-keep", "Remember", this::keep);
        keep.setDefaultButton(true);
        HBox buttons = new HBox(8, keep, Controls.button("customer-forget", "Forget this customer", this::forget));
        buttons.setPadding(new Insets(8, 0, 4, 0));
        message.setId("customer-message");
        form.getChildren().addAll(buttons, message);
        form.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        return form;
    }

    private void show(Optional<Customer> customer) {
        position.setText(customer.map(CustomersDialog::positionOf).orElse(""));
        hours.setText(customer.map(Customer::spelledHours).orElse(""));
        notes.setText(customer.map(Customer::notes).orElse(""));
        message.setText("");
    }

    private static String positionOf(Customer customer) {
        return customer.position().map(customer::spelled).orElse("");
    }

    private void keep() {
        Customer before = list.getSelectionModel().getSelectedItem();
        try {
            // The field shows the position rounded, which is no correction.
            Customer moved = position.getText().equals(positionOf(before))
                    ? before
                    : before.movedTo(TypedFacts.position(position.getText(), before.geographic()));
            Customer after = moved.openAt(TypedFacts.hours(hours.getText())).noting(notes.getText());
            model.correct(before, after);
            all.set(all.indexOf(before), after);
            list.getSelectionModel().select(after);
            say("Remembered, for today and later days.", "quiet");
        } catch (BadInputException bad) {
            say(String.valueOf(bad.getMessage()), "error-text");
        }
    }

    private void forget() {
        Customer gone = list.getSelectionModel().getSelectedItem();
        model.forget(gone);
        all.remove(gone);
    }

    private void say(String text, String styleClass) {
        message.getStyleClass().setAll("label", styleClass);
        message.setText(text);
    }

    void showOver(Stage owner) {
        initOwner(owner);
        show();
    }
}
