package evenroute.format.field;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Where a field's value lives in the model.
 *
 * @param <T> what has it: a stop or a vehicle
 * @param key in the problem file
 * @param getter empty while the value is the usual one, which no format writes
 * @param setter gives back the usual value for an empty one
 */
public record Property<T, V>(
        String key, ValueType<V> type, Function<T, Optional<V>> getter, BiFunction<T, Optional<V>, T> setter) {

    /** The usual value is the one that the blank owner has. */
    static <T, V> Property<T, V> of(
            String key, ValueType<V> type, T blank, Function<T, V> getter, BiFunction<T, V, T> setter) {
        V usual = getter.apply(blank);
        return new Property<>(
                key,
                type,
                owner -> Optional.of(getter.apply(owner)).filter(value -> !value.equals(usual)),
                (owner, value) -> setter.apply(owner, value.orElse(usual)));
    }

    /** An amount that may be absent, which is not the same as 0. */
    static <T> Property<T, Double> optional(
            String key, Function<T, OptionalDouble> getter, BiFunction<T, Double, T> setter, UnaryOperator<T> remover) {
        return new Property<>(
                key,
                ValueType.AMOUNT,
                owner -> getter.apply(owner).stream().boxed().findFirst(),
                (owner, value) -> value.isPresent() ? setter.apply(owner, value.get()) : remover.apply(owner));
    }

    /** The same value, reached from what holds its owner. */
    <H> Property<H, V> within(Function<H, T> part, BiFunction<H, T, H> withPart) {
        return new Property<>(
                key,
                type,
                part.andThen(getter),
                (holder, value) -> withPart.apply(holder, setter.apply(part.apply(holder), value)));
    }

    /** The owner with the value that is read. What the model refuses is the reader's error, with its place. */
    public T read(T owner, ValueReader in) {
        if (type.isLimit() && in.isNoLimit()) {
            return cleared(owner);
        }
        V value = type.reader().apply(in);
        try {
            return setter.apply(owner, Optional.of(value));
        } catch (IllegalArgumentException refused) {
            throw in.error(String.valueOf(refused.getMessage()));
        }
    }

    public T cleared(T owner) {
        return setter.apply(owner, Optional.empty());
    }

    /** Writes nothing for the usual value. */
    public void write(T owner, ValueWriter out) {
        getter.apply(owner).ifPresent(value -> type.writer().accept(out, value));
    }
}
