package evenroute.cli;

import evenroute.model.Resource;
import java.util.OptionalDouble;

/**
 * One {@code --max-gap}.
 *
 * @param limit empty to lift the file's tolerance
 */
record MaxGap(Resource resource, OptionalDouble limit) {
    static MaxGap parse(String text) {
        String[] parts = text.split("=", -1);
        if (parts.length != 2) {
            throw OptionValues.refusal(text, "a tolerance, such as load=1.5, duration=30 or load=none");
        }
        Resource resource = OptionValues.resource(parts[0]);
        boolean none = parts[1].strip().equalsIgnoreCase("none");
        return new MaxGap(resource, none ? OptionalDouble.empty() : OptionalDouble.of(OptionValues.amount(parts[1])));
    }
}
