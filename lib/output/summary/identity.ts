/** What the machine is, and the firmware that it runs. */

import { called, type Facts, words } from "./facts.ts";
import { type Paragraph, type Phrase, saying, unknown } from "./page.ts";

/** A fact that a ticket needs, so that it is called unknown where the source cannot tell it. */
function needed(facts: Facts, what: string, path: string): Phrase {
  return facts.lacks(path) ? unknown(what) : called(what, facts.real(path));
}

/** Maker, model and version. Many a model's name repeats its maker's. */
function model(facts: Facts, record: string): Phrase[] {
  const [maker, product, version] = ["manufacturer", "product", "version"]
    .map((field) => facts.real(`${record}.${field}`));
  const repeats = maker && product?.toLowerCase().startsWith(`${maker.toLowerCase()} `);
  return [
    words(!repeats && maker!, product!),
    !product && "model not stated",
    version !== product && called("version", words(version!)),
  ];
}

export function machine(facts: Facts): Paragraph[] {
  const hypervisor = facts.literal("system.hypervisor");
  const form = hypervisor === null
    ? words(facts.real("chassis.height"), facts.real("chassis.type"))
    : `virtual machine${hypervisor === "Other" ? "" : ` on ${hypervisor}`}`;
  const chassisSerial = facts.real("chassis.serial");
  const chassis = [
    chassisSerial !== facts.real("system.serial") && called("chassis serial", chassisSerial),
    called("asset tag", facts.real("chassis.asset_tag")),
  ];
  if (facts.lacks("system")) return [saying(unknown("model and serial"), form, ...chassis)];
  return [
    saying(...model(facts, "system"), form),
    saying(
      needed(facts, "serial", "system.serial") ?? "serial not stated",
      needed(facts, "UUID", "system.uuid"),
      ...chassis,
    ),
  ];
}

export function board(facts: Facts): Paragraph[] {
  if (facts.lacks("baseboard")) return [saying(unknown())];
  if (facts.value("baseboard") === null) return [];
  return [saying(...model(facts, "baseboard"), needed(facts, "serial", "baseboard.serial"))];
}

export function firmware(facts: Facts): Paragraph[] {
  const smbios = called("SMBIOS", facts.literal("smbios.version"));
  if (facts.lacks("bios")) return [saying(unknown("version"), smbios)];
  return [saying(
    words(facts.real("bios.vendor")),
    called("version", words(facts.real("bios.version"))) ?? "version not stated",
    facts.literal("bios.release_date") ?? facts.real("bios.release_date_text"),
    smbios,
  )];
}
