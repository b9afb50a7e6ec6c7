import { expect, it } from "vitest";
import { prepareTrials } from "../../../optimized/trials/trial.js";
import { holds } from "../../support/tour-cases.js";
import { describeWithTsplib, loadTsplib, tsplibOptima } from "../../support/tsplib.js";

describeWithTsplib("on TSPLIB", () => {
  it.each(["gr120", "gr202", "linhp318"])("the defaults come within a twentieth of the optimum of %s", async (name) => {
    const instance = await loadTsplib(name);
    const { tour, length } = prepareTrials(instance).run(1);
    expect(holds(tour, instance.fixedEdges)).toBe(true);
    expect(length / (tsplibOptima().get(name) as number)).toBeLessThan(1.05);
  });

  it("divide-and-conquer beats the classic network on att48", async () => {
    const instance = await loadTsplib("att48");
    const [classic, divided] = (["classic", "divide-and-conquer"] as const).map((scheme) => {
      const { run } = prepareTrials(instance, { scheme, improve: "none" });
      return run(1).length + run(2).length + run(3).length;
    });
    expect(divided).toBeLessThan(0.9 * classic);
  });
});
