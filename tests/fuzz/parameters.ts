/** Quick and repeatable, unless DMIQ_FUZZ_RUNS and DMIQ_FUZZ_SEED say otherwise. */
export function fuzzParameters(quickRuns = 400) {
  return {
    numRuns: Number(Deno.env.get("DMIQ_FUZZ_RUNS") || quickRuns),
    seed: Number(Deno.env.get("DMIQ_FUZZ_SEED") || 1),
  };
}
