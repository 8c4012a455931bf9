/** The memory sockets, and what is in them. */

import { type Bay, bayParagraphs } from "./bays.ts";
import { called, counted, type Facts, words } from "./facts.ts";
import { alert, type Paragraph, type Phrase, saying, unknown } from "./page.ts";

export function memory(facts: Facts): Paragraph[] {
  const devices = facts.list("memory.devices");
  const modules = facts.list("memory.modules");
  if (devices.length === 0 && modules.length > 0) return bayParagraphs(modules.map(obsoleteBay));
  if (facts.lacks("memory.devices")) return [saying(unknown())];
  if (devices.length === 0) return [];

  const main = devices.filter((device) => otherUse(device) === null);
  const others = devices.filter((d) => otherUse(d) !== null && d.value("installed") !== false);
  return [
    saying(overview(facts, main), correction(facts)),
    ...bayParagraphs(deviceBays(main)),
    ...bayParagraphs(deviceBays(others)),
  ];
}

/** What a device is for, unless it is main memory. */
function otherUse(device: Facts): string | null {
  const use = device.literal("array.use");
  if (use === null) return device.literal("type") === "Flash" ? "Flash Memory" : null;
  return /^(Video|Flash|Cache|Non-volatile) /.test(use) ? use : null;
}

function overview(facts: Facts, main: readonly Facts[]): Phrase {
  const filled = main.filter((device) => device.value("installed") === true).length;
  const sockets = `${filled} of ${counted(main.length, "socket")}`;
  if (facts.lacks("memory.total")) return unknown(`${sockets} filled, total`);
  const total = facts.literal("memory.total");
  return total ? `${total} in ${sockets}` : `${sockets} filled, total not stated`;
}

/** Only where all of main memory has the same. */
function correction(facts: Facts): Phrase {
  const arrays = facts.list("memory.arrays").filter((a) => a.literal("use") === "System Memory");
  const [kind, ...others] = new Set(arrays.map((array) => array.real("error_correction")));
  return !!kind && others.length === 0 && (kind === "None" ? "no ECC" : kind);
}

/** Many boards count their sockets anew in each bank, and then the bank is part of the name. */
function deviceBays(devices: readonly Facts[]): Bay[] {
  const locators = devices.map((device) => device.name("locator"));
  const banked = devices.map((device, i) => words(device.name("bank_locator"), locators[i]!));
  const distinct = (names: (string | null)[]): number => new Set(names.filter(Boolean)).size;
  const names = distinct(banked) > distinct(locators) ? banked : locators;
  return devices.map((device, i) => ({
    name: names[i] ?? null,
    filled: device.value<boolean>("installed"),
    contents: moduleIn(device),
    serial: device.real("serial"),
  }));
}

function moduleIn(device: Facts): Bay["contents"] {
  const [rated, configured] = [device.real("speed"), device.real("configured_speed")];
  const technology = device.real("technology");
  return [
    words(
      device.real("size") ?? "(size not stated)",
      otherUse(device) ?? device.real("type"),
      technology !== "DRAM" && technology,
      configured ?? rated,
      !!configured && !!rated && rated !== configured && `(rated ${parseInt(rated)})`,
    ),
    words(device.real("vendor"), device.real("part_number")),
    device.value("disabled") === true && alert("disabled"),
  ];
}

/** The type 6 records of machines that have no type 17. */
function obsoleteBay(module: Facts): Bay {
  const size = module.value<number>("installed_size");
  const errors = module.literal("error_status");
  return {
    name: module.name("socket"),
    filled: size === null ? null : size > 0,
    contents: [
      module.real("installed_size"),
      module.value("enabled_size") !== size && called("enabled", module.literal("enabled_size")),
      !!errors?.endsWith("Errors") && alert(errors),
    ],
    serial: null,
  };
}
