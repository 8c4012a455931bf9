/** Processors, slots, power supplies and batteries. */

import { type Bay, bayParagraphs, foldedNames } from "./bays.ts";
import { counted, type Facts, words } from "./facts.ts";
import { alert, type Paragraph, saying, unknown } from "./page.ts";

export function processors(facts: Facts): Paragraph[] {
  if (facts.lacks("processors")) return [saying(unknown())];
  return bayParagraphs(facts.list("processors").map(processorBay));
}

function processorBay(processor: Facts): Bay {
  const model = words(processor.real("version")) ??
    words(processor.real("manufacturer"), processor.real("family"));
  const [cores, enabled, threads] = ["core_count", "core_enabled", "thread_count"]
    .map((field) => processor.value<number>(field));
  const status = processor.literal("status");
  return {
    name: processor.name("socket"),
    filled: processor.value<boolean>("populated"),
    contents: [
      model,
      !/\d ?[GM]Hz/i.test(model ?? "") && processor.real("current_speed"),
      !!cores &&
      words(counted(cores, "core"), !!enabled && enabled < cores && `(${enabled} enabled)`),
      !!threads && counted(threads, "thread"),
      !!status?.startsWith("Disabled") && alert(status.toLowerCase()),
    ],
    serial: processor.real("serial"),
  };
}

const USAGES = new Map([
  ["In Use", "in use"],
  ["Available", "free"],
  ["Unavailable", "unavailable"],
  [null, "of unstated use"],
]);

export function slots(facts: Facts): Paragraph[] {
  if (facts.lacks("slots")) return [saying(unknown())];
  const byUsage = Map.groupBy(facts.list("slots"), (slot) => {
    const usage = slot.literal("current_usage");
    return USAGES.has(usage) ? usage : null;
  });
  return [...USAGES].flatMap(([usage, wording]) => {
    const some = byUsage.get(usage);
    if (!some) return [];
    const phrases = [`${some.length} ${wording}`];
    return { phrases, list: slotNames(some), isMinor: usage !== "In Use" };
  });
}

/** Slots of one kind stand together, with the kind after them. */
function slotNames(slots: readonly Facts[]): string[] {
  return [...Map.groupBy(slots, slotKind)].flatMap(([kind, alike], i, kinds) => {
    const names = foldedNames(alike.map((slot) => slot.name("designation")));
    const last = words(names.pop() ?? `${alike.length} unnamed`, kind && `(${kind})`);
    return [...names, `${last}${i < kinds.length - 1 ? ";" : ""}`];
  });
}

function slotKind(slot: Facts): string | null {
  const type = slot.real("type")?.replace("PCI Express", "PCIe") ?? null;
  const width = slot.real("data_bus_width")?.replace(/^\d+x or /, "").replace(" ", "-") ?? null;
  const connector = / (x\d+)$/.exec(type ?? "")?.[1];
  if (!connector) return words(type, width);
  return words(type, !!width?.startsWith("x") && width !== connector && `wired ${width}`);
}

export function powerSupplies(facts: Facts): Paragraph[] {
  if (facts.lacks("power_supplies")) return [saying(unknown())];
  const all = facts.list("power_supplies");
  const supplies = all.filter((supply) => !isSample(supply));
  const samples = all.length - supplies.length;
  const namesDiffer = new Set(supplies.map((supply) => supply.real("name"))).size > 1;
  return [
    ...bayParagraphs(supplies.map((supply) => supplyBay(supply, namesDiffer))),
    ...samples ? [saying(counted(samples, "placeholder record"))] : [],
  ];
}

/** Many boards keep the sample record of their firmware's vendor, whose state is no fact. */
function isSample(supply: Facts): boolean {
  const fields = ["location", "name", "manufacturer", "serial", "part_number"];
  return fields.some((field) => supply.literal(field)) && !fields.some((f) => supply.real(f));
}

/** Some firmware puts the model in `name`, and some the bay. */
function supplyBay(supply: Facts, nameIsBay: boolean): Bay {
  const status = supply.real("status");
  const name = words(supply.real("name"));
  const model = supply.real("part_number") ?? (nameIsBay ? null : name);
  return {
    name: supply.name("location") ?? (nameIsBay ? name : null),
    filled: supply.value<boolean>("present"),
    contents: [
      words(supply.real("max_power_capacity"), supply.real("manufacturer"), model),
      status === "OK" ? status : status && alert(status),
      supply.value("plugged") === false && alert("unplugged"),
    ],
    serial: supply.real("serial"),
  };
}

/** Most machines have none, so the section is left out unless there is one to show. */
export function batteries(facts: Facts): Paragraph[] {
  const bays = facts.list("batteries").map((battery): Bay => {
    const contents: Bay["contents"] = [
      words(battery.real("manufacturer"), battery.real("name")),
      battery.real("design_capacity"),
    ];
    const serial = battery.real("serial");
    return { name: battery.name("location"), filled: true, contents, serial };
  });
  return bayParagraphs(bays.filter(({ contents, serial }) => serial || contents.some(Boolean)));
}
