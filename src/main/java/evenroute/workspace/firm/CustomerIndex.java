package evenroute.workspace.firm;

import evenroute.model.Position;
import evenroute.model.internal.Accents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the customer that an order is for: by its number, or else its name, and then by its address or position. */
public final class CustomerIndex {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final Map<String, List<Customer>> byKey = new HashMap<>();

    CustomerIndex(List<Customer> customers) {
        customers.forEach(this::add);
    }

    void add(Customer customer) {
        keysOf(customer)
                .forEach(key ->
                        byKey.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(customer));
    }

    void remove(Customer customer) {
        keysOf(customer).forEach(key -> under(key).remove(customer));
    }

    /** The order is given as the customer that it would make. */
    public Optional<Customer> find(Customer order) {
        if (byKey.isEmpty()) {
            return Optional.empty();
        }
        List<Customer> candidates = candidatesFor(order);
        String address = plain(order.address());
        Optional<Position> position = order.position();
        Predicate<Customer> isThere = known -> position.filter(known::isAt).isPresent();
        Predicate<Customer> hasAddress = known -> !address.isEmpty() && address.equals(plain(known.address()));
        Predicate<Customer> isNotRuledOut = known -> candidates.size() == 1
                && (address.isEmpty() || known.address().isEmpty())
                && (position.isEmpty() || known.listed().position().isEmpty());
        return Stream.of(isThere.and(hasAddress), hasAddress, isThere, isNotRuledOut)
                .flatMap(test -> candidates.stream().filter(test))
                .findFirst();
    }

    /** All that have the order's number, or else its name, wherever they are. */
    public List<Customer> candidatesFor(Customer order) {
        return keysOf(order).stream()
                .map(key -> under(key).stream()
                        .filter(known -> known.geographic() == order.geographic())
                        .filter(known -> order.number().isEmpty()
                                || known.number().isEmpty()
                                || known.number().equalsIgnoreCase(order.number()))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Those that someone means by a name, a number or a whole label. */
    public List<Customer> called(String text) {
        return Stream.of("label " + plain(text), "name " + plain(text), numberKey(text))
                .map(this::under)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .map(List::copyOf)
                .orElse(List.of());
    }

    private List<Customer> under(String key) {
        return byKey.getOrDefault(key, new ArrayList<>(0));
    }

    /** The surest first. An order's id is no key: many lists count theirs from 1 each day. */
    private static List<String> keysOf(Customer customer) {
        List<String> keys = new ArrayList<>();
        if (!customer.number().isEmpty()) {
            keys.add(numberKey(customer.number()));
        }
        if (!customer.name().isEmpty()) {
            keys.add("name " + plain(customer.name()));
        } else if (!customer.address().isEmpty()) {
            keys.add("address " + plain(customer.address()));
        } else {
            Stream.concat(customer.listed().position().stream(), customer.corrected().position().stream())
                    .forEach(position -> keys.add("at " + position));
        }
        if (!customer.label().equals(customer.name())) {
            keys.add("label " + plain(customer.label()));
        }
        return keys;
    }

    private static String numberKey(String number) {
        return "number " + number.strip().toLowerCase(Locale.ROOT);
    }

    /** Whatever the letter case, accents and punctuation. */
    static String plain(String text) {
        String words = PUNCTUATION.matcher(Accents.strip(text)).replaceAll(" ").strip();
        return (words.isEmpty() ? text.strip() : words).toLowerCase(Locale.ROOT);
    }
}
