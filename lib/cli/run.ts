/** From a command line to an exit status. */

import { UsageError } from "../errors.ts";
import { type Arguments, MissingValue, parseArguments, withOperandsAsInputs } from "./arguments.ts";
import type { Host } from "./host.ts";
import { checkDmidecodeOptions, expectation } from "./keywords.ts";
import { query } from "./modes/query.ts";
import { type OptionName, PYTHON_COMPAT } from "./options.ts";
import { OperandIsInput } from "./query_text.ts";
import { type Mode, Session } from "./session.ts";
import type { Schedule } from "./workers/schedule.ts";

interface Job {
  /** Any of these options asks for the job. */
  readonly by: readonly OptionName[];
  /** The other options that mean something to it. */
  readonly takes: readonly OptionName[] | "any";
  load(): Mode | Promise<Mode>;
}

const READING: readonly OptionName[] = [
  "from-dump",
  "exclude",
  "no-sysfs",
  "dev-mem",
  "smbios-version",
  "no-quirks",
  "redact",
  "strict",
  "all-warnings",
  "quiet",
  "compat",
];
/** `checkDmidecodeOptions` finds no fault without one of these, and so need not be loaded. */
const WITH_KEYWORDS: readonly OptionName[] = ["string", "oem-string", "type", "handle"];
const FORMAT: readonly OptionName[] = ["output", "json"];
const QUERYING: readonly OptionName[] = [
  ...READING,
  ...FORMAT,
  "exit-status",
  "query-file",
  "arg",
  "with-source",
  "fleet",
];

const QUERY: Job = { by: ["query-file"], takes: QUERYING, load: () => query };
const RECORDS: Job = {
  by: ["type", "handle", "dump"],
  takes: [...READING, ...FORMAT, "with-source"],
  load: async () => (await import("./modes/records.ts")).records,
};

const PYTHON: Job = {
  by: ["section"],
  takes: [...READING, ...FORMAT, "type", "with-source"],
  load: async () => (await import("./modes/python.ts")).python,
};

/** The first job that an option asks for is done. */
const JOBS: readonly Job[] = [
  {
    by: ["help", "version", "list-strings", "list-types"],
    takes: "any",
    load: async () => (await import("./modes/help.ts")).help,
  },
  {
    by: ["completion"],
    takes: [],
    load: async () => (await import("./modes/completion.ts")).completion,
  },
  {
    by: ["schema"],
    takes: [...FORMAT, "fleet"],
    load: async () => (await import("./modes/schema.ts")).schema,
  },
  { by: ["check"], takes: QUERYING, load: () => query },
  {
    by: ["summary"],
    takes: [...READING, "with-source"],
    load: async () => (await import("./modes/summary.ts")).summary,
  },
  { by: ["html"], takes: READING, load: async () => (await import("./modes/html.ts")).html },
  {
    by: ["find"],
    takes: [...READING, ...FORMAT, "with-source"],
    load: async () => (await import("./modes/find.ts")).find,
  },
  {
    by: ["diff"],
    takes: [...READING, ...FORMAT],
    load: async () => (await import("./modes/diff.ts")).diff,
  },
  {
    by: ["lint"],
    takes: [...READING, ...FORMAT, "with-source"],
    load: async () => (await import("./modes/lint.ts")).lint,
  },
  {
    by: ["dump-bin"],
    takes: [...READING, "dump"],
    load: async () => (await import("./modes/dump.ts")).dump,
  },
  {
    by: ["string", "oem-string"],
    takes: [...READING, "dump", "with-source"],
    load: async () => (await import("./modes/strings.ts")).strings,
  },
  {
    by: ["map"],
    takes: [...READING, ...FORMAT, "section", "type", "with-source"],
    load: async () => (await import("./modes/map.ts")).map,
  },
  PYTHON,
  RECORDS,
  QUERY,
];

/** `scheduleFor` says how the inputs are gone through; by default one after the other. */
export async function run(
  words: readonly string[],
  host: Host,
  scheduleFor?: (args: Arguments) => Schedule,
): Promise<number> {
  const session = new Session(host);
  try {
    const args = parseArguments(words);
    if (WITH_KEYWORDS.some(args.has)) checkDmidecodeOptions(args);
    if (scheduleFor) session.schedule = scheduleFor(args);
    await doJob(session, args);
    session.console.flush();
  } catch (error) {
    session.report(error);
    const expected = error instanceof MissingValue ? expectation(error.option) : [];
    if (expected.length > 0) session.console.sayVerbatim(expected.join("\n"));
  }
  session.console.countHiddenWarnings();
  return session.status;
}

/** `dmiq FILE` does what `dmiq --from-dump FILE` does. */
async function doJob(session: Session, args: Arguments): Promise<void> {
  const mode = await jobFor(args).load();
  try {
    await mode(session, args);
  } catch (error) {
    if (!(error instanceof OperandIsInput)) throw error;
    await doJob(session, withOperandsAsInputs(args));
  }
}

function jobFor(args: Arguments): Job {
  const named = JOBS.find(({ by }) => by.some(args.has));
  const wantsPython = args.value("compat") === PYTHON_COMPAT && (named ?? RECORDS) === RECORDS;
  const asked = wantsPython ? PYTHON : named;
  const wantsQuery = args.operands.length > 0 || FORMAT.some(args.has);
  const { by, takes, load } = asked ?? (wantsQuery ? QUERY : RECORDS);
  const stray = takes !== "any" && args.given.find((name) => ![...by, ...takes].includes(name));
  if (!stray) return { by, takes, load };
  const job = by.find(args.has) ?? `compat ${PYTHON_COMPAT}`;
  throw new UsageError(
    asked
      ? `--${stray} does not go with --${job}; see --help`
      : `--${stray} needs a query; see --help`,
  );
}
