package evenroute.format.json;

import evenroute.model.internal.Keywords;
import evenroute.workspace.OnShow;
import evenroute.workspace.Work;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes a {@code .evenroute} file, which {@link WorkReader} reads back as the same work. */
public final class WorkWriter {
    private WorkWriter() {}

    public static void write(Work work, OutputStream out) throws IOException {
        JsonObject json = new JsonObject()
                .put("format", WorkReader.FORMAT)
                .put("version", WorkReader.VERSION)
                .put("problem", ProblemWriter.json(work.scenario()))
                .putUnless(List.of(), "warnings", work.scenario().warnings())
                .put("settings", JsonSetup.write(work.setup()))
                .put("runs", work.runs().stream().map(JsonRuns::write).toList())
                .put("shortlist", JsonPlans.writeNamed(work.picks().shortlist()))
                .put("edited", JsonPlans.writeNamed(work.picks().edited()))
                .put("shown", shown(work.onShow()));
        JsonOutput.write(FirstVersion.stamp(json, FirstVersion.WORK, WorkReader.VERSION), out);
    }

    private static JsonObject shown(OnShow onShow) {
        JsonObject json = new JsonObject();
        onShow.run().ifPresent(run -> json.put("run", run));
        onShow.plan()
                .ifPresent(selected -> json.put(
                        "plan",
                        JsonPlans.withRoutes(
                                new JsonObject()
                                        .put("from", Keywords.of(selected.origin()))
                                        .putUnless("", "name", selected.name()),
                                selected.plan())));
        return json;
    }
}
