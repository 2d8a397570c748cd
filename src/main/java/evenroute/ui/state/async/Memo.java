package evenroute.ui.state.async;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Keeps one answer for as long as its inputs are the very same objects. Equality would not do: a plan that was judged
 * again equals its old self, and has other figures.
 */
public final class Memo<T> {
    private List<?> inputs = List.of();
    private Optional<T> answer = Optional.empty();

    public T get(List<?> now, Supplier<T> work) {
        if (answer.isEmpty() || !isSame(now)) {
            answer = Optional.of(work.get());
            inputs = now;
        }
        return answer.get();
    }

    public void forget() {
        answer = Optional.empty();
    }

    private boolean isSame(List<?> now) {
        return now.size() == inputs.size() && IntStream.range(0, now.size()).allMatch(i -> now.get(i) == inputs.get(i));
    }
}
