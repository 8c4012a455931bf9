/**
 * Everything that a field table is written with. A codec knows one kind of field: how to read it from
 * bytes, how dmidecode prints it, and how to read that text back. A layout is a table of fields.
 *
 * ```ts
 * const fan = layout({ type: 200, name: "fan", list: "fans", doc: "Fans", title: "Fan" }, () => ({
 *   name: { at: 0x04, label: "Name", codec: text, doc: "The firmware's name for it" },
 *   speed: { at: 0x05, label: "Speed", codec: number({ width: 2, unit: "rpm" }), doc: "Its speed" },
 * }));
 * valueOf(fan.fields(), "speed", structure); // 1200
 * printFields(fan.fields(), structure, view); // ["\tName: Front", "\tSpeed: 1200 rpm"]
 * ```
 *
 * @module
 */

export * from "./codec.ts";
export * from "./dates.ts";
export * from "./entries.ts";
export * from "./enum_variants.ts";
export * from "./enums.ts";
export * from "./field.ts";
export * from "./flags.ts";
export * from "./form.ts";
export * from "./identifiers.ts";
export * from "./implied.ts";
export * from "./layout.ts";
export * from "./lines.ts";
export * from "./link_list.ts";
export * from "./links.ts";
export * from "./network_addresses.ts";
export * from "./numbers.ts";
export * from "./opaque_data.ts";
export * from "./pci.ts";
export * from "./print.ts";
export * from "./scan.ts";
export * from "./shown.ts";
export * from "./sizes.ts";
export * from "./text.ts";
export * from "./varying_label.ts";
